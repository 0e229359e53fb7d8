import type { OtmlNode } from "./node.ts";
import { quote, survivesParsing } from "./scalar.ts";

/** The text of a document, with its comments. */
export function writeOtml(root: OtmlNode): string {
  const lines: string[] = [];
  for (const child of root.allChildren) writeNode(child, "", lines);
  return [...lines, ...root.comments, ""].join("\n");
}

function writeNode(node: OtmlNode, indent: string, lines: string[]): void {
  for (const comment of node.comments) lines.push(indent + comment);
  const value = writtenValue(node);
  lines.push(indent + headOf(node, value) + (value === "" ? "" : ` ${value}`));
  for (const child of node.allChildren) writeNode(child, `${indent}  `, lines);
}

function writtenValue(node: OtmlNode): string {
  if (node.isNull) return "~";
  return survivesParsing(node.value) ? node.value : quote(node.text);
}

function headOf({ tag, unique }: OtmlNode, value: string): string {
  if (tag === "") return unique && !value.includes(":") ? ":" : "-";
  return unique || value !== "" ? `${tag}:` : tag;
}
