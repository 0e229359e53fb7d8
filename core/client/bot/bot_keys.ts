/** A config's hotkeys, and the keys that switch its macros, as actions. */
import { messageOf } from "../../base/problems/errors.ts";
import type { Log } from "../../base/problems/log.ts";
import { textOf } from "../../base/text/bytes.ts";
import { Action, onlyKey, type Phase } from "../../keybinds/action.ts";
import { parseSequence } from "../../keybinds/keys/sequence.ts";
import type { KeybindSystem } from "../../keybinds/system.ts";
import type { Owner } from "../../loader/owner.ts";
import { LuaTable } from "../../lua/table.ts";
import type { LuaValue } from "../../lua/values.ts";

const PHASES: readonly Phase[] = ["down", "press", "up"];
/** The chat line nearly always has the focus, and `game_bot` hears a letter all the same. */
const OPTIONS = { hearsTyping: true };

/** The name of the function in `hooks.lua` that acts on a macro or a hotkey. */
type Hook = "toggleMacro" | "runHotkey";
type Run = (hook: Hook, entry: LuaTable, phase: Phase) => void;

interface BotKey {
  readonly hook: Hook;
  readonly entry: LuaTable;
  readonly keys: string;
}

function tablesIn(list: LuaValue): [LuaValue, LuaTable][] {
  const entries = list instanceof LuaTable ? list.entries() : [];
  return entries.filter((pair): pair is [typeof pair[0], LuaTable] => pair[1] instanceof LuaTable);
}

function keysOf(context: LuaTable): BotKey[] {
  const macros = tablesIn(context.get("_macros"))
    .filter(([, macro]) => macro.get("switch") && macro.get("hotkey"))
    .map(([, entry]): BotKey => ({
      hook: "toggleMacro",
      entry,
      keys: String(entry.get("hotkey")),
    }));
  const hotkeys = tablesIn(context.get("_hotkeys"))
    .map(([keys, entry]): BotKey => ({ hook: "runHotkey", entry, keys: String(keys) }));
  return [...macros, ...hotkeys];
}

/** They are hard-coded keys, which share a key with the client's own as they do in the client. */
export class BotKeys {
  private readonly keybinds: KeybindSystem;
  private readonly log: Log;
  private readonly owner: Owner;
  private readonly run: Run;
  private readonly declared = new Map<LuaTable, { keys: string; action: Action | undefined }>();

  constructor({ keybinds, log }: { keybinds: KeybindSystem; log: Log }, owner: Owner, run: Run) {
    this.keybinds = keybinds;
    this.log = log;
    this.owner = owner;
    this.run = run;
  }

  /** A config may add and change keys at any time. With no config, all are removed. */
  sync(context: LuaTable | undefined): void {
    const wanted = new Map((context ? keysOf(context) : []).map((key) => [key.entry, key]));
    for (const [entry, { keys, action }] of this.declared) {
      if (wanted.get(entry)?.keys === keys) continue;
      if (action) this.keybinds.remove(action);
      this.declared.delete(entry);
    }
    for (const [entry, key] of wanted) {
      if (this.declared.has(entry)) continue;
      this.declared.set(entry, { keys: key.keys, action: this.declare(key) });
    }
  }

  private declare({ hook, entry, keys }: BotKey): Action | undefined {
    const { keymap, focus: { root } } = this.keybinds;
    const owner = this.owner;
    let sequence;
    try {
      sequence = parseSequence(textOf(keys));
    } catch (error) {
      this.log.once("warning", { during: `In ${owner.name}`, cause: messageOf(error) });
      return undefined;
    }
    const given = textOf(String(entry.get("name") || "")) || undefined;
    const name = keymap.hardCoded.nameFor(owner, sequence, root, "down", given);
    const action = new Action(owner, owner.name, name, onlyKey(sequence), OPTIONS, true);
    const handlers = PHASES.map((phase) => ({
      phase,
      run: () => {
        this.run(hook, entry, phase);
        return undefined;
      },
    }));
    keymap.add(action);
    keymap.bind(action, owner, root, handlers);
    for (const phase of PHASES) root.listen(phase);
    this.keybinds.changed();
    return action;
  }
}
