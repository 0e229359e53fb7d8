/** The `lia.keybind` library of the Lilia framework, over our actions. */
import { type Action, CHAT_MODES, onlyKey } from "../../keybinds/action.ts";
import { findKeyCode, KEY_NAMES, keyCode, keyName } from "../../keybinds/keys/codes.ts";
import { codeOf, parseSequence, type Sequence, strokeOf } from "../../keybinds/keys/sequence.ts";
import { ArgumentError } from "../../lua/errors.ts";
import { LuaTable } from "../../lua/table.ts";
import { isFunction, isTruthy, type LuaKey, type LuaValue } from "../../lua/values.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import { asResult, fn, Results, type TableDeclaration } from "../../lua/bridge/declare.ts";
import type { Endpoint } from "../../server/remote.ts";
import type { Runtime } from "../../host/parts.ts";

const CATEGORY = "Lilia";
const EDITING_SETTING = "AllowKeybindEditing";

/** OTClient has `KEY_UP` = 1, `KEY_DOWN` = 2 and `KEY_PRESS` = 3, so five keys swap numbers. */
const SWAPPED = new Map([[1, keyCode("Up")], [2, keyCode("Down")], [1001, 1], [1002, 2], [
  1003,
  3,
]]);

export function keyCodeOfEnum(value: number): number {
  return SWAPPED.get(value) ?? value;
}

function enumOfKeyCode(code: number): number {
  return [...SWAPPED].find(([, swapped]) => swapped === code)?.[0] ?? code;
}

function enumOfKeys(keys: Sequence): number {
  return keys.length === 0 ? 0 : enumOfKeyCode(codeOf(keys.at(-1)!));
}

/** `KEY_A`, `KEY_F1`, `KEY_PAD_0`, `MOUSE_LEFT` and the rest. */
export const KEY_ENUM: Record<string, number> = { KEY_NONE: 0, KEY_INVALID: 0 };
for (const [code, names] of KEY_NAMES) {
  for (const name of names.filter((name) => /^\w+$/.test(name) && code < keyCode("GamepadA"))) {
    KEY_ENUM[`${name.startsWith("Mouse_") ? "" : "KEY_"}${name.toUpperCase()}`] = enumOfKeyCode(
      code,
    );
  }
}

function keysOf(key: LuaValue): Sequence {
  if (typeof key === "string") {
    return /^(?:key_)?none$/i.test(key) ? [] : parseSequence(
      textOf(key).replace(/^key_|^kp_(?=\d)/i, (p) => /^kp/i.test(p) ? "Numpad" : ""),
    );
  }
  const code = keyCodeOfEnum(Number(key));
  if (code !== 0 && keyName(code) === undefined) {
    throw new ArgumentError(0, "a key's name or a KEY_ code expected");
  }
  return code === 0 ? [] : [strokeOf(code)];
}

/** `lia.keybind.stored`, kept in step with the actions. */
class Stored {
  readonly actions = new Map<Action, LuaTable>();
  readonly #runtime: Runtime;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    runtime.keybinds.listeners.add(() => this.sync());
  }

  sync(): void {
    const { keybinds, bridge } = this.#runtime;
    const stored = bridge.tableAt("lia.keybind.stored");
    stored.clear();
    for (const [action, entry] of this.actions) {
      const value = enumOfKeys(keybinds.keysOf(action).primary);
      entry.set("value", value);
      stored.set(bytesOf(action.name), entry);
      if (value !== 0) stored.set(value, bytesOf(action.name));
    }
  }
}

