/** What the client's engine makes of an argument that is not of the type that it asks for. */
import type { Bytes } from "../../base/text/bytes.ts";
import { isText } from "../library/arguments.ts";
import { formatNumber } from "../numbers.ts";
import type { LuaValue } from "../values.ts";
import { COLOR, POINT, RECT, SIZE } from "./shapes.ts";

const FOR_NIL: Readonly<Record<string, unknown>> = {
  integer: 0,
  number: 0,
  Point: POINT.unset,
  Size: SIZE.unset,
  Rect: RECT.unset,
  Color: COLOR.unset,
  function: () => 0,
};

/** The engine takes nil for any object, and its functions then do nothing. */
export const NO_OBJECT = Symbol("no object");

/** The value that the engine goes on with, or undefined if it raises an error too. */
export function castLeniently(type: string, value: LuaValue, isClass: boolean): unknown {
  if ((type === "string" || type === "path") && !isText(value)) return "";
  if (value !== undefined) return undefined;
  return isClass ? NO_OBJECT : FOR_NIL[type];
}

/** The engine turns every key of an object into a string. */
export function fieldKeyOf(key: LuaValue): Bytes {
  if (typeof key === "string") return key;
  return typeof key === "number" ? formatNumber(key) : "";
}
