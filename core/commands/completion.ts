/** Completing Lua's names. Nothing is called: the way to a name is followed through raw tables. */
import type { Completion } from "../base/command.ts";
import { bytesOf, textOf } from "../base/text/bytes.ts";
import type { Bridge } from "../lua/bridge/bridge.ts";
import { signatureOf } from "../lua/bridge/declare.ts";
import { LuaTable } from "../lua/table.ts";
import { isFunction, LuaUserdata, type LuaValue } from "../lua/values.ts";
import type { LuaVm } from "../lua/vm.ts";
import { widgetIn } from "../widgets/lua/widget_in.ts";
import { isName } from "./values/describe.ts";
import { fieldsIn } from "./values/entries.ts";

export interface Scope {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
}

/** Only this much of a line's end is read. */
const MAX_LENGTH = 500;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;
const NAME = String.raw`[A-Za-z_]\w*`;
/** `.name`, `:name`, `[1]`, `["key"]`, or a call with no call inside it. */
const STEP = String.raw`[.:](${NAME})|\[(\d+)\]|\[["']([^"'\\]*)["']\]|\([^()]*\)`;
const PATH = new RegExp(String.raw`(?<!\w|[^.]\.|:)(${NAME})((?:${STEP})*)[.:]$`);

/** The tables in which Lua would look for a field, as far as no `__index` function hides them. */
function tablesOf({ vm }: Scope, value: LuaValue): LuaTable[] {
  const metatable = vm.metatableOf(value);
  const methods = value instanceof LuaUserdata ? metatable?.get("methods") : undefined;
  const tables = new Set([fieldsIn(value) ?? new LuaTable()]);
  let next = methods ?? metatable?.get("__index");
  while (next instanceof LuaTable && !tables.has(next)) {
    tables.add(next);
    next = next.metatable?.get("__index");
  }
  return [...tables];
}

function fieldOf(scope: Scope, value: LuaValue, key: string | number): LuaValue {
  const holder = tablesOf(scope, value).find((table) => table.get(key) !== undefined);
  if (holder) return holder.get(key);
  const child = widgetIn(value)?.childById(textOf(String(key)));
  return child && scope.bridge.wrap(child);
}

/** The class that one of the host's functions is declared to return. */
function resultOf({ bridge }: Scope, callee: LuaValue): LuaValue {
  if (!isFunction(callee)) return undefined;
  for (const { name, members } of bridge.declarations) {
    const member = members.find((member) => bridge.tables.get(name)!.get(member.name) === callee);
    if (member?.kind === "function") {
      return bridge.tables.get(signatureOf(member).returns.replace("?", ""));
    }
  }
}

function follow(scope: Scope, root: LuaValue, steps: string): LuaValue {
  let value = root;
  for (const [, name, index, key] of steps.matchAll(new RegExp(STEP, "g"))) {
    const field = index ? Number(index) : name ?? (key && bytesOf(key));
    value = field === undefined ? resultOf(scope, value) : fieldOf(scope, value, field);
  }
  return value;
}

function namesIn(scope: Scope, value: LuaValue, onlyMethods: boolean): LuaValue[] {
  const { bridge } = scope;
  const tables = tablesOf(scope, value);
  const names: LuaValue[] = [];
  for (const table of tables) {
    table.visitSlots((_, key) => {
      const field = table.get(key);
      if (onlyMethods ? isFunction(field) : field !== undefined) names.push(key);
    });
  }
  if (onlyMethods) return names;
  const declared = bridge.declarations
    .filter(({ name }) => tables.includes(bridge.tables.get(name)!))
    .flatMap(({ members }) => members.filter(({ kind }) => kind === "field"));
  const children = widgetIn(value)?.children ?? [];
  return names.concat(declared.map(({ name }) => name), children.map(({ id }) => id));
}

/**
 * @param text The code before the cursor.
 * @param locals Names that come before the globals.
 */
export function completeLua(
  scope: Scope,
  text: string,
  locals: ReadonlyMap<string, LuaValue> = new Map(),
): Completion {
  const { globals } = scope.vm;
  const end = text.slice(-MAX_LENGTH);
  const typed = /\w*$/.exec(end)![0];
  const before = end.slice(0, end.length - typed.length);
  const start = text.length - typed.length;
  if (/["']|--/.test(before.replace(STRING, ""))) return { start, names: [] };
  const [, root, steps] = PATH.exec(before) ?? [];
  let found: LuaValue[] = [];
  if (root) {
    const first = locals.has(root) ? locals.get(root) : fieldOf(scope, globals, root);
    found = namesIn(scope, follow(scope, first, steps), before.endsWith(":"));
  } else if (!/(?<!\.)[.:]$/.test(before)) {
    found = [...locals.keys(), ...namesIn(scope, globals, false)];
  }
  const names = found.filter(isName).filter((name) => name.startsWith(typed));
  return { start, names: [...new Set(names)].sort() };
}
