/** Lua's values as TypeScript holds them. */
import type { Bytes } from "../base/text/bytes.ts";
import {
  BOOLEAN,
  FLOAT,
  LUA_CLOSURE,
  type LuaClosure,
  type LuaThread,
  NATIVE,
  NIL,
  type RawFunction,
  STRING,
  TABLE,
  THREAD,
  type TValue,
  USERDATA,
} from "./fengari/internals.ts";
import { lobject, lstate } from "./fengari/load.ts";
import { LuaString } from "./fengari/string.ts";
import type { LuaTable } from "./table.ts";

const { TValue, LClosure } = lobject;

export type LuaFunction = LuaClosure | RawFunction;

/** `undefined` is nil, and a string is bytes. */
export type LuaValue =
  | undefined
  | boolean
  | number
  | Bytes
  | LuaTable
  | LuaFunction
  | LuaUserdata
  | LuaThread;

export type LuaKey = Exclude<LuaValue, undefined>;

/** A host object as Lua sees it. Lua reaches only the metatable, never the payload. */
export class LuaUserdata {
  /** What Lua code has stored on the object. */
  fields: LuaTable | undefined;

  constructor(readonly payload: unknown, public metatable: LuaTable | null = null) {}
}

export const NIL_SLOT = lobject.luaO_nilobject;

export function fromSlot({ type, value }: TValue): LuaValue {
  if (type === STRING) return (value as LuaString).bytes;
  return type === NIL ? undefined : value as LuaValue;
}

export function toSlot(value: LuaValue): TValue {
  switch (typeof value) {
    case "undefined":
      return new TValue(NIL, null);
    case "number":
      return new TValue(FLOAT, value);
    case "string":
      return new TValue(STRING, new LuaString(value));
    case "boolean":
      return new TValue(BOOLEAN, value);
    case "function":
      return new TValue(NATIVE, value);
  }
  if (value instanceof LuaUserdata) return new TValue(USERDATA, value);
  if (value instanceof LClosure) return new TValue(LUA_CLOSURE, value);
  return new TValue(isThread(value) ? THREAD : TABLE, value);
}

export function copySlot({ type, value }: TValue): TValue {
  return new TValue(type, value);
}

export function isClosure(value: unknown): value is LuaClosure {
  return value instanceof LClosure;
}

export function isFunction(value: unknown): value is LuaFunction {
  return typeof value === "function" || value instanceof LClosure;
}

export function isThread(value: unknown): value is LuaThread {
  return value instanceof lstate.lua_State;
}

export function isTruthy(value: LuaValue): boolean {
  return value !== undefined && value !== false;
}

/** What Lua's `type` says. */
export function typeName(value: LuaValue): string {
  if (value === undefined) return "nil";
  if (typeof value !== "object") return typeof value;
  if (value instanceof LuaUserdata) return "userdata";
  if (isClosure(value)) return "function";
  return isThread(value) ? "thread" : "table";
}
