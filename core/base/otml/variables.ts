import type { OtmlNode } from "./node.ts";

/**
 * Gives each `$name` value that of the nearest `&name:` line, among its siblings or those of its
 * ancestors. A value that names no variable stays as it is: it may be a price.
 */
export function resolveVariables(
  { allChildren }: OtmlNode,
  outer: ReadonlyMap<string, string> = new Map(),
): void {
  const valueOf = ({ value }: OtmlNode, variables: ReadonlyMap<string, string>) =>
    variables.get(/^["']?\$&?\s*([^"']*)["']?$/.exec(value)?.[1]!);
  const definitions = allChildren.filter(({ tag }) => tag[0] === "&");
  const variables = definitions.length > 0 ? new Map(outer) : outer as Map<string, string>;
  for (const node of definitions) {
    const value = valueOf(node, variables) ?? node.value.replace(/^'(.*)'$/, "$1");
    variables.set(node.tag.slice(1).trim(), value);
  }
  for (const node of allChildren) {
    node.value = valueOf(node, variables) ?? node.value;
    resolveVariables(node, variables);
  }
}
