/** What tags and attributes mean for widgets. */
import { OtmlNode } from "../../base/otml/node.ts";
import type { Place } from "../../base/problems/problem.ts";
import { PROPERTIES } from "../properties.ts";
import { propertyAt } from "./declarations.ts";
import type { HtmlNode } from "./node.ts";

/** For each, the client's style, and then the nearest of the stock ones. */
const STYLES_OF_TAGS = new Map([
  ["select", ["QtComboBox", "ComboBox"]],
  ["hr", ["HorizontalSeparator"]],
  ["input", ["TextEdit"]],
  ["textarea", ["MultilineTextEdit"]],
]);
// deno-fmt-ignore
const IMAGE_ATTRIBUTES = new Set([
  "offset-x", "offset-y", "offset", "width", "height", "size", "rect", "clip", "fixed-ratio",
  "repeated", "smooth", "color", "border-top", "border-right", "border-bottom", "border-left",
  "border", "auto-resize", "individual-animation",
]);
const RENAMED = new Map([["*style", "*mergeStyle"], ["*if", "*condition-if"]]);

/** In a `*for`: the words before the list, and the list. A `let` cannot come first. */
export const LOOP = /((?:(?:^|;)\s*local|\slet)\s+[A-Za-z_]\w*\s+in\s+)([^;\s][^;]*)/;

export function holdsLua(attribute: string): boolean {
  return attribute.startsWith("on") || attribute.startsWith("*");
}

/** The names of the styles that a node may be made from, best first. */
export function styleNamesOf(node: HtmlNode): readonly string[] {
  const type = node.attribute("type");
  const isCheckBox = node.tag === "input" && (type === "checkbox" || type === "radio");
  return isCheckBox ? ["QtCheckBox", "CheckBox"] : STYLES_OF_TAGS.get(node.tag) ?? [node.tag];
}

/** `item-id` and `*item-id` call `setItemId`. */
export function setterOf(property: string): string {
  return `set${property.replace(/(?:^\*?|-)(.)/g, (_, letter) => letter.toUpperCase())}`;
}

/** The property of the widget that an attribute sets. */
export function propertyOf(attribute: string, tag: string, styleName: string): string {
  const [, star, name] = /^(\*?)(.*)$/s.exec(attribute)!;
  if (name === "value" && styleName !== "CheckBox" && styleName !== "ComboBox") {
    return `${star}text`;
  }
  if (tag === "img" && name === "src") return `${star}image-source`;
  if (tag === "img" && IMAGE_ATTRIBUTES.has(attribute)) return `image-${attribute}`;
  return RENAMED.get(attribute) ?? attribute;
}

/** `layout="type: grid; cell-size: 32 32"` as OTUI. */
export function layoutStyleOf(text: string, place: Place): OtmlNode {
  const settings = text.split(";").map((part) => part.split(":").map((word) => word.trim()))
    .filter((words) => words.length > 1)
    .map(([name, value]) => propertyAt(place, name, value));
  return new OtmlNode().copy([propertyAt(place, "layout", "").copy(settings)]);
}

/** On an element, the client stops at `size`, until the properties of the image and the text. */
export function withoutSize(style: OtmlNode): OtmlNode {
  const stop = style.allChildren.findIndex(({ tag }) => tag === "size");
  if (stop < 0) return style;
  return style.copy(style.allChildren.filter(({ tag }, i) => {
    const group = PROPERTIES.get(tag)?.group;
    const isKept = group ? group !== "base" : !/^(?:layout|anchors\.|top$|visibility$)/.test(tag);
    return i < stop || isKept;
  }));
}
