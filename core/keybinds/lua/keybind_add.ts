/** `Keybind.add`: declaring and binding in one step, from a table of options. */
import { textOf } from "../../base/text/bytes.ts";
import { nearest } from "../../base/text/suggest.ts";
import { fieldsOf } from "../../loader/signals.ts";
import { ArgumentError } from "../../lua/errors.ts";
import { LuaTable } from "../../lua/table.ts";
import type { LuaValue } from "../../lua/values.ts";
import type { Slot } from "../action.ts";
import { addAction, type KeybindOptions } from "../add_action.ts";
import type { KeyDisplay } from "../associations.ts";
import type { KeybindsContext } from "./context.ts";
import type { Endpoint } from "./endpoints.ts";

const OPTION_TYPES = {
  displayName: "string",
  tooltip: "string",
  layer: "string",
  hidden: "boolean",
  rebindable: "boolean",
  alone: "boolean",
  resistsMute: "boolean",
  index: "number",
  hold: "boolean",
  holdDelay: "number",
  fireOnRelease: "boolean",
  overwrite: "boolean",
  category: "string",
  name: "string",
  widget: "UIWidget",
  state: "table",
  menu: "table",
  onDown: "function",
  onUp: "function",
  onPress: "function",
  shouldRun: "function",
  onMessage: "function",
  onPlayerCommand: "function",
  serverOnly: "boolean",
  primary: "any",
  secondary: "any",
} as const;

type Callback = "onDown" | "onUp" | "onPress" | "shouldRun" | "onMessage" | "onPlayerCommand";

interface Definition extends KeybindOptions, Partial<Record<Callback | Slot, LuaValue>> {
  readonly serverOnly?: boolean;
  readonly category?: string;
  readonly name?: string;
  readonly widget?: KeyDisplay;
  readonly state?: LuaTable;
  readonly menu?: LuaTable;
}

function readField({ bridge }: KeybindsContext, name: string, value: LuaValue): unknown {
  if (!Object.hasOwn(OPTION_TYPES, name)) {
    throw new ArgumentError(0, `unknown field "${name}"`, {
      suggestion: nearest(name, Object.keys(OPTION_TYPES)),
    });
  }
  try {
    return bridge.convertValue(OPTION_TYPES[name as keyof typeof OPTION_TYPES], value);
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    throw new ArgumentError(0, `${name}: ${error.problem.cause}`, error.problem);
  }
}

function readDefinition(context: KeybindsContext, table: LuaTable): Definition {
  const fields = table.entries().map(([key, value]) => {
    const name = textOf(String(key));
    return [name, readField(context, name, value)];
  });
  return Object.fromEntries(fields);
}

export function addKeybind(context: KeybindsContext, table: LuaTable) {
  const { keys, keybinds, bridge, vm } = context;
  const owner = keys.declarer();
  const definition = readDefinition(context, table);
  const { category = owner.name, name, widget, menu, state = new LuaTable() } = definition;
  if (name === undefined) throw new ArgumentError(0, 'the field "name" is missing');
  const call = (callback: Callback) => (...args: LuaValue[]) =>
    definition[callback] === undefined
      ? undefined
      : keys.call(definition[callback], [state, ...args], owner);
  const showMenu = () =>
    keys.call(vm.index(bridge.tables.get("Keybind"), "showMenu"), [menu], owner);
  const endpoint: Endpoint = {
    shouldRun: (player) => !definition.shouldRun || call("shouldRun")(player) === true,
    press: menu ? showMenu : call("onDown"),
    release: call("onUp"),
    message: call("onMessage"),
    command: call("onPlayerCommand"),
  };
  const defaults = keys.defaults(definition.primary, definition.secondary, 0);
  const action = addAction(keybinds, owner, category, name, defaults, definition, {
    scope: widget,
    ...context.endpoints.callbacks(category, name, endpoint, definition.serverOnly ?? false),
    press: definition.onPress ? ({ ticks }) => call("onPress")(ticks) : undefined,
  });
  if (!action) return undefined;
  context.endpoints.add(action, endpoint);
  keys.adopt(action, false, LuaTable.list([table, state]));
  const keybind = keys.manager.getKeybindByName(name, category)!;
  fieldsOf(bridge.wrap(keybind)).set("state", state);
  return keybind;
}
