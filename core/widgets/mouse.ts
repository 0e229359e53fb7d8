import type { Clock } from "../base/clock/clock.ts";
import { centerOf, type Point } from "../base/geometry.ts";
import { keyCode } from "../keybinds/keys/codes.ts";
import { strokeOf } from "../keybinds/keys/sequence.ts";
import type { KeybindSystem } from "../keybinds/system.ts";
import { buttonHearers, solidWidgetAt } from "./hit_test.ts";
import { MOUSE_BUTTON, type Pointer, WHEEL } from "./pointer.ts";
import type { Widget } from "./widget.ts";

/** Each button as a key that can be bound, and as the widgets know it, if they do. */
export const BUTTONS = {
  left: { key: "MouseLeft", number: MOUSE_BUTTON.Left },
  middle: { key: "MouseMiddle", number: MOUSE_BUTTON.Mid },
  right: { key: "MouseRight", number: MOUSE_BUTTON.Right },
  back: { key: "MouseBack", number: MOUSE_BUTTON.No },
  forward: { key: "MouseForward", number: MOUSE_BUTTON.No },
} as const;

/** A button of the mouse. */
export type MouseButton = keyof typeof BUTTONS;

/** The first step of a drag: far enough to begin one. */
const NUDGE = 4;

/**
 * The one way in for the page, scripts, the console and tests. An event goes to the widgets and to
 * what is bound to it, and what they queue runs before the next.
 */
export class Mouse {
  /** Given once there are keybinds, which are made after the widgets. */
  keybinds: KeybindSystem | undefined;

  constructor(private readonly clock: Clock, private readonly pointer: Pointer) {}

  get position(): Point {
    return this.pointer.position;
  }

  move(position: Point): void {
    this.pointer.move(position);
    this.clock.settle();
  }

  /** @param target Stands in for whatever is under the pointer. */
  down(button: MouseButton, target?: Widget): void {
    const { key, number } = BUTTONS[button];
    if (number) this.pointer.down(number, target);
    this.pressIfBound(keyCode(key));
    this.clock.settle();
  }

  up(button: MouseButton, target?: Widget): void {
    const { key, number } = BUTTONS[button];
    if (number) this.pointer.up(number, target);
    this.keybinds?.keyboard.up(keyCode(key));
    this.clock.settle();
  }

  /** @param notches Down is positive. */
  wheel(notches: number): void {
    const code = keyCode(notches < 0 ? "WheelUp" : "WheelDown");
    for (let i = 0; i < Math.abs(notches); i++) {
      this.pointer.wheel(notches < 0 ? WHEEL.Up : WHEEL.Down);
      this.pressIfBound(code);
      this.keybinds?.keyboard.up(code);
      this.clock.settle();
    }
  }

  /** Clicks the middle of a widget, whatever lies over it. */
  click(widget: Widget, button: MouseButton = "left"): void {
    const target = this.aimAt(widget);
    this.down(button, target);
    this.up(button, target);
  }

  /** No click before these two counts, however little time has passed since. */
  doubleClick(widget: Widget): void {
    for (const link of widget.lineage) link.clickTime = undefined;
    const target = this.aimAt(widget);
    for (let i = 0; i < 2; i++) {
      this.down("left", target);
      this.up("left", target);
    }
  }

  /** Takes a widget by its middle, and lets go at a point. */
  drag(widget: Widget, to: Point): void {
    this.down("left", this.aimAt(widget));
    const { x, y } = this.position;
    const distance = Math.hypot(to.x - x, to.y - y);
    if (distance > NUDGE * 2) {
      const part = (length: number) => Math.round(length * (NUDGE + 1) / distance);
      this.move({ x: x + part(to.x - x), y: y + part(to.y - y) });
    }
    this.move(to);
    this.up("left");
  }

  /** Moves to its middle. Returns the widget if a real click there would go to another. */
  private aimAt(widget: Widget): Widget | undefined {
    this.move(centerOf(widget.rect));
    const { receiver, position } = this.pointer;
    if (!widget.lineage.includes(receiver)) return undefined;
    const solid = solidWidgetAt(receiver, position);
    const isUnderChild = solid?.parent?.lineage.includes(widget);
    return isUnderChild || !buttonHearers(receiver, position).includes(widget) ? widget : undefined;
  }

  /** Otherwise a click would be a key to `onKeyDown`, and break a sequence. */
  private pressIfBound(code: number): void {
    const keyboard = this.keybinds?.keyboard;
    if (keyboard?.wants(strokeOf(code, keyboard.modifiers))) keyboard.down(code, "");
  }
}
