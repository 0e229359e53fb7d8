/** From a Lua value to each type that a signature can name. */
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
import { COLOR, POINT, RECT, type Shape, SIZE } from "./shapes.ts";

export type Converter<Value = unknown> = (args: Arguments, index: number, vm: LuaVm) => Value;

/** Names, keys and paths are short. A huge one would stall the host outside the VM's watch. */
const MAX_NAME_BYTES = 4096;

export function shortText(args: Arguments, index: number): string {
  const bytes = stringAt(args, index);
  if (bytes.length > MAX_NAME_BYTES) throw new ArgumentError(index, "too long");
  return textOf(bytes);
}

function shaped<Value>(shape: Shape<Value>): Converter<Value> {
  return (args, index) => {
    const given = args[index];
    if (given instanceof LuaTable) return shape.fromTable(given);
    if (typeof given !== "string") throw wrongType(args, index, shape.name);
    const text = shortText(args, index);
    const value = shape.fromText(text);
    if (!value) throw new ArgumentError(index, `"${text}" is not ${shape.form}`);
    return value;
  };
}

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

  Point: shaped(POINT),
  Size: shaped(SIZE),
  Rect: shaped(RECT),
  Color: shaped(COLOR),
  Node: (args, index, vm) => nodeOf("", args[index], vm.meter),
};
