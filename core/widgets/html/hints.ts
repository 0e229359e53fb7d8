/** What the client builds in silence, though the author will have meant something else. */
import type { Report } from "../../base/problems/log.ts";
import { nearest } from "../../base/text/suggest.ts";
import type { Styles } from "../styles.ts";
import { KNOWN_PROPERTIES } from "./declarations.ts";
import type { Element } from "./element.ts";
import type { HtmlNode } from "./node.ts";

/** Shorter names are near to too many others. */
const LEAST_LETTERS = 5;
/** Those of that length. */
// deno-fmt-ignore
const BROWSERS_TAGS = new Set([
  "address", "article", "aside", "audio", "blockquote", "button", "canvas", "caption", "center",
  "colgroup", "details", "dialog", "embed", "fieldset", "figcaption", "figure", "footer", "header",
  "hgroup", "iframe", "input", "label", "legend", "meter", "object", "optgroup", "option", "output",
  "progress", "section", "select", "small", "source", "strong", "summary", "table", "tbody",
  "template", "textarea", "tfoot", "thead", "title", "track", "video",
]);

/** Authors make up tags and attributes of their own, so only a close likeness counts. */
function meantBy(name: string, known: Iterable<string>): string | undefined {
  const meant = nearest(name, known);
  const isClose = meant?.[0].toLowerCase() === name[0] && Math.abs(meant.length - name.length) <= 1;
  return isClose ? meant : undefined;
}

/** For a tag that names no style. */
export function hintOfTag({ tag, place }: HtmlNode, styles: Styles): Report | undefined {
  if (tag.length < LEAST_LETTERS || BROWSERS_TAGS.has(tag)) return undefined;
  const suggestion = meantBy(tag, [...BROWSERS_TAGS, ...styles.all.map((style) => style.tag)]);
  if (!suggestion) return undefined;
  return { severity: "warning", place, cause: `unknown tag "${tag}"`, suggestion };
}

/** For an attribute that has no setter, and so becomes a field. */
export function hintOfAttribute(node: HtmlNode, attribute: string): Report | undefined {
  const place = node.placeOf(attribute);
  if (attribute === "*class" || attribute === "*style") {
    return {
      severity: "warning",
      place,
      cause: `the client cannot bind "${attribute.slice(1)}"`,
      advice: "bind each property, as in *color",
    };
  }
  const name = attribute.replace(/^\*/, "");
  if (name.length < LEAST_LETTERS || KNOWN_PROPERTIES.has(name)) return undefined;
  const meant = meantBy(name, KNOWN_PROPERTIES);
  if (!meant) return undefined;
  const suggestion = attribute.replace(name, meant);
  return { severity: "warning", place, cause: `unknown attribute "${attribute}"`, suggestion };
}

/** In `<div>Gold: {{ gold }}</div>`, each of the two runs is as wide as the `div`. */
export function hintOfMixedText({ node, width, isFlex }: Element): Report | undefined {
  if (width.unit === "content" || isFlex) return undefined;
  const { children } = node;
  const second = children.find((child, i) =>
    i > 0 && child.kind !== "element" && children[i - 1].kind !== "element"
  );
  return second && {
    severity: "warning",
    place: second.place,
    cause: `the client gives each text and {{ }} in this <${node.tag}> a line of its own`,
    advice: "put them in one <span>",
  };
}
