/** Lua values as a failure prints them. */
import { textOf } from "../../base/text/bytes.ts";
import { describeNumber, escaped, isName } from "../../commands/values/describe.ts";
import { definitionOf } from "../../lua/frames.ts";
import { LuaTable } from "../../lua/table.ts";
import { isClosure, type LuaKey, type LuaValue, typeName } from "../../lua/values.ts";
import { widgetIn } from "../../widgets/lua/widget_in.ts";

const MAX_DEPTH = 12;
const MAX_ENTRIES = 2000;
const MAX_LENGTH = 120;

function showSimple(value: LuaValue): string {
  if (typeof value === "string") return `"${escaped(textOf(value))}"`;
  if (typeof value === "number") return describeNumber(value);
  if (typeof value === "boolean") return String(value);
  const widget = widgetIn(value);
  if (widget) return `<the widget ${widget.id}>`;
  if (isClosure(value)) return `<the function at line ${definitionOf(value).line}>`;
  return value === undefined ? "nil" : `<a ${typeName(value)}>`;
}

function labelOf(key: LuaKey): string {
  return isName(key) ? `${key} = ` : `[${showSimple(key)}] = `;
}

/** The list first, and then the other keys in order, so that equal tables print alike. */
function labelled(table: LuaTable): { label: string; item: LuaValue }[] {
  const items = table.items();
  const isListed = (key: LuaKey) =>
    typeof key === "number" && Number.isInteger(key) && key >= 1 && key <= items.length;
  const fields = table.entries()
    .filter(([key]) => !isListed(key))
    .map(([key, item]) => ({ label: labelOf(key), item }))
    .sort((a, b) => a.label.localeCompare(b.label, "en", { numeric: true }));
  return [...items.map((item) => ({ label: "", item })), ...fields];
}

/** One line for each entry of each table. */
export function linesOf(value: LuaValue): string[] {
  const lines: string[] = [];
  const add = (value: LuaValue, label: string, outer: LuaTable[]) => {
    const indent = "  ".repeat(outer.length);
    const comma = outer.length > 0 ? "," : "";
    const write = (text: string) => void lines.push(indent + label + text + comma);
    if (!(value instanceof LuaTable)) return write(showSimple(value));
    const name = value.metatable?.get("__shown");
    if (typeof name === "string") return write(textOf(name));
    if (outer.includes(value)) return write("<a table that holds this one>");
    if (outer.length >= MAX_DEPTH || lines.length > MAX_ENTRIES) return write("{ … }");
    const entries = labelled(value);
    if (entries.length === 0) return write("{}");
    lines.push(`${indent}${label}{`);
    for (const { label, item } of entries) add(item, label, [...outer, value]);
    lines.push(`${indent}}${comma}`);
  };
  add(value, "", []);
  return lines;
}

/** On one line, which is cut short if it is long. */
export function show(value: LuaValue): string {
  const lines = linesOf(value).map((line) => line.trim());
  const isLastEntry = (index: number) => lines[index + 1]?.startsWith("}");
  const text = lines.map((line, i) => isLastEntry(i) ? line.slice(0, -1) : line).join(" ");
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH).toWellFormed()}…` : text;
}
