import type { OtmlNode } from "./node.ts";

type Variables = ReadonlyMap<string, string>;

const REFERENCE = /^["']?\$&?\s*([^"']*)["']?$/;

/**
 * Gives each `$name` value that of the nearest `&name:` line, among its siblings or those of its
 * ancestors. A value that names no variable stays as it is: it may be a price.
 */
export function resolveVariables({ allChildren }: OtmlNode, outer: Variables = new Map()): void {
  const variables = withDefinitions(allChildren, outer);
  for (const node of allChildren) {
    node.value = valueNamedBy(node, variables) ?? node.value;
    resolveVariables(node, variables);
  }
}

function withDefinitions(nodes: readonly OtmlNode[], outer: Variables): Variables {
  const definitions = nodes.filter(({ tag }) => tag[0] === "&");
  if (definitions.length === 0) return outer;
  const variables = new Map(outer);
  for (const node of definitions) {
    const value = valueNamedBy(node, variables) ?? node.value.replace(/^'(.*)'$/, "$1");
    variables.set(node.tag.slice(1).trim(), value);
  }
  return variables;
}

function valueNamedBy({ value }: OtmlNode, variables: Variables): string | undefined {
  const name = REFERENCE.exec(value)?.[1];
  return name === undefined ? undefined : variables.get(name);
}
