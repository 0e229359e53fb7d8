/** Gamepads have no events for their buttons, so they are polled while one is plugged in. */

/** By their numbers in the standard mapping. */
const BUTTONS = ("A B X Y LeftBumper RightBumper LeftTrigger RightTrigger Back Start LeftStick " +
  "RightStick Up Down Left Right 16 17 18 19").split(" ");
const AXES = ["LeftStick", "RightStick"].flatMap((stick) =>
  [["Left", "Right"], ["Up", "Down"]].map((ways) => ways.map((way) => stick + way))
);
const STICK_THRESHOLD = 0.6;
const MAX_RAW = { buttons: 32, axes: 8 };

type Pad = Pick<Gamepad, "axes"> & { mapping?: string; buttons: readonly { pressed: boolean }[] };

/**
 * Without the standard mapping nothing says which button is which, so they go by number.
 *
 * @param rest Its axes when it was first seen: a trigger or a throttle rests at one end.
 */
export function pressedOn(
  { mapping = "standard", buttons, axes }: Pad,
  rest: readonly number[],
): string[] {
  const isStandard = mapping === "standard";
  const buttonNames = isStandard ? BUTTONS : numbered(MAX_RAW.buttons, (n) => `Button${n}`);
  const axisNames = isStandard
    ? AXES
    : numbered(MAX_RAW.axes, (n) => [`Axis${n}Minus`, `Axis${n}Plus`]);
  const tilted = axisNames.flatMap((ways, i) => {
    const tilt = axes[i] ?? 0;
    const isAtRest = !isStandard && Math.abs(tilt - (rest[i] ?? 0)) <= STICK_THRESHOLD;
    return Math.abs(tilt) > STICK_THRESHOLD && !isAtRest ? [ways[tilt < 0 ? 0 : 1]] : [];
  });
  return [...buttonNames.filter((_, i) => buttons[i]?.pressed), ...tilted].map((name) =>
    `Gamepad${name}`
  );
}

function numbered<Name>(length: number, nameOf: (n: number) => Name): Name[] {
  return Array.from({ length }, (_, n) => nameOf(n));
}

/** Returns the function that ends it, and releases what is held. */
export function watchGamepads(onChange: (name: string, phase: "down" | "up") => void): () => void {
  let held = new Set<string>();
  let frame = 0;
  const rests = new Map<string, readonly number[]>();
  const pressedNames = () =>
    new Set(
      navigator.getGamepads().flatMap((pad) => {
        if (!pad) return [];
        const id = `${pad.index} ${pad.id}`;
        if (!rests.has(id)) rests.set(id, [...pad.axes]);
        return pressedOn(pad, rests.get(id)!);
      }),
    );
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
