/** Copies of values between Lua and an embedding program. Neither side gets the other's objects. */
import { bytesOf, fromArray, textOf } from "../../base/text/bytes.ts";
import type { Meter } from "../meter.ts";
import { LuaTable } from "../table.ts";
import { isFunction, type LuaValue } from "../values.ts";
import type { LuaVm } from "../vm.ts";
import { MAX_TABLE_DEPTH } from "./nodes.ts";

export function checkDepth(depth: number, meter: Meter): void {
  meter.spend(2);
  if (depth > MAX_TABLE_DEPTH) throw new Error("the value is nested too deep, or contains itself");
}

/** Whether a table's keys are 1 to n and no others. */
export function isList(table: LuaTable, entries = table.entries()): boolean {
  return entries.length === table.length && table.items().length === table.length;
}

export function plainToLua(vm: LuaVm, value: unknown, name = "?", depth = 0): LuaValue {
  checkDepth(depth, vm.meter);
  if (value === undefined || value === null) return undefined;
  if (typeof value === "string") return bytesOf(value);
  if (typeof value === "number" || typeof value === "boolean") return value;
  if (typeof value === "function") {
    return vm.native(name, (args) => {
      vm.meter.spend(16);
      return plainToLua(vm, value(...args.map((arg) => luaToPlain(vm, arg))));
    });
  }
  if (value instanceof Uint8Array) return fromArray(value);
  if (value instanceof Promise) {
    throw new TypeError("Lua cannot wait for a promise: take a callback");
  }
  if (typeof value !== "object") throw new TypeError(`Lua has no value like a ${typeof value}`);
  if (Array.isArray(value)) {
    return LuaTable.list(value.map((item) => plainToLua(vm, item, name, depth + 1)));
  }
  const table = new LuaTable();
  for (const [key, item] of Object.entries(value)) {
    table.set(bytesOf(key), plainToLua(vm, item, key, depth + 1));
  }
  return table;
}

/** Userdata and coroutines have no plain form, and become undefined. */
export function luaToPlain(vm: LuaVm, value: LuaValue, depth = 0): unknown {
  checkDepth(depth, vm.meter);
  if (typeof value === "string") return textOf(value);
  if (isFunction(value)) {
    return (...args: unknown[]) =>
      luaToPlain(vm, vm.call(value, args.map((arg) => plainToLua(vm, arg)))[0]);
  }
  if (!(value instanceof LuaTable)) return typeof value === "object" ? undefined : value;
  const entries = value.entries();
  const copy = (item: LuaValue) => luaToPlain(vm, item, depth + 1);
  if (isList(value, entries)) return entries.map(([, item]) => copy(item));
  return Object.fromEntries(
    entries.filter(([key]) => typeof key !== "object" && typeof key !== "function")
      .map(([key, item]) => [textOf(String(key)), copy(item)]),
  );
}
