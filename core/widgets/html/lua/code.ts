/** Where a page holds Lua. */
import type { Place } from "../../../base/problems/problem.ts";
import { LOOP } from "../attributes.ts";
import type { HtmlNode } from "../node.ts";
import { parseHtml } from "../parse_html.ts";
import { Source } from "../source.ts";

/** One handler, expression or script, as a chunk. */
export interface Code {
  readonly chunk: string;
  readonly place: Place;
}

function chunkOf(attribute: string, value: string): string | undefined {
  if (attribute.startsWith("on") || attribute === "*for-finished") return value;
  if (!attribute.startsWith("*")) return undefined;
  const expression = attribute === "*for" ? LOOP.exec(value)?.[2] : value;
  return expression === undefined ? undefined : `return ${expression}`;
}

export function codeIn(node: HtmlNode): Code[] {
  if (node.kind === "expression") return [{ chunk: `return ${node.text}`, place: node.place }];
  if (node.tag === "script") return [{ chunk: node.text, place: node.place }];
  return [...node.attributes].flatMap(([name, { value }]) => {
    const chunk = chunkOf(name, value);
    return chunk === undefined ? [] : { chunk, place: node.placeOf(name) };
  });
}

export function codeInPage(text: string, file: string): Code[] {
  return parseHtml(new Source(text, { file })).flatMap((node) => node.descendants([node]))
    .flatMap(codeIn);
}
