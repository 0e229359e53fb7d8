/** Keybinds as objects: `Keybind:create` and what `KeybindManager:getKeybindByName` returns. */
import { bytesOf } from "../../base/text/bytes.ts";
import type { Owner } from "../../loader/owner.ts";
import { fieldsOf } from "../../loader/signals.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { LuaTable } from "../../lua/table.ts";
import type { LuaFunction, LuaValue } from "../../lua/values.ts";
import { type Action, CHAT_OFF, CHAT_ON, keysByMode, type Phase } from "../action.ts";
import type { KeyDisplay } from "../associations.ts";
import { printSequence } from "../keys/sequence.ts";
import { Keybind } from "../public/keybind.ts";
import { type KeybindsContext, membersOf } from "./context.ts";
import { ALWAYS_LISTED } from "./manager.ts";

type Handle = Keybind<KeyDisplay>;

const BINDERS: Record<Phase, string> = {
  down: "bindKeyDown",
  up: "bindKeyUp",
  press: "bindKeyPress",
};

/** Runs the object's `callback` with its `args`, as they are when the key is pressed. */
function fire(context: KeybindsContext, keybind: Handle, owner: Owner): boolean | undefined {
  const fields = fieldsOf(context.bridge.wrap(keybind));
  const name = fields.get("callbackName");
  const callback = fields.get("callback") ??
    context.vm.index(context.vm.globals.get("KB_CALLBACKS"), name);
  if (callback === undefined) {
    context.log.once("warning", `[${keybind.category}: ${keybind.name}] has no callback`);
    return undefined;
  }
  const args = fields.get("args");
  const values = args instanceof LuaTable
    ? Array.from({ length: args.length }, (_, i) => args.get(i + 1))
    : [];
  return context.keys.call(callback, values, owner);
}

function bindCallback(
  context: KeybindsContext,
  action: Action,
  keybind: Handle,
  phase: Phase,
): void {
  const owner = context.callers.owner();
  context.keys.bind(
    action,
    [{ phase, run: () => fire(context, keybind, owner) }],
    context.bridge.wrap(keybind),
  );
}

/** Keeps a module's own binding function in step with the keybind's key. */
function bindThrough(
  context: KeybindsContext,
  action: Action,
  keybind: Handle,
  bind: LuaFunction,
  unbind: LuaFunction,
): void {
  const { keybinds, bridge, vm } = context;
  const owner = context.callers.owner();
  const callback = vm.native("callback", () => {
    const isMuted = keybinds.muters.size > 0 && !action.resistsMute;
    return isMuted ? undefined : fire(context, keybind, owner);
  });
  const bindTo = (keys: string) => {
    const previous = sync.boundKeys;
    if (keys === previous) return;
    sync.boundKeys = keys;
    const args = (text: string) => [bytesOf(text), callback, bridge.toLua(keybind.bindToWidget)];
    if (previous) context.callers.invoke(unbind, args(previous), owner);
    if (keys) context.callers.invoke(bind, args(keys), owner);
  };
  const sync = () => {
    const isActive = action.activeModes.includes(keybinds.chatMode);
    bindTo(isActive ? printSequence(keybinds.keysOf(action).primary) : "");
  };
  // As a field, where a checkpoint can reach it.
  sync.boundKeys = "";
  // A binding without handlers ends this when the keybind is unbound or removed.
  const binding = context.keys.bind(action, [], LuaTable.list([bind, unbind]));
  const release = binding.onWithdrawn!;
  binding.onWithdrawn = () => {
    release();
    keybinds.listeners.delete(sync);
    bindTo("");
  };
  keybinds.listeners.add(sync);
  sync();
}

export const KEYBIND_CREATE: TableDeclaration<KeybindsContext> = {
  name: "Keybind",
  doc: "Keybinds as objects.",
  members: [
    membersOf<undefined>().method(
      "create(index?: integer, category: string, name: string, keyCombo?: keys, altKeyCombo?: keys, callback?: any, ...): KeybindObject?",
      "Declares a keybind, which fires once it is activated. A string names a function in `KB_CALLBACKS`.",
      (
        context,
        _,
        position,
        category,
        name,
        chatOn = [],
        chatOff = [],
        callback,
        ...args: LuaValue[]
      ) => {
        const primary = { [CHAT_ON]: chatOn, [CHAT_OFF]: chatOff };
        const defaults = keysByMode((mode, slot) => slot === "primary" ? primary[mode] : []);
        const owner = context.keys.declarer();
        const action = context.keybinds.declare(owner, category, name, defaults, { position });
        if (!action) return undefined;
        action.activeModes = [];
        context.keys.adopt(action);
        const keybind = context.keys.manager.getKeybindByName(name, category)!;
        const fields = fieldsOf(context.bridge.wrap(keybind));
        fields.set(typeof callback === "string" ? "callbackName" : "callback", callback);
        fields.set("args", LuaTable.list(args));
        bindCallback(context, action, keybind, "down");
        return keybind;
      },
    ),
  ],
};

const { field, method } = membersOf<Handle>();

