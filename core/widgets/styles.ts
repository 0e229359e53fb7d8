import { ANY_FAMILY, type Family } from "../base/family.ts";
import { OtmlNode } from "../base/otml/node.ts";
import { parseOtml } from "../base/otml/parse.ts";
import { resolveVariables } from "../base/otml/variables.ts";
import { FileError, ProblemError } from "../base/problems/errors.ts";
import type { Place } from "../base/problems/problem.ts";
import { nearest } from "../base/text/suggest.ts";
import { StyleVariables } from "./style_variables.ts";

interface Definition {
  readonly style: OtmlNode;
  readonly owner: unknown;
  /** Declared as `#Name < Base`: only another such declaration replaces it. */
  readonly isFinal: boolean;
}

/** Prose and Lua keep a `--`; after anything else it starts a comment. */
const KEEPS_DASHES = /^(?:[@!&]|text$|tooltip$|placeholder$)/;

export function parseOtui(text: string, file: string): OtmlNode {
  const document = parseOtml(text, file, { looseCommentsExcept: KEEPS_DASHES });
  if (/:\s*["']?\$/.test(text)) resolveVariables(document);
  return document.copy(document.allChildren.filter(({ tag }) => tag[0] !== "&"));
}

export function isDeclaration({ tag }: OtmlNode): boolean {
  return tag.includes("<");
}

/** The named styles. A module's go when it unloads, and uncover any that they replaced. */
export class Styles {
  family: Family = ANY_FAMILY;
  /** Told of a style that was found by its name in lower case. */
  onLowerCase = () => {};
  readonly variables = new StyleVariables();
  private readonly definitions = new Map<string, Definition[]>();
  /** The declared names, by their lower-case forms. */
  private readonly spellings = new Map<string, string>();

  /** Those that others have replaced too. */
  get all(): OtmlNode[] {
    return [...this.definitions.values()].flat().map(({ style }) => style);
  }

  get count(): number {
    return this.all.length;
  }

  /** A name that starts with `UI` is a class, and a style with nothing in it. */
  find(name: string): OtmlNode | undefined {
    const defined = this.definitions.get(name)?.at(-1)?.style;
    if (defined) return defined;
    if (!name.startsWith("UI")) return this.findInLowerCase(name);
    const bare = new OtmlNode(name);
    bare.add(OtmlNode.entry("__class", name));
    this.spellings.set(name.toLowerCase(), name);
    return bare;
  }

  require(name: string, place?: Place): OtmlNode {
    const style = this.find(name);
    if (style) return style;
    const cause = `unknown style "${name}"`;
    const details = {
      suggestion: nearest(name, this.definitions.keys()),
      fix: "declare the style before it is used",
      mayNeedClient: true,
    };
    throw place?.file ? new FileError(place, cause, details) : new ProblemError(cause, details);
  }

  /** Reads `Name < Base`. */
  declare(node: OtmlNode, owner: unknown): void {
    const [, mark, name, base] = /^(#?)\s*([^<\s]+)\s*<\s*([^<\s]+)$/.exec(node.tag) ?? [];
    if (!name) {
      throw new FileError(node, `"${node.tag}" is not a style`, { advice: 'write "Name < Base"' });
    }
    const earlier = this.definitions.get(name) ?? [];
    if (earlier.at(-1)?.isFinal && !mark) return;
    const style = this.require(base, node).mergedWith(node);
    style.tag = name;
    this.spellings.set(name.toLowerCase(), name);
    const others = earlier.filter((definition) => definition.owner !== owner);
    this.definitions.set(name, [...others, { style, owner, isFinal: mark !== "" }]);
  }

  forget(owner: unknown): void {
    for (const [name, definitions] of this.definitions) {
      const others = definitions.filter((definition) => definition.owner !== owner);
      if (others.length > 0) this.definitions.set(name, others);
      else this.definitions.delete(name);
    }
    this.variables.forget(owner);
  }

  /** Forgets the styles of every module. */
  clear(): void {
    const owners = new Set([...this.definitions.values()].flat().map(({ owner }) => owner));
    for (const owner of owners) if (owner !== undefined) this.forget(owner);
  }

  private findInLowerCase(name: string): OtmlNode | undefined {
    const spelling = this.family.hasLowerCaseStyles ? this.spellings.get(name) : undefined;
    const style = spelling === undefined || spelling === name ? undefined : this.find(spelling);
    if (style) this.onLowerCase();
    return style;
  }
}
