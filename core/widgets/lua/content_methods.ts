import { SIDES } from "../../base/geometry.ts";
import { capitalised } from "../../base/text/case.ts";
import { LuaTable } from "../../lua/table.ts";
import type { LuaValue } from "../../lua/values.ts";
import { PROPERTIES } from "../properties.ts";
import { pairColoredText, parseColoredText } from "../text/colored_text.ts";
import type { Widget } from "../widget.ts";
import { membersOf } from "./context.ts";
import { logged } from "./mistakes.ts";

const { method } = membersOf<Widget>();

export const CONTENT_METHODS = [
  method("getText(): string", "Its text.", (_, w) => w.caption.text),
  method(
    "setText(text?: any, quietly?: boolean)",
    "Sets its text. Signal, unless quiet: `onTextChange(text, old)`.",
    ({ bridge }, w, text, quietly) =>
      w.caption.setText(
        typeof text === "string" || typeof text === "number"
          ? bridge.convert("string", [text], 0) as string
          : "",
        quietly,
      ),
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
    ({ bridge }, w, text = "", quietly) => {
      const read = (value: LuaValue) => bridge.convert("string", [value], 0) as string;
      const parts = text instanceof LuaTable
        ? pairColoredText(text.items().map(read))
        : parseColoredText(read(text));
      w.caption.setColoredText(parts, quietly);
    },
  ),
];