function add(
  rt: Runtime,
  key: LuaValue,
  name: string,
  callbacks: LuaValue,
  release: LuaValue,
): void {
  const { keybinds, keys } = rt;
  const [owner, stored, sequence] = [keys.declarer(), rt.state(Stored), keysOf(key)];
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
  const action = keybinds.declare(owner, CATEGORY, name, onlyKey(sequence));
  if (!action) return;
  keys.adopt(action);
  action.onRemoved.push(() => stored.actions.delete(action));
  stored.actions.set(action, entry);
  stored.sync();
  const call = (field: string) => (player: LuaValue) =>
    entry.get(field) === undefined ? undefined : keys.call(entry.get(field), [player], owner);
  const endpoint: Endpoint = {
    shouldRun: (player) =>
      entry.get("shouldRun") === undefined || call("shouldRun")(player) === true,
    press: call("callback"),
    release: call("release"),
  };
  const { down, up } = rt.remote.callbacks(
    CATEGORY,
    name,
    endpoint,
    isTruthy(entry.get("serverOnly")),
  );
  rt.remote.listen(action, endpoint);
  keys.bind(action, [{ phase: "down", run: down }, { phase: "up", run: up }], entry);
}

/** The functions that `hook.Add` has added, by event and then by name. */
class Hooks {
  readonly byEvent = new Map<string, Map<LuaKey, { callback: LuaValue; remove(): void }>>();
}

export function runHooks(rt: Runtime, event: string, args: LuaValue[] = []): LuaValue[] {
  for (const { callback } of [...rt.state(Hooks).byEvent.get(event)?.values() ?? []]) {
    const results = rt.invoke(callback, args);
    if (results?.[0] !== undefined) return results;
  }
  return [];
}

export const LILIA: TableDeclaration[] = [{
  name: "lia.keybind",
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
    fn("save()", "Saves each `value` that was changed in `stored`.", (rt) => {
      const { keybinds } = rt;
      const edited = [...rt.state(Stored).actions].map(([action, entry]) => ({
        action,
        value: entry.get("value") ?? 0,
      }))
        .filter(({ action, value }) => value !== enumOfKeys(keybinds.keysOf(action).primary));
      for (const { action, value } of edited) {
        const refusal = keybinds.refusal(action, keysOf(value));
        if (refusal) rt.log.once("warning", refusal);
        else for (const mode of CHAT_MODES) keybinds.setKey(action, mode, "primary", keysOf(value));
      }
      rt.state(Stored).sync();
      keybinds.save();
    }),
    fn("load()", "Reads the profile again, then runs the `InitializedKeybinds` hook.", (rt) => {
      rt.keybinds.refresh();
      rt.state(Stored).sync();
      runHooks(rt, "InitializedKeybinds");
    }),
  ],
}, {
  name: "lia.config",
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
}, {
  name: "hook",
  doc: "Named handlers for events. The host runs `InitializedKeybinds` after the modules load.",
  members: [
    fn(
      "Add(event: string, name: any, callback: function)",
      "Adds or replaces a handler.",
      (rt, event, name = "", callback) => {
        const [owner, { byEvent }] = [rt.owner(), rt.state(Hooks)];
        owner.checkRoom("signal");
        const hooks = byEvent.get(event) ?? new Map();
        hooks.get(name)?.remove();
        const remove = () => void (hooks.delete(name) && release());
        const release = owner.own("signal", { keeps: callback, dispose: remove });
        byEvent.set(event, hooks.set(name, { callback, remove }));
      },
    ),
    fn(
      "Remove(event: string, name: any)",
      "Removes one.",
      (rt, event, name = "") => rt.state(Hooks).byEvent.get(event)?.get(name)?.remove(),
    ),
    fn(
      "Run(event: string, ...): any",
      "Runs them until one returns a value.",
      (rt, event, ...args) => new Results(runHooks(rt, event, args).map(asResult)),
    ),
  ],
}, {
  name: "input",
  doc: "Key names, for the `KEY_…` codes.",
  members: [
    fn(
      "GetKeyName(code?: integer): string?",
      "The name for a code.",
      (_, code = 0) => keyName(keyCodeOfEnum(code)),
    ),
    fn(
      "GetKeyCode(name: string): integer",
      "The code for a name, or `KEY_NONE`.",
      (_, name) => enumOfKeyCode(findKeyCode(name) ?? 0),
    ),
  ],
}];
