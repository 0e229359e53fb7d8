/** Tells the host where the user's keys go, so that typing fires no global key. */
import type { PageFocus } from "./controls_protocol.ts";
import { subscribe, tell } from "./host.ts";

const OWN_FIELD = "dialog *, :read-write:not(.stage *)";
/** With the focus on nothing, the stage gets the keys. */
const STAGE = ".stage textarea, body:has(.stage)";

function currentFocus(): PageFocus {
  const focused = document.hasFocus() ? document.activeElement : null;
  if (focused?.matches(OWN_FIELD)) return "own field";
  return focused?.matches(STAGE) ? "stage" : "elsewhere";
}

export function reportFocus(): void {
  const report = () => tell("focus", currentFocus());
  // In the capture phase these are heard for every element, and for the window itself.
  addEventListener("focus", report, true);
  addEventListener("blur", report, true);
  subscribe("isConnected", report);
}
