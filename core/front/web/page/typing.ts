/** Tells the host when keys are meant for the page itself, so that no global key fires. */
import { subscribe, tell } from "./host.ts";

const TAKES_KEYS = "dialog *, :read-write:not(.stage *)";

export function reportTyping(): void {
  const report = () => {
    const isInField = document.activeElement?.matches(TAKES_KEYS) ?? false;
    tell("typing", isInField && document.hasFocus());
  };
  // In the capture phase these are heard for every element, and for the window itself.
  addEventListener("focus", report, true);
  addEventListener("blur", report, true);
  subscribe("isConnected", report);
}
