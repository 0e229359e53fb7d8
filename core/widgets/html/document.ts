/** A file or a piece of HTML, read and checked, but not yet made into widgets. */
import { LimitError } from "../../base/limits.ts";
import { trim } from "../../base/otml/scalar.ts";
import { problemOf } from "../../base/problems/errors.ts";
import { unknownName } from "../../base/problems/problem.ts";
import { holdsLua, LOOP } from "./attributes.ts";
import { HtmlNode } from "./node.ts";
import { parseHtml } from "./parse_html.ts";
import type { Selectors } from "./selectors.ts";
import { parseSheet, parseStyleAttribute, type Sheet } from "./sheet.ts";
import type { Source } from "./source.ts";
import { PLACEMENTS } from "./values.ts";

export interface Document {
  /** Its children become widgets. */
  readonly html: HtmlNode;
  readonly sheets: readonly Sheet[];
  readonly script: HtmlNode | undefined;
  /** The characters that were read for it. */
  readonly length: number;
}

export interface Reading {
  readonly selectors: Selectors;
  /** Reads the file of a `link`. It throws if there is none. */
  readLink(href: string): Source;
}

function checkLoop(source: Source, node: HtmlNode): void {
  const loop = node.attribute("*for");
  if (loop === undefined) return;
  const place = node.placeOf("*for");
  if (!LOOP.test(loop)) {
    source.warn(place, `"${loop}" repeats nothing`, { advice: 'write "local item in self.items"' });
  } else if (node.parent?.tag === "select") {
    source.warn(place, "the client cannot repeat an option", { advice: "call addOption from Lua" });
  }
}

function readAttributes(source: Source, node: HtmlNode): void {
  const style = node.attribute("style");
  if (style) node.style = parseStyleAttribute(source.part(style, node.placeOf("style")));
  const placement = node.attribute("placement")?.toLowerCase();
  if (placement && !PLACEMENTS.has(placement)) {
    const place = node.placeOf("placement");
    source.warnOf(unknownName(place, "placement", placement, PLACEMENTS.keys()));
  }
  checkLoop(source, node);
  for (const [name, { value }] of node.attributes) {
    if (holdsLua(name) || !/{{.*}}/s.test(value)) continue;
    source.warn(node.placeOf(name), "{{ }} is not read in an attribute", {
      advice: `write *${name} with the expression alone`,
    });
  }
  if (node.tag === "link") {
    source.warn(node.place, "a <link> inside <html> is not read", { advice: "move it above" });
  }
}

/** As in the client, the last element keeps the id. */
function dropRepeatedIds(source: Source, nodes: readonly HtmlNode[]): void {
  const lines = new Map<string, number | undefined>();
  for (const node of nodes.toReversed()) {
    const id = node.attribute("id");
    if (!id) continue;
    if (lines.has(id)) {
      source.warn(node.place, `the id "${id}" is used again on line ${lines.get(id)}`, {
        fix: "rename one of them",
      });
      node.attributes.delete("id");
    } else lines.set(id, node.place.line);
  }
}

function sheetSource(source: Source, node: HtmlNode, reading: Reading): Source[] {
  if (node.tag === "style") return [source.part(node.text, node.place)];
  const href = node.attribute("href");
  if (node.tag !== "link" || !href) return [];
  let linked: Source;
  try {
    linked = reading.readLink(href);
  } catch (error) {
    if (error instanceof LimitError) throw error;
    const { cause, fix, suggestion } = problemOf(error);
    source.error(node.place, cause, { fix, suggestion });
    return [];
  }
  return [source.part(linked.text, linked.start)];
}

/** The nodes that are shown. */
function contentOf(source: Source, outermost: readonly HtmlNode[], isBare: boolean): HtmlNode[] {
  const shown = outermost.filter(({ tag }) => tag !== "style" && tag !== "script");
  if (isBare) return shown;
  const pages = shown.filter(({ tag }) => tag === "html");
  if (pages.length === 0) {
    source.error(source.placeAt(0), "there is no <html> element", {
      advice: "put the page inside one",
    });
    return [];
  }
  for (const { tag, place } of shown.filter(({ tag }) => tag !== "html" && tag !== "link")) {
    const what = tag ? `<${tag}>` : "this text";
    source.warn(place, `${what} is outside <html>, and is not shown`, { fix: "move it in" });
  }
  return pages.flatMap(({ children }) => children);
}

/** @param isPiece A piece needs no `<html>` around it. */
export function readDocument(source: Source, reading: Reading, isPiece = false): Document {
  const outermost = parseHtml(source);
  const isBare = isPiece && !trim(source.text).startsWith("<html>");
  const html = new HtmlNode("element", "html", source.start);
  for (const node of contentOf(source, outermost, isBare)) html.append(node);
  const nodes = html.descendants();
  for (const node of nodes) readAttributes(source, node);
  dropRepeatedIds(source, nodes);

  const scripts = outermost.filter(({ tag }) => tag === "script");
  for (const { place } of scripts.slice(0, -1)) {
    source.warn(place, "only the last <script> of a page runs", { fix: "join them" });
  }
  const sources = outermost.filter((node) => node.parent !== html)
    .flatMap((node) => sheetSource(source, node, reading));
  return {
    html,
    sheets: sources.map((part) => parseSheet(part, reading.selectors)),
    script: scripts.at(-1),
    length: source.characters,
  };
}
