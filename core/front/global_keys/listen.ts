import type { KeybindSystem } from "../../keybinds/system.ts";
import type { ListenerLink } from "./link.ts";
import { OutsideKeys } from "./outside_keys.ts";

/** Fires a host's global keys until it is disposed of. */
export function listenGlobally(link: ListenerLink, keybinds: KeybindSystem): Disposable {
  const keys = new OutsideKeys(keybinds, (watch) => link.watch(watch));
  let isWanted = true;
  const follow = async () => {
    for await (const report of link.keys()) if (isWanted) keys.take(report);
    if (!isWanted) return;
    keys.stop();
    keybinds.log.error(
      "The listener has ended, so global keys work only while othost has the focus",
    );
  };
  follow();
  return {
    [Symbol.dispose]() {
      isWanted = false;
      keys.stop();
    },
  };
}
