import { BLACK } from "../../base/color.ts";
import { SIDES } from "../../base/geometry.ts";
import { capitalised } from "../../base/text/case.ts";
import { LuaTable } from "../../lua/table.ts";
import type { LuaValue } from "../../lua/values.ts";
import { linkAt } from "../hit_test.ts";
import { INLINE_IMAGE } from "../images/images.ts";
import { PROPERTIES } from "../properties.ts";
import { pairColoredText, parseColoredText } from "../text/colored_text.ts";
import { DEFAULT_OUTLINE_SIZE, OutlineFont } from "../text/outline_font.ts";
import type { Widget } from "../widget.ts";
import { membersOf, type WidgetsContext } from "./context.ts";
import { logged } from "./mistakes.ts";

const { method } = membersOf<Widget>();

function asText({ bridge }: WidgetsContext, value: LuaValue): string {
  return bridge.convert("string", [value], 0) as string;
}

export const CONTENT_METHODS = [
  method("getText(): string", "Its text.", (_, w) => w.caption.text),
  method(
    "setText(text?: any, quietly?: boolean)",
    "Sets its text. Signal, unless quiet: `onTextChange(text, old)`.",
    (context, w, text, quietly) => {
      const isText = typeof text === "string" || typeof text === "number";
      w.caption.setText(isText ? asText(context, text) : "", quietly);
    },
  ),
  method("clearText()", "Empties its text.", (_, w) => w.caption.setText("")),
  method(
    "getDrawText(): string",
    "Its text with the line breaks of wrapping.",
    (_, w) => w.caption.block.text,
  ),
  method("getTextSize(): Size", "The size of its text.", (_, w) => w.caption.block.size),
  method(
    "resizeToText()",
    "Sizes it to its text and padding.",
    (_, w) => w.reshape(w.caption.neededSize),
  ),
  method(
    "getImageTextureWidth(): integer",
    "The width of its image file.",
    ({ ui }, w) => ui.textureSize(w).width,
  ),
  method(
    "getImageTextureHeight(): integer",
    "The height of its image file.",
    ({ ui }, w) => ui.textureSize(w).height,
  ),
  method("getStyle(): table?", "Its style's properties.", (_, w) => w.style.node),
  method("getStyleName(): string", "Its style's name.", (_, w) => w.style.node?.tag ?? ""),
  method(
    "setStyle(name: string)",
    "Applies another style, without that style's children.",
    (context, w, name) => logged(context, () => w.style.set(context.ui.styles.require(name))),
  ),
  method(
    "applyStyle(properties: Node)",
    "Sets properties from a table.",
    (_, w, style) => w.style.apply(style),
  ),
  method(
    "mergeStyle(properties: Node)",
    "Sets them, and keeps them in its style.",
    (_, w, style) => w.style.merge(style),
  ),
  method("getSource(): string", "The file and line that made it.", (_, w) => w.madeAt),
  method("getTextWrap(): boolean", "The same as `isTextWrap`.", (_, w) => w.caption.wraps),
  method(
    "rotate(degrees: number)",
    "The same as `setRotation`.",
    (_, w, degrees) => w.look.set("rotation", degrees),
  ),
  ...SIDES.flatMap((side) =>
    (["color", "width"] as const).map((part) =>
      method(
        `getBorder${capitalised(side)}${capitalised(part)}(): any`,
        `Reads \`border-${part}-${side}\`.`,
        (_, w) => PROPERTIES.get(`border-${part}-${side}`)!.get(w),
      )
    )
  ),
  method(
    "setColoredText(text?: any, quietly?: boolean)",
    "Sets text in several colours: `'a {b, red}'`, or a list `{ 'a', 'white', 'b', 'red' }`.",
    (context, w, text = "", quietly) => {
      const parts = text instanceof LuaTable
        ? pairColoredText(text.items().map((item) => asText(context, item)))
        : parseColoredText(asText(context, text));
      w.caption.setColoredText(parts, quietly);
    },
  ),
  method(
    "setTTFFont(file: string, size?: integer, strokeWidth?: integer, strokeColor?: Color)",
    "Gives it a TrueType font, from beside the calling file or from `/data/fonts/ttf`.",
    (context, w, path, size = DEFAULT_OUTLINE_SIZE, width = 0, color = BLACK) =>
      logged(context, () => {
        const choice = { path, size, stroke: { width, color } };
        w.caption.setFont(context.ui.fonts.outline(choice, context.vm.callerFile()), path);
      }),
  ),
  method(
    "setStroke(width: integer, color?: Color)",
    "Puts a rim around the glyphs of its TrueType font.",
    (context, { caption }, width, color = BLACK) =>
      logged(context, () => {
        if (!(caption.font instanceof OutlineFont)) return;
        const choice = { ...caption.font.choice, stroke: { width, color } };
        caption.setFont(context.ui.fonts.outline(choice), choice.path);
      }),
  ),
  method(
    "setEventListener(event: integer)",
    "Makes links of its `[text-event]words[/text-event]`. 1 fires `onTextClick(words, position)`, " +
      "and 2 `onTextHoverChange(words, hovered)`.",
    (_, { caption }, event) => caption.listen(caption.listensTo | event),
  ),
  method(
    "removeEventListener(event: integer)",
    "Ends that.",
    (_, { caption }, event) => caption.listen(caption.listensTo & ~event),
  ),
  method(
    "hasEventListener(event: integer): boolean",
    "Whether it fires that.",
    (_, { caption }, event) => (caption.listensTo & event) !== 0,
  ),
  method(
    "getTextByPos(point: Point): string",
    "The words of its link at a point.",
    (_, w, point) => linkAt(w, point),
  ),
  method("getIconPath(): string", "Reads `icon`.", (_, w) => w.look.get("icon") ?? ""),
  method(
    "setImageSourceBase64(png: string)",
    "Sets its image from a PNG file in Base64.",
    (_, w, png) => PROPERTIES.get("image-source")!.set(w, png === "" ? "" : INLINE_IMAGE + png),
  ),
  method(
    "setStyleFromNode(properties: Node)",
    "Makes a table of properties its whole style.",
    (_, w, style) => w.style.set(style),
  ),
];
