/** JSON as people write it (JSON5, field names in any case), with the place of every value. */
import { type MemberNode, type ObjectNode, parse, type ValueNode } from "@humanwhocodes/momoa";
import { FileError, fileErrorAt, messageOf } from "../../base/problems/errors.ts";
import type { Details, Place } from "../../base/problems/problem.ts";
import { KeyError, parseSequence, type Sequence } from "../../keybinds/keys/sequence.ts";

export type { MemberNode, ObjectNode, ValueNode };

export function nameOf({ name }: MemberNode): string {
  return name.type === "String" ? name.value : name.name;
}

export function fieldOf(object: ObjectNode, name: string): ValueNode | undefined {
  return object.members.findLast((member) => nameOf(member).toLowerCase() === name)?.value;
}

export class JsonFile {
  readonly root: ValueNode;

  constructor(readonly text: string, readonly file: string) {
    try {
      // Without the space, momoa never returns from a string that ends the file with a backslash.
      this.root = parse(text.trim() === "" ? "{}" : `${text} `, { mode: "json5" }).body;
    } catch (error) {
      const { line, column } = error as Partial<Place>;
      const reason = error instanceof RangeError
        ? "nested too deep"
        : messageOf(error).replace(/\.? \(\d+:\d+\)$/, "");
      throw new FileError({ file, line, column }, reason);
    }
  }

  placeOf({ loc }: Pick<ValueNode, "loc">): Place {
    return { file: this.file, line: loc.start.line, column: loc.start.column };
  }

  fail(node: Pick<ValueNode, "loc">, cause: string, details?: Details): never {
    throw new FileError(this.placeOf(node), cause, details);
  }

  object(node: ValueNode, meaning: string): ObjectNode {
    return node.type === "Object" ? node : this.fail(node, `${meaning} must be an object: { … }`);
  }

  string(node: ValueNode, meaning: string): string {
    return node.type === "String" ? node.value : this.fail(node, `${meaning} must be in quotes`);
  }

  keys(node: Pick<ValueNode, "loc">, text: string): Sequence {
    try {
      return parseSequence(text);
    } catch (error) {
      if (!(error instanceof KeyError)) throw error;
      throw fileErrorAt(this.placeOf(node), error);
    }
  }
}
