import { loginAs } from "../../game/commands.ts";
import type { HostCore } from "../../host/host_core.ts";
import { type Action, CHAT_MODES, type ChatMode } from "../../keybinds/action.ts";
import { printSequence } from "../../keybinds/keys/sequence.ts";
import type { KeybindSystem } from "../../keybinds/system.ts";
import { tapStroke } from "../../keybinds/typing.ts";
import type { Widget } from "../../widgets/widget.ts";

export const PAUSE_MS = 2000;
export const SURVEYOR = "Surveyor, knight";

export interface KeyResults {
  readonly fired: number;
  /** The titles of the actions that did not get their key. */
  readonly silent: string[];
}

/** An action is known by this, because a key may reload the modules and make all actions anew. */
function labelOf(keybinds: KeybindSystem, action: Action): string {
  const keys = CHAT_MODES.map((mode) => printSequence(keybinds.keysOf(action, mode).primary));
  return `${action.title} (${keys.find(Boolean)})`;
}

function modeWithKey(keybinds: KeybindSystem, action: Action): ChatMode | undefined {
  if (action.bindings.length === 0) return undefined;
  return CHAT_MODES.find((mode) => keybinds.keysOf(action, mode).primary.length > 0);
}

/** Presses each action's key with its widget focused, and counts those that got it. */
export function pressEveryKey(core: HostCore): KeyResults {
  const { keybinds, game, ui } = core.parts;
  const pressable = () => keybinds.keymap.all.filter((action) => modeWithKey(keybinds, action));
  const ran = new Set<string>();
  keybinds.keyboard.traceListeners.add((trace) => {
    for (const action of trace.ran) ran.add(labelOf(keybinds, action));
  });
  const pressed: string[] = [];
  for (const label of new Set(pressable().map((action) => labelOf(keybinds, action)))) {
    if (!game.isOnline) loginAs(game, SURVEYOR);
    core.wait(PAUSE_MS);
    const action = pressable().find((action) => labelOf(keybinds, action) === label);
    // An earlier key has closed its window, or switched the client to other keys.
    if (!action) continue;
    pressed.push(label);
    keybinds.setChatMode(modeWithKey(keybinds, action)!);
    ui.grabKeyboard(action.bindings[0]?.scope as Widget);
    for (const stroke of keybinds.keysOf(action).primary) tapStroke(keybinds, stroke);
    ui.grabKeyboard(undefined);
  }
  const silent = pressed.filter((label) => !ran.has(label));
  return { fired: pressed.length - silent.length, silent };
}
