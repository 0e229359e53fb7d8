import { bytesOf } from "../../base/text/bytes.ts";
import type { Action } from "../../keybinds/action.ts";
import { enumOfKeys } from "../../keybinds/keys/key_enum.ts";
import type { KeybindSystem } from "../../keybinds/system.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import type { LuaTable } from "../../lua/table.ts";

/** `lia.keybind.stored`, kept in step with the actions. */
export class Stored {
  readonly actions = new Map<Action, LuaTable>();
  private readonly listener = () => this.sync();

  constructor(private readonly keybinds: KeybindSystem, private readonly bridge: Bridge) {}

  /** From its first call on, it also follows every change of keys. */
  sync(): void {
    this.keybinds.listeners.add(this.listener);
    const stored = this.bridge.tableAt("lia.keybind.stored");
    stored.clear();
    for (const [action, entry] of this.actions) {
      const value = enumOfKeys(this.keybinds.keysOf(action).primary);
      entry.set("value", value);
      stored.set(bytesOf(action.name), entry);
      if (value !== 0) stored.set(value, bytesOf(action.name));
    }
  }
}