export const KEYBIND_OBJECT: TableDeclaration<KeybindsContext> = {
  name: "KeybindObject",
  doc: "One action. `keyCombo` is its primary key with chat on, and `altKeyCombo` with chat off; " +
    "`<none>` is no key. Without a chat mode, a method acts on both.",
  isAnonymous: true,
  matches: (value) => value instanceof Keybind,
  members: [
    ...([
      "name",
      "category",
      "categoryName",
      "displayName",
      "tooltip",
      "keyCombo",
      "altKeyCombo",
      "defaultKeyCombo",
      "defaultAltKeyCombo",
    ] as const)
      .map((key) => field(`${key}: string`, "Read-only.", (_, k) => k[key])),
    field("defaultIndex: integer?", "Its place in its category.", (_, k) => k.defaultIndex),
    field("active: boolean", "Whether it can fire.", (_, k) => k.active),
    field(
      "forbiddenWithModifiers: boolean",
      "Whether it refuses modifiers.",
      (_, k) => k.forbiddenWithModifiers,
      (_, k, on) => k.setForbiddenWithModifiers(on),
    ),
    field(
      "resistsMute: boolean",
      "Whether it fires while keybinds are muted.",
      (_, k) => k.resistsMute,
      (_, k, on) => k.setMuteResistance(on),
    ),
    field(
      "bindToWidget: UIWidget",
      "The widget that must have the focus.",
      (_, k) => k.bindToWidget,
      (_, k, widget) => k.setWidgetToBindTo(widget),
    ),
    method("activate(mode?: ChatMode)", "Lets it fire.", (_, k, mode) => k.activate(mode)),
    method(
      "deactivate(mode?: ChatMode)",
      "Keeps it from firing.",
      (_, k, mode) => k.deactivate(mode),
    ),
    method("bind(mode?: ChatMode)", "The same as `activate`.", (_, k, mode) => k.activate(mode)),
    method(
      "unbind(mode?: ChatMode)",
      "The same as `deactivate`.",
      (_, k, mode) => k.deactivate(mode),
    ),
    method(
      "validate(keyCombo: string, altKeyCombo: string): boolean",
      "Whether it could have these keys.",
      (_, k, on, off) => k.validate(on, off),
    ),
    method(
      "update(keyCombo?: string, altKeyCombo?: string): boolean",
      "Rebinds it, and takes the keys from any action that has them.",
      (_, k, on, off) => k.update(on ?? k.keyCombo, off ?? k.altKeyCombo),
    ),
    method("reset(mode?: ChatMode)", "Puts back its default keys.", (_, k, mode) => k.reset(mode)),
    method("clear(mode?: ChatMode)", "Leaves it with no key.", (_, k, mode) => k.clear(mode)),
    method(
      "remove(decache?: boolean)",
      "Deletes it. With `decache`, the user's keys go too.",
      (_, k, decache) => k.remove(decache),
    ),
    method(
      "cache(): boolean",
      "Writes the profile now, and not after the work at hand.",
      ({ keybinds }) => keybinds.save(),
    ),
    method("decache()", "Forgets the user's keys for it.", (_, k) => k.reset()),
    method(
      "updateWidgets()",
      "Shows its keys on its associated widgets, as every change does.",
      (_, k) => k.updateWidgets(),
    ),
    method(
      "getDefaultKeycombo(mode: ChatMode): string",
      "Its default primary key.",
      (_, k, mode) => k.getDefaultKeycombo(mode),
    ),
    method(
      "setDefaultKeyCombo(keyCombo: string, altKeyCombo: string)",
      "Changes its defaults.",
      (_, k, on, off) => k.setDefaultKeyCombo(on, off),
    ),
    method(
      "setDefaultKeycombo(keyCombo: string, altKeyCombo: string)",
      "The same.",
      (_, k, on, off) => k.setDefaultKeyCombo(on, off),
    ),
    method(
      "setWidgetToBindTo(widget?: UIWidget)",
      "Makes it fire only while that widget has the focus.",
      (_, k, widget) => k.setWidgetToBindTo(widget),
    ),
    method(
      "setForbiddenWithModifiers(on: boolean)",
      "Makes it refuse modifiers.",
      (_, k, on) => k.setForbiddenWithModifiers(on),
    ),
    method(
      "setMuteResistance(on: boolean)",
      "Lets it fire while keybinds are muted.",
      (_, k, on) => k.setMuteResistance(on),
    ),
    method(
      "setBindMechanisms(bind: function, unbind: function)",
      "Chooses when it fires, by one of `g_keyboard`'s pairs, or binds it through functions of your own.",
      (context, keybind, bind, unbind) => {
        const action = context.keys.require(keybind.category, keybind.name);
        const keyboard = context.bridge.tables.get("g_keyboard")!;
        const phase = (Object.keys(BINDERS) as Phase[]).find((p) =>
          keyboard.get(BINDERS[p]) === bind
        );
        for (const binding of action.bindings) context.keybinds.keymap.unbind(binding);
        if (phase) bindCallback(context, action, keybind, phase);
        else bindThrough(context, action, keybind, bind, unbind);
      },
    ),
    method("injectAsOption()", ALWAYS_LISTED, () => {}),
  ],
};
