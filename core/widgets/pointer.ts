import { centerOf, contains, ORIGIN, type Point } from "../base/geometry.ts";
import { FOCUS_REASON, focusWithAncestors } from "./focus.ts";
import type { PointerState, Surroundings } from "./ports.ts";
import { STATE } from "./state_flags.ts";
import { refreshStates } from "./states.ts";
import { widgetsAt } from "./tree.ts";
import type { Widget } from "./widget.ts";

export const MOUSE_BUTTON = { No: 0, Left: 1, Right: 2, Mid: 3 } as const;
export const WHEEL = { Up: 1, Down: 2 } as const;

const DOUBLE_CLICK_MS = 200;
const DRAG_DISTANCE = 4;

/** The mouse: hover, clicks, dragging and the wheel. */
export class Pointer implements PointerState<Widget> {
  position = ORIGIN;
  lastClickPosition = ORIGIN;
  hovered: Widget | undefined;
  pressed: Widget | undefined;
  dragged: Widget | undefined;
  /** The widget that has grabbed the mouse. */
  grabber: Widget | undefined;
  readonly buttons = new Set<number>();
  readonly #ui: Pick<Surroundings<Widget>, "clock" | "root">;
  readonly #clickTimes = new WeakMap<Widget, number>();
  #reconsidering = false;

  constructor(ui: Pick<Surroundings<Widget>, "clock" | "root">) {
    this.#ui = ui;
  }

  reconsider(widget: Widget): void {
    if (this.#reconsidering) return;
    if (widget !== this.hovered && !contains(widget.rect, this.position)) return;
    this.#reconsidering = true;
    this.#ui.clock.soon(() => {
      this.#reconsidering = false;
      this.#updateHover();
    });
  }

  release(widget: Widget): void {
    if (this.grabber === widget) this.grabber = undefined;
    if (this.pressed === widget) this.pressed = undefined;
    if (this.dragged === widget) this.dragged = undefined;
    this.reconsider(widget);
  }

  move(position: Point): void {
    const { position: from, pressed, lastClickPosition: start } = this;
    const moved = { x: position.x - from.x, y: position.y - from.y };
    this.position = position;
    const isFar = Math.hypot(position.x - start.x, position.y - start.y) >= DRAG_DISTANCE;
    if (pressed?.draggable && !this.dragged && isFar && pressed.emit("onDragEnter", start)) {
      this.dragged = pressed;
      refreshStates(pressed);
    }
    this.#updateHover();
    if (this.dragged?.emit("onDragMove", position, moved)) return;
    const under = widgetsAt(this.#top, position).filter((widget) => !widget.has(STATE.disabled));
    const listeners = new Set([...pressed ? [pressed] : [], ...under, this.#top]);
    [...listeners].some((widget) => widget.emit("onMouseMove", position, moved));
  }

  /** @param target Stands in for whatever is under the pointer. */
  down(button: number, target = this.#solidWidget(this.#top)): void {
    this.buttons.add(button);
    const isLeft = button === MOUSE_BUTTON.Left;
    if (isLeft) {
      this.lastClickPosition = this.position;
      this.#setPressed(target?.has(STATE.disabled) ? undefined : target);
    }
    this.#path(target, this.#top).some((widget) => {
      focusWithAncestors(widget, FOCUS_REASON.Mouse);
      return (isLeft && this.#doubleClicks(widget)) ||
        widget.emit("onMousePress", this.position, button);
    });
  }

  up(button: number, target?: Widget): void {
    this.buttons.delete(button);
    const { position, pressed } = this;
    const isLeft = button === MOUSE_BUTTON.Left;
    const dropped = isLeft && this.#drop();
    if (!dropped) {
      const path = this.#path(target ?? this.#solidWidget(this.#top), this.#top);
      [...new Set([...pressed ? [pressed] : [], ...path])]
        .some((widget) => widget.emit("onMouseRelease", position, button));
    }
    if (!isLeft || !this.pressed) return;
    this.#setPressed(undefined);
    const isInside = pressed === target || contains(pressed!.rect, position);
    if (!dropped && isInside && !pressed!.has(STATE.disabled)) pressed!.emit("onClick", position);
  }

  wheel(direction: number): void {
    const { root } = this.#ui;
    this.#path(this.#solidWidget(root), root)
      .some((widget) => widget.emit("onMouseWheel", this.position, direction));
  }

  /** Clicks the middle of a widget, whatever lies over it. A phantom passes the click up. */
  click(widget: Widget, button: number = MOUSE_BUTTON.Left): void {
    this.move(centerOf(widget.rect));
    const solid = widget.lineage.find(({ phantom }) => !phantom);
    const target = solid?.lineage.includes(this.#top) ? solid : undefined;
    this.down(button, target);
    this.up(button, target);
  }

  get #top(): Widget {
    return this.grabber ?? this.#ui.root;
  }

  #solidWidget(top: Widget): Widget | undefined {
    return widgetsAt(top, this.position).find(({ phantom }) => !phantom);
  }

  /** Who hears a mouse event: the target and its ancestors up to `top`, but no disabled one. */
  #path(target: Widget | undefined, top: Widget): Widget[] {
    const lineage = target?.lineage ?? [top];
    return lineage.slice(0, lineage.indexOf(top) + 1)
      .filter((widget) => widget === top || !widget.has(STATE.disabled));
  }

  #doubleClicks(widget: Widget): boolean {
    const { now } = this.#ui.clock;
    const isSecond = now - (this.#clickTimes.get(widget) ?? -Infinity) <= DOUBLE_CLICK_MS;
    this.#clickTimes.set(widget, isSecond ? -Infinity : now);
    return isSecond && widget.emit("onDoubleClick", this.position);
  }

  /** Ends a drag. Returns whether the dragged widget took the release. */
  #drop(): boolean {
    const { dragged, position } = this;
    if (!dragged) return false;
    this.dragged = undefined;
    const receiver = widgetsAt(this.#ui.root, position)
      .find((widget) => widget.emit("onDrop", dragged, position));
    refreshStates(dragged);
    return dragged.emit("onDragLeave", receiver, position);
  }

  #setPressed(widget: Widget | undefined): void {
    const previous = this.pressed;
    this.pressed = widget;
    [widget, previous].forEach(refreshStates);
  }

  #updateHover(): void {
    const under = this.#solidWidget(this.#ui.root);
    const previous = this.hovered;
    const next = under?.has(STATE.disabled) ? undefined : under;
    if (next === previous) return;
    this.hovered = next;
    for (const widget of [previous, next]) {
      refreshStates(widget);
      if (widget && !widget.destroyed) widget.emit("onHoverChange", widget === next);
    }
  }
}
