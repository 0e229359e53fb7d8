/** Argument checks with 5.1's coercions and wording. Indexes count from 0. */
import { type Bytes, textOf } from "../../base/text/bytes.ts";
import { ArgumentError } from "../errors.ts";
import { formatNumber, parseNumber } from "../numbers.ts";
import { LuaTable } from "../table.ts";
import { isFunction, type LuaFunction, type LuaValue, typeName } from "../values.ts";

export type Arguments = readonly LuaValue[];

/** What a function returns to give no result, not even nil. */
export const NOTHING: readonly LuaValue[] = [];

export function wrongType(args: Arguments, index: number, expected: string): ArgumentError {
  const got = index < args.length ? typeName(args[index]) : "no value";
  return new ArgumentError(index, `${expected} expected, got ${got}`);
}

/** Whether it passes for a string. */
export function isText(value: LuaValue): value is Bytes | number {
  return typeof value === "string" || typeof value === "number";
}

export function anyAt(args: Arguments, index: number): LuaValue {
  if (index >= args.length) throw new ArgumentError(index, "value expected");
  return args[index];
}

export function numberAt(args: Arguments, index: number, fallback?: number): number {
  const value = args[index] ?? fallback;
  const number = typeof value === "string" ? parseNumber(value) : value;
  if (typeof number !== "number") throw wrongType(args, index, "number");
  return number;
}

/** Truncates. What does not fit in 32 bits is clamped, so that `math.huge` means "to the end". */
export function integerAt(args: Arguments, index: number, fallback?: number): number {
  return Math.max(-(2 ** 31), Math.min(numberAt(args, index, fallback), 2 ** 31 - 1)) | 0;
}

export function stringAt(args: Arguments, index: number, fallback?: Bytes): Bytes {
  const value = args[index] ?? fallback;
  if (typeof value === "string") return value;
  if (typeof value === "number") return formatNumber(value);
  throw wrongType(args, index, "string");
}

export function tableAt(args: Arguments, index: number): LuaTable {
  const value = args[index];
  if (!(value instanceof LuaTable)) throw wrongType(args, index, "table");
  return value;
}

export function metatableAt(args: Arguments, index: number): LuaTable | undefined {
  const value = args[index];
  if (value instanceof LuaTable || (value === undefined && index < args.length)) return value;
  throw new ArgumentError(index, "nil or table expected");
}

export function optionAt<Option extends string>(
  args: Arguments,
  index: number,
  options: readonly Option[],
  fallback?: Option,
): Option {
  const option = stringAt(args, index, fallback) as Option;
  if (options.includes(option)) return option;
  throw new ArgumentError(index, `invalid option '${textOf(option)}'`);
}

export function functionAt(args: Arguments, index: number): LuaFunction {
  const value = args[index];
  if (!isFunction(value)) throw wrongType(args, index, "function");
  return value;
}
