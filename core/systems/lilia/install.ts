import type { SystemServices } from "../system.ts";
import { HOOK, Hooks } from "./hooks.ts";
import { LILIA } from "./keybinds.ts";
import { Stored } from "./stored.ts";

export function installLilia(
  { bridge, log, app, callers, keybinds, keys, endpoints }: SystemServices,
): void {
  const hooks = new Hooks(callers);
  const stored = new Stored(keybinds, bridge);
  bridge.install({ log, keybinds, keys, endpoints, stored, hooks }, ...LILIA);
  bridge.install(hooks, HOOK);
  app.onStarted.push(() => hooks.run("InitializedKeybinds"));
}
