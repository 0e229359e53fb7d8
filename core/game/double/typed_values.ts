/** What a declared type holds before anything has set it, and which values it can hold. */
import { WHITE } from "../../base/color.ts";
import { textOf } from "../../base/text/bytes.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import { checkDepth, isList, luaToPlain } from "../../lua/bridge/plain_values.ts";
import { LuaTable } from "../../lua/table.ts";
import { LuaUserdata, type LuaValue, typeName } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import type { Engine } from "../engine/declarations.ts";
import { Doubled } from "../engine/doubled.ts";
import { parseField } from "../engine/format.ts";

const EMPTY = new Map<string, unknown>([
  ["boolean", false],
  ["integer", 0],
  ["number", 0],
  ["string", ""],
  ["Color", WHITE],
]);
/** These may be written as text, as in `setColor("red")`. */
const HAS_TEXT_FORM = ["Color", "Point", "Size", "Rect"];
const MAX_NESTING = 4;

function isTable(type: string): boolean {
  return type === "table" || type.endsWith("]") || type.endsWith(">");
}

/** False, 0, "", an empty list, a structure of such, or nil for an object. */
export function emptyOf(engine: Engine, type: string, depth = 0): unknown {
  if (EMPTY.has(type)) return EMPTY.get(type);
  if (isTable(type)) return [];
  const struct = engine.tables.get(type);
  if (struct?.kind !== "struct" || depth > MAX_NESTING) return undefined;
  const fields = [...struct.members.values()].map(parseField);
  return Object.fromEntries(
    fields.map(({ name, type }) => [name, emptyOf(engine, type, depth + 1)]),
  );
}

/** The value as one of that type, or nil if it is none. */
export function castTo(
  bridge: Bridge,
  engine: Engine,
  declared: string,
  value: LuaValue,
): LuaValue {
  const type = declared.replace(/\?$/, "");
  const kind = engine.tables.get(type)?.kind;
  if (HAS_TEXT_FORM.includes(type) && (typeof value === "string" || value instanceof LuaTable)) {
    return bridge.toLua({ ...bridge.convert(type, [value], 0) as object });
  }
  if (kind === "class") return value instanceof LuaUserdata ? value : undefined;
  if (kind === "struct" || isTable(type)) return value instanceof LuaTable ? value : undefined;
  const wanted = type === "integer" ? "number" : type;
  return wanted === "any" || wanted === typeName(value) ? value : undefined;
}

/** A plain copy, but for the engine's objects, which stay themselves. */
export function plainWithObjects(vm: LuaVm, value: LuaValue, depth = 0): unknown {
  if (value instanceof LuaUserdata) {
    return value.payload instanceof Doubled ? value.payload : undefined;
  }
  if (!(value instanceof LuaTable)) return luaToPlain(vm, value);
  checkDepth(depth, vm.meter);
  const entries = value.entries();
  const copy = (item: LuaValue) => plainWithObjects(vm, item, depth + 1);
  if (isList(value, entries)) return entries.map(([, item]) => copy(item));
  return Object.fromEntries(entries.map(([key, item]) => [textOf(String(key)), copy(item)]));
}
