/** OTClient's `Keybind` table: declaring, binding and rebinding actions. */
import { bytesOf } from "../../base/text/bytes.ts";
import { capitalised } from "../../base/text/case.ts";
import type { Member, TableDeclaration } from "../../lua/bridge/declare.ts";
import { ArgumentError } from "../../lua/errors.ts";
import { LuaTable } from "../../lua/table.ts";
import { isFunction, isTruthy } from "../../lua/values.ts";
import {
  type Action,
  CHAT_MODES,
  type Handler,
  type KeyPair,
  type Phase,
  type Slot,
  SLOTS,
} from "../action.ts";
import { printSequence, sameSequence } from "../keys/sequence.ts";
import type { Profile } from "../profiles/profile.ts";
import { fn, type KeybindsContext, membersOf } from "./context.ts";
import { addKeybind } from "./keybind_add.ts";

/** By the values of `KEY_UP`, `KEY_DOWN` and `KEY_PRESS`, less one. */
const PHASES: readonly Phase[] = ["up", "down", "press"];

export const NIL_CALLBACK_FIX = "define the function before it is bound, or check its spelling";

function handlersOf(context: KeybindsContext, callbacks: LuaTable): Handler[] {
  const entries = callbacks.get("callback") === undefined ? callbacks.items() : [callbacks];
  return entries.flatMap((entry, i) => {
    const field = (name: string) => entry instanceof LuaTable ? entry.get(name) : undefined;
    const phase = PHASES[Number(field("type")) - 1];
    if (!phase) {
      throw new ArgumentError(2, `entry ${i + 1} needs a type: KEY_DOWN, KEY_UP or KEY_PRESS`);
    }
    if (!isTruthy(field("callback"))) {
      context.callers.warnCaller(`entry ${i + 1} of Keybind.bind is ignored: its callback is nil`, {
        fix: NIL_CALLBACK_FIX,
      });
      return [];
    }
    if (!isFunction(field("callback"))) {
      throw new ArgumentError(2, `the callback of entry ${i + 1} is not a function`);
    }
    return context.keys.handler(phase, field("callback"), isTruthy(field("alone")));
  });
}

function pairOf(keys: KeyPair) {
  return Object.fromEntries(SLOTS.map((slot) => [slot, printSequence(keys[slot]) || undefined]));
}

function describe({ category, name, alone, defaults, options }: Action) {
  const keys = Object.fromEntries(CHAT_MODES.map((mode) => [mode, pairOf(defaults[mode])]));
  return { category, action: name, alone: alone || undefined, keys, tooltip: options.tooltip };
}

/** Without a name, the current one. */
function profileNamed({ keybinds }: KeybindsContext, preset: string | undefined): Profile {
  return preset === undefined ? keybinds.profile : keybinds.store.require(preset);
}

function setter(slot: Slot): Member<KeybindsContext> {
  const name = `set${capitalised(slot)}ActionKey` as const;
  return fn(
    `${name}(category: string, action: string, preset?: string, keys?: keys, chatMode?: ChatMode): boolean`,
    "Rebinds and saves. An empty string clears the key. True if the action's other slot had that key.",
    (context, category, name, preset, keys = [], mode = context.keybinds.chatMode) => {
      const { keybinds } = context;
      const action = context.keys.require(category, name);
      const profile = profileNamed(context, preset);
      const refusal = keybinds.refusal(action, keys);
      if (!refusal) return keybinds.setKey(action, mode, slot, keys, profile);
      context.log.once("warning", refusal);
      return false;
    },
  );
}

const { field } = membersOf<undefined>();

