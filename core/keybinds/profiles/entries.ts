/** Finding, reading and writing the entries of the files that hold keys. */
import { OtmlNode } from "../../base/otml/node.ts";
import type { Log } from "../../base/problems/log.ts";
import { placed } from "../../base/problems/problem.ts";
import { readable } from "../../base/text/bytes.ts";
import type { Action } from "../action.ts";
import { KeyError, parseSequence, type Sequence } from "../keys/sequence.ts";

export function pathOf({ isHardCoded, category, name }: Action): string[] {
  return [isHardCoded ? "hard-coded" : "keys", category, name];
}

function childNamed(node: OtmlNode, name: string): OtmlNode | undefined {
  return node.named(name) ?? node.children.find((c) => readable(c.name) === readable(name));
}

export function nodeAt(node: OtmlNode | undefined, path: readonly string[]): OtmlNode | undefined {
  return path.reduce((parent, name) => parent && childNamed(parent, name), node);
}

/** Sets the value at a path of names. Undefined removes it, and the sections that it empties. */
export function setAt(node: OtmlNode, path: readonly string[], text: string | undefined): void {
  const [name, ...rest] = path;
  const child = childNamed(node, name);
  if (text !== undefined) {
    if (rest.length > 0) setAt(child ?? node.section(name), rest, text);
    else node.set(OtmlNode.entry(child?.name ?? name, text));
  } else if (child) {
    if (rest.length > 0) setAt(child, rest, undefined);
    if (rest.length > 0 && child.allChildren.length > 0) return;
    node.remove(child);
    node.comments = [...node.comments, ...child.comments];
  }
}

/** Undefined, after a report, if the node does not hold keys. */
export function readKeys(node: OtmlNode, depth: number, log: Log): Sequence | undefined {
  try {
    return parseSequence(node.text);
  } catch (error) {
    if (!(error instanceof KeyError)) throw error;
    const column = depth * 2 + node.tag.length + 3;
    log.once("error", placed(error.problem, { file: node.file, line: node.line, column }));
  }
}
