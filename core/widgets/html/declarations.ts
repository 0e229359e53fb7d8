/** One `name: value` of CSS, and what can be wrong with it. */
import { OtmlNode } from "../../base/otml/node.ts";
import { badValue } from "../../base/otml/values.ts";
import { problemOf } from "../../base/problems/errors.ts";
import type { Report } from "../../base/problems/log.ts";
import { type Place, unknownName } from "../../base/problems/problem.ts";
import { nearest } from "../../base/text/suggest.ts";
import { LAYOUT_SETTINGS } from "../layout/settings.ts";
import { OUTLINE_TAGS } from "../outline_style.ts";
import { PROPERTIES, SHORTHANDS } from "../properties.ts";
import { READERS } from "../property_types.ts";
import { cssStandard } from "./libraries.ts";
import { CSS_PROPERTIES, type CssProperty } from "./properties.ts";
import type { Source } from "./source.ts";

export interface Declaration {
  readonly property: OtmlNode;
  readonly isImportant: boolean;
}

/** What the client, its classes or its Lua read, and that changes nothing in a layout here. */
// deno-fmt-ignore
const READ_ELSEWHERE = [
  "cursor", "shader", "tooltip", "tooltip-delayed", "events", "word-break", "overflow-wrap",
  "hyphens", "text-lang", "background-draw-order", "border-draw-order", "icon-draw-order",
  "image-draw-order", "text-draw-order", "image-individual-animation",
  // Items, creatures and the other views of the game.
  "item-id", "item-count", "item-visible", "virtual", "show-id", "always-show-count",
  "flip-direction", "creature-size", "creature-center", "outfit-id", "outfit-head", "outfit-body",
  "outfit-legs", "outfit-feet", "outfit-direction", "effect", "effect-id", "effect-visible",
  "missile-id", "missile-visible", "sprite-id", "sprite-visible", "sprite-color", "min-zoom",
  "max-zoom", "draw-lights", "reference-pos", "capacity", "show-info", "show-labels",
  // Bars, boxes and lists.
  "percent", "duration", "show-time", "show-progress", "value", "minimum", "maximum", "step",
  "orientation", "show-value", "symbol", "buttons", "mouse-scroll", "pixels-scroll", "menu-scroll",
  "menu-height", "menu-scroll-step", "vertical-scrollbar", "horizontal-scrollbar",
  "inverted-scroll", "always-scroll-maximum",
];
const WIDGETS_OWN = new Set([
  ...PROPERTIES.keys(),
  ...SHORTHANDS.keys(),
  ...OUTLINE_TAGS,
  "layout",
]);
export const KNOWN_PROPERTIES: ReadonlySet<string> = new Set([
  ...CSS_PROPERTIES.keys(),
  ...WIDGETS_OWN,
  ...READ_ELSEWHERE,
]);

/** Whether a widget that is no element would read it too. */
export function isWidgetsOwn(name: string): boolean {
  return WIDGETS_OWN.has(name) || name.startsWith("anchors.") || LAYOUT_SETTINGS.includes(name);
}

export function propertyAt(place: Place, name: string, value: string): OtmlNode {
  const node = new OtmlNode(name, value, true);
  node.file = place.file;
  node.line = place.line ?? 0;
  node.valueLine = node.line;
  return node;
}

export function badValueOf(node: OtmlNode, { expected, keywords, isStrict }: CssProperty): Report {
  const suggestion = nearest(node.text, keywords ?? []);
  const severity = isStrict ? "error" : "warning";
  return { ...badValue(node, expected).problem, suggestion, severity };
}

function mistakeIn(node: OtmlNode): Report | undefined {
  const css = CSS_PROPERTIES.get(node.tag);
  if (css) return css.read(node.text) ? undefined : badValueOf(node, css);
  const type = PROPERTIES.get(node.tag)?.type;
  try {
    // `image-border` takes up to four.
    if (type && node.tag !== "image-border") READERS[type](node);
  } catch (error) {
    return { ...problemOf(error), severity: "error" };
  }
}

/** With `--` before it, a name may be one that only the widget's class knows. */
function warnIfUnknown(source: Source, node: OtmlNode, isMarkedOwn: boolean): void {
  if (KNOWN_PROPERTIES.has(node.tag)) return;
  if (!isMarkedOwn && Object.hasOwn(cssStandard().properties, node.tag)) {
    source.warn(node, `the client ignores the CSS property "${node.tag}"`, { fix: "remove it" });
    return;
  }
  const problem = unknownName(node, "property", node.tag, KNOWN_PROPERTIES);
  const { suggestion } = problem;
  if (!isMarkedOwn) source.warnOf(problem);
  else if (suggestion && Math.abs(suggestion.length - node.tag.length) <= 1) {
    source.warn(node, `unknown property "--${node.tag}"`, { suggestion: `--${suggestion}` });
  }
}

/** The client reads the number of a length, whatever follows it. */
function inPixels(source: Source, node: OtmlNode): OtmlNode {
  const css = CSS_PROPERTIES.get(node.tag);
  if (!css || css.isStrict || css.read(node.text)) return node;
  const mended = node.text.replace(/(?<=\d)[a-z]+\b/gi, "px");
  if (!css.read(mended)) return node;
  source.warn(node, `the client reads "${node.text}" as "${mended}"`, { fix: "write px or %" });
  return propertyAt(node, node.tag, mended);
}

function warnIfRelative(source: Source, node: OtmlNode): void {
  const isPath = PROPERTIES.get(node.tag)?.type === "path" || node.tag === "icon-source";
  if (!isPath || /^(?:\/|none$|base64:|$)/.test(node.text)) return;
  source.warn(node, `the client refuses the path "${node.text}" in CSS`, {
    advice: "start it with /, and write no url()",
  });
}

/** Reports what is wrong with it. One with a bad value is left out. */
export function declarationOf(
  source: Source,
  place: Place,
  name: string,
  value: string,
  isImportant: boolean,
): Declaration | undefined {
  const written = propertyAt(place, name.toLowerCase().replace(/^--/, ""), value);
  const property = inPixels(source, written);
  warnIfRelative(source, property);
  warnIfUnknown(source, property, name.startsWith("--"));
  const mistake = mistakeIn(property);
  if (mistake) source.add(mistake);
  return mistake ? undefined : { property, isImportant };
}
