/** Gamepads have no events for their buttons, so they are polled while one is plugged in. */

/** By their numbers in the standard mapping. */
const BUTTONS = ("A B X Y LeftBumper RightBumper LeftTrigger RightTrigger Back Start LeftStick " +
  "RightStick Up Down Left Right 16 17 18 19").split(" ");
const AXES = ["LeftStick", "RightStick"].flatMap((stick) =>
  [["Left", "Right"], ["Up", "Down"]].map((ways) => ways.map((way) => stick + way))
);
const STICK_THRESHOLD = 0.6;

function pressedNames(): Set<string> {
  const names = navigator.getGamepads().flatMap((pad) => [
    ...BUTTONS.filter((_, i) => pad?.buttons[i]?.pressed),
    ...AXES.flatMap((ways, i) => {
      const tilt = pad?.axes[i] ?? 0;
      return Math.abs(tilt) > STICK_THRESHOLD ? ways[tilt < 0 ? 0 : 1] : [];
    }),
  ]);
  return new Set(names.map((name) => `Gamepad${name}`));
}

/** Returns the function that ends it, and releases what is held. */
export function watchGamepads(onChange: (name: string, phase: "down" | "up") => void): () => void {
  let held = new Set<string>();
  let frame = 0;
  const show = (now: Set<string>) => {
    const before = held;
    held = now;
    for (const name of before.difference(now)) onChange(name, "up");
    for (const name of now.difference(before)) onChange(name, "down");
  };
  const poll = () => {
    cancelAnimationFrame(frame);
    show(document.hasFocus() ? pressedNames() : new Set());
    if (navigator.getGamepads().some(Boolean)) frame = requestAnimationFrame(poll);
  };
  addEventListener("gamepadconnected", poll);
  poll();
  return () => {
    removeEventListener("gamepadconnected", poll);
    cancelAnimationFrame(frame);
    show(new Set());
  };
}
