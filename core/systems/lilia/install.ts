import type { SystemServices } from "../system.ts";
import { connectButtons } from "./buttons.ts";
import { ENGINE } from "./engine.ts";
import { HOOK, Hooks } from "./hooks.ts";
import { LILIA } from "./keybinds.ts";
import { Stored } from "./stored.ts";

export function installLilia(
  { vm, bridge, log, app, callers, keybinds, keys, endpoints }: SystemServices,
): void {
  const hooks = new Hooks(callers);
  const stored = new Stored(keybinds, bridge);
  const context = { vm, log, callers, keybinds, keys, endpoints, stored, hooks };
  bridge.install(context, ...LILIA);
  bridge.install(vm, ...ENGINE);
  bridge.install(hooks, HOOK);
  connectButtons(context);
  app.onStarted.push(() => hooks.run("InitializedKeybinds"));
}