export const KEYBIND: TableDeclaration<KeybindsContext> = {
  name: "Keybind",
  doc:
    "Actions that the user can rebind. Keys are a string for both chat modes, or a table by `CHAT_MODE`.",
  members: [
    fn(
      "new(category: string, action: string, primary?: any, secondary?: any, alone?: boolean)",
      "Declares an action. With `alone` it takes only a single key without modifiers.",
      (context, category, name, primary, secondary, alone) => {
        const defaults = context.keys.defaults(primary, secondary, 2);
        if (primary === undefined || secondary === undefined) {
          context.log.onUnportable?.({
            cause: "the real client needs both keys in Keybind.new",
            advice: "write '' for none",
          });
        }
        const owner = context.keys.declarer();
        const options = { alone, avoidsReservedKeys: true };
        const action = context.keybinds.declare(owner, category, name, defaults, options);
        if (action) context.keys.adopt(action, true);
      },
    ),
    fn(
      "bind(category: string, action: string, callbacks: table, widget?: UIWidget)",
      "Attaches a list of `{ type = KEY_DOWN, callback = f, alone = false }`. A second call adds to the first.",
      (context, category, name, callbacks, widget) => {
        const action = context.keybinds.keymap.find(category, name);
        if (action) context.keys.bind(action, handlersOf(context, callbacks), callbacks, widget);
        else {
          context.callers.warnCaller(
            `Keybind.bind is ignored: no Keybind.new has declared [${category}: ${name}]`,
          );
        }
      },
    ),
    fn(
      "unbind(category: string, action: string)",
      "Detaches its callbacks.",
      ({ keybinds: { keymap } }, category, name) => {
        for (const binding of keymap.find(category, name)?.bindings ?? []) keymap.unbind(binding);
      },
    ),
    fn(
      "delete(category: string, action: string)",
      "Removes an action. The user's keys for it stay saved.",
      ({ keybinds }, category, name) => {
        const action = keybinds.keymap.find(category, name);
        if (action) keybinds.remove(action);
      },
    ),
    fn(
      "add(definition: table): KeybindObject?",
      "Declares and binds in one step, with options: see docs/keys.md.",
      addKeybind,
    ),
    fn(
      "trigger(category: string, action: string)",
      "Runs an action's callbacks as if its key were tapped.",
      (context, category, name) => {
        const { bindings } = context.keys.require(category, name);
        for (const phase of ["down", "press", "up"] as const) {
          for (const { handlers, scope } of bindings) {
            for (const handler of handlers.filter((handler) => handler.phase === phase)) {
              handler.run({ phase, code: 0, modifiers: 0, ticks: 0 }, scope);
            }
          }
        }
      },
    ),
    fn(
      "getAction(category: string, action: string): table?",
      "Its `category`, `action`, `alone` and default `keys`.",
      ({ keybinds }, category, name) => {
        const action = keybinds.keymap.find(category, name);
        return action && describe(action);
      },
    ),
    fn(
      "getKeybindKeys(category: string, action: string, chatMode?: ChatMode, preset?: string, defaults?: boolean): table",
      "Its `primary` and `secondary` keys.",
      (context, category, name, mode = context.keybinds.chatMode, preset, defaults) => {
        const { keybinds } = context;
        const action = context.keys.require(category, name);
        if (defaults) return pairOf(action.defaults[mode]);
        const profile = profileNamed(context, preset);
        const keys = pairOf(keybinds.keysOf(action, mode, profile));
        // The client says "" for both slots of a changed action that has no key, and otherwise nil.
        const isChanged = profile.hasChanged(action);
        return isChanged && !keys.primary && !keys.secondary
          ? { primary: "", secondary: "" }
          : keys;
      },
    ),
    ...SLOTS.map(setter),
    fn(
      "resetKeybindsToDefault(preset?: string, chatMode?: ChatMode)",
      "Puts back the default keys of one chat mode; by default, the current one.",
      (context, preset, mode = context.keybinds.chatMode) => {
        const { keybinds } = context;
        keybinds.reset(keybinds.keymap.distinct, [mode], profileNamed(context, preset));
      },
    ),
    fn(
      "isKeyComboUsed(keys?: keys, category?: string, action?: string, chatMode?: ChatMode): boolean",
      "Whether the keys are reserved, or belong to an action other than the one named.",
      ({ keybinds }, keys = [], category = "", name = "", mode) => {
        const own = keybinds.keymap.find(category, name);
        return keybinds.isReserved(keys) || keybinds.index(mode).around(keys)
          .some(({ action, sequence }) =>
            !action.isHardCoded && action !== own && sameSequence(sequence, keys)
          );
      },
    ),
    fn(
      "setChatMode(chatMode: ChatMode)",
      "Switches chat mode, and saves it. Signal: `onChatModeChange(mode)`.",
      ({ keybinds }, mode) => keybinds.setChatMode(mode),
    ),
    field(
      "chatMode: ChatMode",
      "The chat mode in force.",
      ({ keybinds }) => keybinds.chatMode,
      ({ keybinds }, _, mode) => keybinds.setChatMode(mode),
    ),
    field(
      "reservedKeys: table<string,boolean>",
      "The keys that `Keybind.new` refuses.",
      ({ keybinds }) =>
        LuaTable.of(
          Object.fromEntries(
            keybinds.reservedKeys.map((keys) => [bytesOf(printSequence(keys)), true]),
          ),
        ),
    ),
    field(
      "defaultKeybinds: table<string,table>",
      "What `getAction` gives for each action, by `category_action`.",
      ({ keybinds, bridge, vm }) => {
        const table = new LuaTable();
        for (const action of keybinds.listed) {
          vm.meter.spend(20);
          if (action.options.definedByUser) continue;
          table.set(bytesOf(`${action.category}_${action.name}`), bridge.toLua(describe(action)));
        }
        return table;
      },
    ),
  ],
};
