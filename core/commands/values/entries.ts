/** What a Lua value unfolds to. Tables are read raw, so no module's code runs. */
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import type { LuaClosure } from "../../lua/fengari/internals.ts";
import { LuaTable } from "../../lua/table.ts";
import {
  fromSlot,
  isClosure,
  isFunction,
  type LuaKey,
  LuaUserdata,
  type LuaValue,
} from "../../lua/values.ts";
import { upvaluesOf } from "../../lua/watch/scope.ts";
import { widgetIn } from "../../widgets/lua/widget_in.ts";
import type { Widget } from "../../widgets/widget.ts";
import { nameOfKey } from "./describe.ts";

/** More keys than this stay in the order of `pairs`. */
const MAX_SORTED = 10_000;

export interface Entry {
  readonly name: string;
  readonly value: LuaValue;
  /** Present if it is a field of `fieldsIn` the value. Any other entry's name is in brackets. */
  readonly key?: LuaKey;
}

/** The table itself, or what Lua has stored on an object. */
export function fieldsIn(value: LuaValue): LuaTable | undefined {
  if (value instanceof LuaUserdata) return value.fields;
  return value instanceof LuaTable ? value : undefined;
}

/** Numbers, then strings, then the rest. */
function compareKeys(a: LuaKey, b: LuaKey): number {
  const rank = (key: LuaKey) => ["string", "number"].indexOf(typeof key);
  if (rank(a) !== rank(b) || rank(a) < 0) return rank(b) - rank(a);
  return a < b ? -1 : 1;
}

function keysOf(table: LuaTable | undefined): LuaKey[] {
  const listed: LuaKey[] = [];
  const others: LuaKey[] = [];
  let index = 0;
  table?.visitSlots((slot, key) => {
    index++;
    if (fromSlot(slot) === undefined) return;
    if (key === undefined) listed.push(index);
    else others.push(key);
  });
  return listed.concat(others.length <= MAX_SORTED ? others.sort(compareKeys) : others);
}

function widgetEntries(widget: Widget): Entry[] {
  const { caption, parent, children, ui: { scripting } } = widget;
  const entries: Entry[] = [];
  if (caption.text !== "") entries.push({ name: "(text)", value: bytesOf(caption.text) });
  // A long list places a row when it is asked where it is, and modules would hear of that.
  if (!parent?.lineage.some(({ layout }) => layout?.isLong)) {
    entries.push({ name: "(rect)", value: LuaTable.of({ ...widget.rect }) });
  }
  entries.push({ name: "(visible)", value: widget.visible });
  const wrap = (other: Widget) => scripting.objectOf(other) as LuaValue;
  if (parent) entries.push({ name: "(parent)", value: wrap(parent) });
  if (children.length > 0) {
    entries.push({ name: "(children)", value: LuaTable.list(children.map(wrap)) });
  }
  return entries;
}

function upvalueEntries(closure: LuaClosure): Entry[] {
  return [...upvaluesOf(closure)]
    .map(([name, slot]) => ({ name: `(${textOf(name)})`, value: fromSlot(slot) }));
}

/** What it has besides its fields. */
function extrasOf(value: LuaValue): Entry[] {
  if (isClosure(value)) return upvalueEntries(value);
  const widget = widgetIn(value);
  if (widget) return widgetEntries(widget);
  const metatable = value instanceof LuaTable && value.metatable;
  return metatable ? [{ name: "(metatable)", value: metatable }] : [];
}

export function hasEntries(value: LuaValue): boolean {
  return Boolean(widgetIn(value) || fieldsIn(value)?.next(undefined) || extrasOf(value).length > 0);
}

export function countEntries(value: LuaValue): number {
  let count = extrasOf(value).length;
  fieldsIn(value)?.visitEntries(() => count++);
  return count;
}

/** A table's list, its other keys and its metatable; a widget's facts, data and methods; upvalues. */
export function entriesOf(value: LuaValue, start = 0, count = Infinity): Entry[] {
  const fields = fieldsIn(value);
  const keys = keysOf(fields);
  const isMethod = (key: LuaKey) => Number(isFunction(fields!.get(key)));
  if (value instanceof LuaUserdata) keys.sort((a, b) => isMethod(a) - isMethod(b));
  const extras = extrasOf(value).map((extra) => ({ extra }));
  const all = value instanceof LuaTable ? [...keys, ...extras] : [...extras, ...keys];
  return all.slice(start, start + count).map((key) =>
    typeof key === "object" && "extra" in key
      ? key.extra
      : { name: nameOfKey(key), value: fields!.get(key), key }
  );
}
