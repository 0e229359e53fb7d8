import { runKeys } from "../../keybinds/commands/keys.ts";
import { printError, printLine } from "../terminal/output.ts";
import type { Call } from "./options.ts";
import { withScriptedHost } from "./run.ts";

/** Standard output holds only the answer, so what modules print goes to standard error. */
export function keys(call: Call): Promise<boolean> {
  return withScriptedHost(call, { onPrint: printError }, ({ parts: { keybinds, loader } }) => {
    loader.onLeftovers = () => {};
    const lines = runKeys(keybinds, call.words, call);
    if (keybinds.save()) lines.forEach(printLine);
  });
}
