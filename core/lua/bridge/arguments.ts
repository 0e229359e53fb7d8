/** From a Lua value to each type that a signature can name. */
import { parseColor } from "../../base/color.ts";
import { textOf } from "../../base/text/bytes.ts";
import { ArgumentError } from "../errors.ts";
import {
  type Arguments,
  functionAt,
  integerAt,
  numberAt,
  stringAt,
  tableAt,
  wrongType,
} from "../library/arguments.ts";
import { LuaTable } from "../table.ts";
import { isTruthy } from "../values.ts";
import type { LuaVm } from "../vm.ts";
import type { Types } from "./declare.ts";
import { nodeOf } from "./nodes.ts";

export type Converter<Value = unknown> = (args: Arguments, index: number, vm: LuaVm) => Value;

/** Names, keys and paths are short. A huge one would stall the host outside the VM's watch. */
const MAX_NAME_BYTES = 4096;

export function shortText(args: Arguments, index: number): string {
  const bytes = stringAt(args, index);
  if (bytes.length > MAX_NAME_BYTES) throw new ArgumentError(index, "too long");
  return textOf(bytes);
}

/** A table with these fields, or a string with that many numbers, as in `"10 20"`. */
function record<Field extends string>(name: string, ...fields: Field[]) {
  return (args: Arguments, index: number) => {
    const value = args[index];
    if (!(value instanceof LuaTable) && typeof value !== "string") {
      throw wrongType(args, index, name);
    }
    const numbers = typeof value === "string"
      ? shortText(args, index).trim().split(/\s+/)
      : fields.map((field) => value.get(field));
    const entries = fields.map((field, i) => [field, Number(numbers[i] ?? 0) | 0]);
    return Object.fromEntries(entries) as Record<Field, number>;
  };
}

const colorTable = record("Color", "r", "g", "b", "a");

export const CONVERTERS: { [Type in keyof Types]?: Converter<Types[Type]> } = {
  any: (args, index) => args[index],
  boolean: (args, index) => isTruthy(args[index]),
  number: (args, index) => numberAt(args, index),
  integer: (args, index) => integerAt(args, index),

  table: tableAt,
  function: functionAt,
  string(args, index, vm) {
    const bytes = stringAt(args, index);
    vm.meter.spend(bytes.length >> 4);
    return textOf(bytes);
  },

  Point: record("Point", "x", "y"),
  Size: record("Size", "width", "height"),
  Rect: record("Rect", "x", "y", "width", "height"),
  Color(args, index) {
    if (args[index] instanceof LuaTable) return colorTable(args, index);
    const color = parseColor(shortText(args, index));
    if (!color) throw new ArgumentError(index, `"${shortText(args, index)}" is not a colour`);
    return color;
  },
  Node: (args, index, vm) => nodeOf("", args[index], vm.meter),
};
