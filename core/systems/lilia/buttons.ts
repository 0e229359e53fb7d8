/** The hooks `PlayerButtonDown` and `PlayerButtonUp`, in both directions. */
import { enumOfKeyCode, keyCodeOfEnum } from "../../keybinds/keys/key_enum.ts";
import type { LiliaContext } from "./keybinds.ts";

const EVENTS = { down: "PlayerButtonDown", up: "PlayerButtonUp" } as const;

export function connectButtons(context: LiliaContext): void {
  const { keybinds, endpoints, hooks } = context;
  keybinds.keyboard.keyListeners.add((phase, code) => {
    if (!hooks.has(EVENTS[phase])) return;
    hooks.run(EVENTS[phase], [endpoints.relay?.localPlayer(), enumOfKeyCode(code)]);
  });
  for (const phase of ["down", "up"] as const) {
    hooks.defaults.set(EVENTS[phase], ([, key]) => runKeybinds(context, phase, Number(key)));
  }
}

/** Lilia dispatches from these hooks, so a module that runs one presses Lilia's keybinds. */
function runKeybinds({ keybinds, stored }: LiliaContext, phase: "down" | "up", key: number): void {
  const event = { phase, code: keyCodeOfEnum(key), modifiers: 0, ticks: 0 };
  for (const [action, entry] of [...stored.actions]) {
    if (key === 0 || entry.get("value") !== key) continue;
    for (const handler of action.bindings.flatMap(({ handlers }) => handlers)) {
      if (handler.phase === phase) handler.run(event, keybinds.focus.root);
    }
  }
}
