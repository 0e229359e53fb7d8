/** The `lia.keybind` library of the Lilia framework, over our actions. */
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import { CHAT_MODES, onlyKey } from "../../keybinds/action.ts";
import { keyName } from "../../keybinds/keys/codes.ts";
import { enumOfKeys, keyCodeOfEnum } from "../../keybinds/keys/key_enum.ts";
import { KeyError, parseSequence, type Sequence, strokeOf } from "../../keybinds/keys/sequence.ts";
import type { Endpoint } from "../../keybinds/lua/endpoints.ts";
import type { Owner } from "../../loader/owner.ts";
import { asResult, declarers, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { ArgumentError } from "../../lua/errors.ts";
import { LuaTable } from "../../lua/table.ts";
import { isFunction, isTruthy, type LuaValue } from "../../lua/values.ts";
import type { SystemServices } from "../system.ts";
import type { Hooks } from "./hooks.ts";
import { ourKeyName } from "./key_names.ts";
import type { Stored } from "./stored.ts";

export interface LiliaContext
  extends Pick<SystemServices, "vm" | "log" | "callers" | "keybinds" | "keys" | "endpoints"> {
  readonly stored: Stored;
  readonly hooks: Hooks;
}

const { fn } = declarers<LiliaContext>();

const CATEGORY = "Lilia";
const EDITING_SETTING = "AllowKeybindEditing";

function keysOf(key: LuaValue): Sequence {
  if (typeof key === "string") return parseSequence(ourKeyName(textOf(key)));
  const code = keyCodeOfEnum(Number(key));
  if (code !== 0 && keyName(code) === undefined) {
    throw new ArgumentError(0, "a key's name or a KEY_ code expected");
  }
  return code === 0 ? [] : [strokeOf(code)];
}

/** As in Lilia, a name that is no key ends this one registration, and the module goes on. */
function keysOrWarning({ callers }: LiliaContext, key: LuaValue, name: string) {
  try {
    return keysOf(key);
  } catch (error) {
    if (!(error instanceof KeyError)) throw error;
    const { cause, ...details } = error.problem;
    callers.warnCaller(cause, { ...details, advice: `"${name}" is not added` });
  }
}

/** Lilia shows an action's name through its `L`, which a module may have defined. */
function labelOf({ vm, callers }: LiliaContext, name: string): string {
  const localize = vm.globals.get("L");
  const [label] = isFunction(localize) ? callers.invoke(localize, [bytesOf(name)]) ?? [] : [];
  return typeof label === "string" ? textOf(label) : name;
}

function add(
  context: LiliaContext,
  key: LuaValue,
  name: string,
  callbacks: LuaValue,
  release: LuaValue,
): void {
  const { keybinds, keys, stored, endpoints } = context;
  const owner = keys.declarer();
  const sequence = keysOrWarning(context, key, name);
  if (!sequence) return;
  const given = (field: string) => callbacks instanceof LuaTable ? callbacks.get(field) : undefined;
  const entry = LuaTable.of({
    default: enumOfKeys(sequence),
    callback: isFunction(callbacks) ? callbacks : given("onPress"),
    release: release ?? given("onRelease"),
    shouldRun: given("shouldRun"),
    serverOnly: given("serverOnly"),
  });
  const earlier = keybinds.keymap.find(CATEGORY, name);
  if (earlier?.owner === owner) keybinds.remove(earlier);
  const label = labelOf(context, name);
  const action = keybinds.declare(owner, CATEGORY, name, onlyKey(sequence), { label: () => label });
  if (!action) return;
  keys.adopt(action);
  action.onRemoved.push(() => stored.actions.delete(action));
  stored.actions.set(action, entry);
  stored.sync();
  const endpoint = endpointOf(context, entry, owner);
  const serverOnly = isTruthy(entry.get("serverOnly"));
  const { down, up } = endpoints.callbacks(CATEGORY, name, endpoint, serverOnly);
  endpoints.add(action, endpoint);
  keys.bind(action, [{ phase: "down", run: down }, { phase: "up", run: up }], entry);
}

/** It reads the entry at each press, since a module may change it through `stored`. */
function endpointOf({ keys }: LiliaContext, entry: LuaTable, owner: Owner): Endpoint {
  const call = (field: string) => (player: LuaValue) =>
    entry.get(field) === undefined ? undefined : keys.call(entry.get(field), [player], owner);
  return {
    shouldRun: (player) =>
      entry.get("shouldRun") === undefined || call("shouldRun")(player) === true,
    press: call("callback"),
    release: call("release"),
  };
}

function save({ keybinds, stored, log }: LiliaContext): void {
  // Each change of a key rewrites every `value`, so all are read first.
  const edited = [...stored.actions]
    .map(([action, entry]) => ({ action, value: entry.get("value") ?? 0 }))
    .filter(({ action, value }) => value !== enumOfKeys(keybinds.keysOf(action).primary));
  for (const { action, value } of edited) {
    const keys = keysOf(value);
    const refusal = keybinds.refusal(action, keys);
    if (refusal) log.once("warning", refusal);
    else for (const mode of CHAT_MODES) keybinds.setKey(action, mode, "primary", keys);
  }
  stored.sync();
  keybinds.save();
}

export const LILIA: TableDeclaration<LiliaContext>[] = [{
  name: "lia.keybind",
  isOthostOnly: true,
  doc: "Lilia's keybinds. `stored` has each action's entry by name, and its name by key code.",
  constants: { stored: {} },
  members: [
    fn(
      "add(key: any, action: string, onPress?: any, onRelease?: function)",
      "Declares an action. `onPress` may be a table of `onPress`, `onRelease`, `shouldRun` and `serverOnly`.",
      add,
    ),
    fn(
      "get(action: string, fallback?: any): integer?",
      "The code of an action's key.",
      ({ keybinds }, name, fallback) => {
        const action = keybinds.keymap.find(CATEGORY, name);
        return action ? enumOfKeys(keybinds.keysOf(action).primary) : asResult(fallback);
      },
    ),
    fn("save()", "Saves each `value` that was changed in `stored`.", save),
    fn(
      "load()",
      "Reads the profile again, then runs the `InitializedKeybinds` hook.",
      (context) => {
        context.keybinds.refresh();
        context.stored.sync();
        context.hooks.run("InitializedKeybinds");
      },
    ),
  ],
}, {
  name: "lia.config",
  isOthostOnly: true,
  doc: `The one setting that applies here: \`${EDITING_SETTING}\`.`,
  members: [
    fn(
      "get(name: string, fallback?: any): any",
      "Its value.",
      ({ keybinds }, name, fallback) =>
        name === EDITING_SETTING ? keybinds.allowsEditing : asResult(fallback),
    ),
    fn(
      "set(name: string, value: boolean)",
      "False forbids rebinding, and is saved.",
      ({ keybinds }, name, value) => {
        if (name !== EDITING_SETTING) {
          throw new ArgumentError(0, `the only setting is "${EDITING_SETTING}"`);
        }
        keybinds.setSetting("allow-editing", String(value));
      },
    ),
  ],
}];
