import { parseOtml } from "../../base/otml/parse.ts";
import { withExtension } from "../../loader/file_system.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { BitmapFont } from "../text/bitmap_font.ts";
import { StockFont } from "../text/stock_font.ts";
import { fn, type WidgetsContext } from "./context.ts";
import { attempt } from "./mistakes.ts";

function importFont(context: WidgetsContext, path: string): void {
  const { fonts } = context.ui;
  const outline = /([^/]+)\.[ot]tf$/i.exec(path)?.[1];
  if (outline) return void fonts.set(outline, new StockFont(outline));
  const file = withExtension(path, "otfont");
  const document = parseOtml(context.files.sources.readText(file), file);
  const node = document.get("Font") ?? document;
  const font = new BitmapFont(node, {
    cache: context.cache,
    encoding: context.encoding,
    readImage: (path) => context.files.readImage(path),
  });
  fonts.set(font.name, font);
  if (node.get("default")?.text === "true" || node.get("widget-default")?.text === "true") {
    context.ui.defaultFont = font;
  }
}

export const FONTS: TableDeclaration<WidgetsContext> = {
  name: "g_fonts",
  doc: "Bitmap fonts. Any other font name gets the stock metrics, at the size in its name.",
  members: [
    fn(
      "importFont(path: path): boolean",
      "Reads an `.otfont` file. A TrueType file only gives its name to the stock font.",
      (context, path) => attempt(context, () => [importFont(context, path)]) !== undefined,
    ),
    fn(
      "fontExists(name: string): boolean",
      "Whether it was imported.",
      ({ ui }, name) => ui.fonts.has(name),
    ),
    fn(
      "setDefaultFont(name: string)",
      "Sets the font of widgets that are made from now on.",
      ({ ui }, name) => ui.defaultFont = ui.fonts.get(name) ?? ui.defaultFont,
    ),
  ],
};
