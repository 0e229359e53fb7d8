import { parseOtml } from "../../base/otml/parse.ts";
import { withExtension } from "../../loader/paths.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { BitmapFont } from "../text/bitmap_font.ts";
import { DEFAULT_OUTLINE_SIZE, familyNameOf } from "../text/outline_font.ts";
import { fn, type WidgetsContext } from "./context.ts";
import { attempt } from "./mistakes.ts";

function importBitmapFont(context: WidgetsContext, path: string): void {
  const { ui: { fonts, family, report }, files, cache, encoding } = context;
  const file = withExtension(path, "otfont");
  const document = parseOtml(files.sources.readText(file), file);
  const node = document.get("Font") ?? document;
  const font = new BitmapFont(node, {
    cache,
    encoding,
    family,
    report,
    readImage: (path) => files.readImage(path),
  });
  fonts.add(font);
  if (node.get("default")?.text === "true" || node.get("widget-default")?.text === "true") {
    fonts.default = font;
  }
}

function importFont(context: WidgetsContext, path: string, size = DEFAULT_OUTLINE_SIZE): boolean {
  const { fonts } = context.ui;
  return attempt(context, () => {
    if (/\.[ot]tf$/i.test(path)) fonts.add(fonts.importOutline({ path, size }), familyNameOf(path));
    else importBitmapFont(context, path);
    return true;
  }) ?? false;
}

export const FONTS: TableDeclaration<WidgetsContext> = {
  name: "g_fonts",
  doc: "Bitmap and TrueType fonts. Any other name gets the stock font, at the size in that name.",
  members: [
    fn(
      "importFont(path: path): boolean",
      "Reads an `.otfont` file, or a TrueType file at 12 pixels.",
      (context, path) => importFont(context, path),
    ),
    fn(
      "importFontWithSize(path: path, size: integer): boolean",
      "Reads a TrueType file. `Verdana.ttf` at 14 pixels is the font `Verdana_14`.",
      importFont,
    ),
    fn(
      "fontExists(name: string): boolean",
      "Whether it was imported.",
      ({ ui }, name) => ui.fonts.has(name),
    ),
    fn(
      "setDefaultFont(name: string)",
      "Sets the font of widgets that are made from now on.",
      ({ ui: { fonts } }, name) => {
        if (fonts.has(name)) fonts.default = fonts.named(name);
      },
    ),
    fn("clearFonts()", "Forgets them all. Widgets keep theirs.", ({ ui }) => ui.fonts.clear()),
  ],
};
