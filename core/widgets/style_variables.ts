import type { OtmlNode } from "../base/otml/node.ts";
import { FileError } from "../base/problems/errors.ts";
import { type Place, unknownName } from "../base/problems/problem.ts";

const PREFIX = "$var-";
/** A whole value, or one of its words, or one side of an anchor's dot. */
const USE = /(?<=^|[\s."])\$var-[^\s."]+/g;

export function isVariable({ tag }: OtmlNode): boolean {
  return tag.startsWith(PREFIX);
}

export function usesVariable({ tag, value }: OtmlNode): boolean {
  return value.includes(PREFIX) && !/^[@!&]/.test(tag);
}

/** OTCv8's `$var-NAME`, which one `.otui` file declares for all. Names may leave out the prefix. */
export class StyleVariables {
  /** The last of each name is in force. */
  private readonly values = new Map<string, { value: string; owner: unknown }[]>();

  get isEmpty(): boolean {
    return this.values.size === 0;
  }

  get(name: string): string | undefined {
    return this.values.get(withPrefix(name))?.at(-1)?.value;
  }

  set(name: string, value: string, owner: unknown): void {
    const others = this.values.get(withPrefix(name))?.filter((known) => known.owner !== owner) ??
      [];
    this.values.set(withPrefix(name), [...others, { value, owner }]);
  }

  forget(owner: unknown): void {
    for (const [name, values] of this.values) {
      const others = values.filter((known) => known.owner !== owner);
      if (others.length > 0) this.values.set(name, others);
      else this.values.delete(name);
    }
  }

  /** A property with the values that its variables have now. Throws for one that is not declared. */
  resolve(node: OtmlNode): OtmlNode {
    // A `$hover` block is resolved when it comes to apply, and a child widget when it is built.
    const hasSettings = node.hasChildren && node.unique && node.tag[0] !== "$";
    if (!usesVariable(node) && !hasSettings) return node;
    const resolved = node.copy(node.allChildren.map((child) => this.resolve(child)));
    if (usesVariable(node)) {
      resolved.value = node.value.replace(USE, (name) => this.require(name, node));
    }
    return resolved;
  }

  private require(name: string, place: Place): string {
    const value = this.get(name);
    if (value !== undefined) return value;
    const { cause, ...details } = unknownName(place, "variable", name, this.values.keys());
    throw new FileError(place, cause, details);
  }
}

function withPrefix(name: string): string {
  return name.startsWith(PREFIX) ? name : PREFIX + name;
}
