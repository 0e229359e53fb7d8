/** A Lua value on one line. Tables are read raw, so no module's code runs. */
import { printPlace } from "../../base/problems/problem.ts";
import { type Bytes, bytesOf, textOf } from "../../base/text/bytes.ts";
import type { LuaClosure } from "../../lua/fengari/internals.ts";
import { definitionOf } from "../../lua/frames.ts";
import { formatNumber } from "../../lua/numbers.ts";
import { LuaTable } from "../../lua/table.ts";
import {
  isClosure,
  isFunction,
  type LuaKey,
  LuaUserdata,
  type LuaValue,
  typeName,
} from "../../lua/values.ts";
import { Widget } from "../../widgets/widget.ts";

const LINE = 100;
const MAX_DEPTH = 3;
/** A string gets this much even where the line is full. */
const MIN_STRING = 24;
const MAX_NAME = 60;
const MAX_CHARACTER_BYTES = 4;
const ESCAPES: Record<string, string> = { "\n": "n", "\r": "r", "\t": "t", '"': '"', "\\": "\\" };
/** What is not seen, or would move the text around it. `Cs` is a byte that is no part of UTF-8. */
const NEEDS_ESCAPE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}"\\]/gu;

// deno-fmt-ignore
const KEYWORDS: readonly string[] = [
  "and", "break", "do", "else", "elseif", "end", "false", "for", "function", "goto", "if", "in",
  "local", "nil", "not", "or", "repeat", "return", "then", "true", "until", "while",
];

/** What the objects of other features say of themselves, if they do. */
interface HostObject {
  readonly engineClass?: string;
  readonly name?: unknown;
  describe?(): Record<string, unknown>;
}

/** Whether it can follow a dot. */
export function isName(key: LuaValue): key is string {
  return typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) && !KEYWORDS.includes(key);
}

export function escaped(text: string): string {
  const escapeByte = (byte: string) =>
    `\\${ESCAPES[byte] ?? String(byte.charCodeAt(0)).padStart(3, "0")}`;
  return text.replace(NEEDS_ESCAPE, (found) => [...bytesOf(found)].map(escapeByte).join(""));
}

function describeString(bytes: Bytes, room: number): string {
  const start = [...textOf(bytes.slice(0, (room + 1) * MAX_CHARACTER_BYTES))];
  const quoted = `"${escaped(start.slice(0, room).join(""))}"`;
  return start.length > room ? `${quoted}… (${bytes.length} bytes)` : quoted;
}

/** Two numbers that differ do not look alike. */
export function describeNumber(number: number): string {
  const usual = formatNumber(number);
  return Number.isFinite(number) && Number(usual) !== number ? String(number) : usual;
}

function describeClosure(closure: LuaClosure, withPlace: boolean): string {
  const { locvars, numparams, is_vararg } = closure.p;
  const parameters = locvars.slice(0, numparams).map(({ varname }) => varname.bytes);
  if (is_vararg) parameters.push("...");
  const heading = `function(${textOf(parameters.join(", "))})`;
  return withPlace ? `${heading} ${printPlace(definitionOf(closure))}` : heading;
}

function describeObject({ payload }: LuaUserdata): string {
  if (payload instanceof Widget) {
    const name = escaped(`${payload.style.node?.tag || payload.engineClass} #${payload.id}`);
    return name.slice(0, LINE) + (payload.destroyed ? " (destroyed)" : "");
  }
  if (!(payload instanceof Object)) return "userdata";
  const object = payload as HostObject;
  const { class: _, ...facts } = object.describe?.() ?? { name: object.name };
  const cells = Object.entries(facts).flatMap(([name, fact]) => {
    if (typeof fact === "string") return `${name} = ${describeString(bytesOf(fact), MAX_NAME)}`;
    return typeof fact === "number" ? `${name} = ${describeNumber(fact)}` : [];
  });
  const kind = object.engineClass ?? payload.constructor.name;
  return cells.length > 0 ? `${kind}(${cells.join(", ")})` : kind;
}

/** It reads only as many entries as fit. */
function describeTable(table: LuaTable, room: number, outer: readonly LuaTable[]): string {
  if (outer.includes(table)) return "<cycle>";
  let pair = table.next(undefined);
  if (!pair) return "{}";
  if (outer.length >= MAX_DEPTH || room <= 0) return "{…}";
  const cells: string[] = [];
  let left = room;
  for (; pair && left > 0; pair = table.next(pair[0])) {
    const [key, value] = pair;
    const label = key === cells.length + 1 && key <= table.length ? "" : `${nameOfKey(key)} = `;
    const cell = label +
      describe(value, Math.min(left - label.length, room / 2), [...outer, table]);
    cells.push(cell);
    left -= cell.length + ", ".length;
  }
  if (pair) cells.push(table.length > cells.length ? `… (${table.length} items)` : "…");
  return `{ ${cells.join(", ")} }`;
}

function describe(value: LuaValue, room: number, outer: readonly LuaTable[]): string {
  if (typeof value === "string") return describeString(value, Math.max(room, MIN_STRING) | 0);
  if (typeof value === "number") return describeNumber(value);
  if (typeof value === "boolean") return String(value);
  if (value instanceof LuaTable) return describeTable(value, room, outer);
  if (value instanceof LuaUserdata) return describeObject(value);
  if (isClosure(value)) return describeClosure(value, outer.length === 0);
  return isFunction(value) ? "function (built in)" : typeName(value);
}

/** @param room About how many characters it may take. What is left out is marked with `…`. */
export function describeValue(value: LuaValue, room = LINE): string {
  return describe(value, room, []);
}

/** As a table's constructor has it: `x`, `[1]` or `["a b"]`. */
export function nameOfKey(key: LuaKey): string {
  if (isName(key) && key.length <= MAX_NAME) return key;
  return `[${key instanceof LuaTable ? "{…}" : describeValue(key, MAX_NAME)}]`;
}
