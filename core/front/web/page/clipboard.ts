/** Joins the host's clipboard to the system's. The system's is read only when the user pastes. */
import { ask, host, subscribe, tell } from "./host.ts";
import { MAX_CLIPBOARD_LENGTH } from "./protocol.ts";

/** Copies that have not reached the system yet. Until they have, the host has the newer text. */
let underWay = 0;
let wasRefused = false;

async function whileCopying(work: Promise<unknown>, onFailure = () => {}): Promise<void> {
  underWay++;
  await work.catch(onFailure);
  underWay--;
}

subscribe("stage", () => {
  const copied = host.stage?.copied;
  if (copied === undefined || !document.hasFocus()) return;
  wasRefused = false;
  whileCopying(navigator.clipboard.writeText(copied), () => wasRefused = true);
});
// From here on the user may have copied something elsewhere.
addEventListener("blur", () => wasRefused = false);
addEventListener("copy", () => wasRefused = false);

/** To be called after a key that may copy. The host answers once it has sent what was copied. */
export function expectCopy(): void {
  whileCopying(ask("clipboard", null));
}

/** Gives the host what the user is pasting, unless it has something newer. */
export function offerPaste(text: string): void {
  if (underWay === 0 && !wasRefused) tell("clipboard", text.slice(0, MAX_CLIPBOARD_LENGTH));
}
