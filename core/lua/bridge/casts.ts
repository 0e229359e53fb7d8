/** What the client's engine makes of an argument that is not of the type that it asks for. */
import { WHITE } from "../../base/color.ts";
import { NO_RECT, ORIGIN } from "../../base/geometry.ts";
import type { Bytes } from "../../base/text/bytes.ts";
import { formatNumber } from "../numbers.ts";
import type { LuaValue } from "../values.ts";

const FOR_NIL: Readonly<Record<string, unknown>> = {
  string: "",
  path: "",
  integer: 0,
  number: 0,
  Point: ORIGIN,
  Size: { width: 0, height: 0 },
  Rect: NO_RECT,
  Color: WHITE,
  function: () => 0,
};

/** The engine takes nil for any object, and its functions then do nothing. */
export const NO_OBJECT = Symbol("no object");

/** The value that the engine goes on with, or undefined if it raises an error too. */
export function castLeniently(type: string, value: LuaValue, isClass: boolean): unknown {
  const isText = typeof value === "string" || typeof value === "number";
  if ((type === "string" || type === "path") && !isText) return "";
  if (value !== undefined && value !== false) return undefined;
  return isClass ? NO_OBJECT : FOR_NIL[type];
}

/** The engine turns every key of an object into a string. */
export function fieldKeyOf(key: LuaValue): Bytes {
  if (typeof key === "string") return key;
  return typeof key === "number" ? formatNumber(key) : "";
}
