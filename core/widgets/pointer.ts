import { contains, ORIGIN, type Point } from "../base/geometry.ts";
import { FOCUS_REASON, focusWithAncestors } from "./focus.ts";
import type { FocusLoan } from "./focus_loan.ts";
import { buttonHearers, linkAt, moveHearers, solidWidgetAt, widgetsAt } from "./hit_test.ts";
import type { PointerState, Surroundings } from "./ports.ts";
import { STATE } from "./state_flags.ts";
import { refreshStates } from "./states.ts";
import { TEXT_EVENT } from "./text/caption.ts";
import type { Widget } from "./widget.ts";

export const MOUSE_BUTTON = { No: 0, Left: 1, Right: 2, Mid: 3 } as const;
export const WHEEL = { Up: 1, Down: 2 } as const;

const DOUBLE_CLICK_MS = 200;
const DRAG_DISTANCE = 4;

/** Offers an event to each in turn, until one takes it. */
function offer(hearers: readonly Widget[], takes: (widget: Widget) => boolean): void {
  for (const widget of hearers) if (!widget.destroyed && takes(widget)) return;
}

function unlessDisabled(widget: Widget | undefined): Widget | undefined {
  return widget?.has(STATE.disabled) ? undefined : widget;
}

/** The mouse: hover, clicks, dragging and the wheel, event by event as in the client. */
export class Pointer implements PointerState<Widget> {
  position = ORIGIN;
  hovered: Widget | undefined;
  pressed: Widget | undefined;
  dragged: Widget | undefined;
  allHovered: readonly Widget[] = [];
  allPressed: readonly Widget[] = [];
  /** The widget that has grabbed the mouse. */
  grabber: Widget | undefined;
  readonly buttons = new Set<number>();
  private reconsidering = false;
  private hoveredLink: { widget: Widget; words: string } | undefined;

  constructor(
    private readonly ui: Pick<Surroundings<Widget>, "clock" | "root">,
    private readonly focusLoan: FocusLoan,
  ) {}

  /** The widget that gets the buttons and the moves, with its descendants. */
  get receiver(): Widget {
    return this.grabber ?? this.ui.root;
  }

  reconsider(widget: Widget): void {
    if (contains(widget.rect, this.position)) this.updateHoverSoon();
  }

  release(widget: Widget): void {
    if (this.grabber === widget) this.grabber = undefined;
    if (this.pressed === widget) this.pressed = undefined;
    if (this.allPressed.includes(widget)) {
      this.allPressed = this.allPressed.filter((other) => other !== widget);
    }
    if (this.dragged === widget) this.dragged = undefined;
    if (this.hovered === widget) this.updateHoverSoon();
  }

  move(position: Point): void {
    const from = this.position;
    const moved = { x: position.x - from.x, y: position.y - from.y };
    this.position = position;
    this.startDrag(from);
    this.updateHover();
    this.updateHoveredLink();
    if (this.dragged?.emit("onDragMove", position, moved)) return;
    const hears = (widget: Widget) =>
      widget.emit("onMouseMove", position, moved) ||
      (widget.has(STATE.pressed) && (widget.editor?.dragTo(position) ?? false));
    if (this.pressed && hears(this.pressed)) return;
    offer(moveHearers(this.receiver, position), hears);
  }

  /** @param target Stands in for whatever is under the pointer. */
  down(button: number, target?: Widget): void {
    const { position, receiver } = this;
    this.buttons.add(button);
    if (button === MOUSE_BUTTON.Left && !receiver.has(STATE.hidden)) {
      const solid = target
        ? target.lineage.find(({ phantom, parent }) => !phantom && parent)
        : solidWidgetAt(receiver, position);
      this.setPressed(unlessDisabled(solid), true, target);
    }
    const hearers = this.hearers(target);
    if (!hearers.includes(this.focusLoan.field!)) this.focusLoan.end();
    offer(hearers, (widget) => {
      focusWithAncestors(widget, FOCUS_REASON.Mouse);
      if (widget.takesText && widget.focusable) this.focusLoan.lendTo(widget);
      return this.press(widget, button);
    });
  }

  up(button: number, target?: Widget): void {
    this.buttons.delete(button);
    const isLeft = button === MOUSE_BUTTON.Left;
    const dropped = isLeft && this.drop();
    if (!dropped) {
      const { pressed, position } = this;
      const others = this.hearers(target).filter((widget) => widget !== pressed);
      const hearers = pressed ? [pressed, ...others] : others;
      offer(hearers, (widget) => widget.emit("onMouseRelease", position, button));
    }
    if (isLeft) this.setPressed(undefined, !dropped, target);
  }

  /** No grab holds the wheel. */
  wheel(direction: number): void {
    const { position } = this;
    const hearers = buttonHearers(this.ui.root, position);
    offer(hearers, (widget) => widget.emit("onMouseWheel", position, direction));
  }

  private hearers(target: Widget | undefined): Widget[] {
    const { receiver } = this;
    const lineage = target?.lineage ?? [];
    if (lineage.includes(receiver)) return lineage.slice(0, lineage.indexOf(receiver) + 1);
    return buttonHearers(receiver, this.position);
  }

  private press(widget: Widget, button: number): boolean {
    const { position } = this;
    if (button !== MOUSE_BUTTON.Left) return widget.emit("onMousePress", position, button);
    const { now } = this.ui.clock;
    const { editor, clickTime } = widget;
    if (clickTime !== undefined && now - clickTime <= DOUBLE_CLICK_MS) {
      if (widget.emit("onDoubleClick", position) || editor?.offerSelectAll()) return true;
      widget.clickTime = undefined;
    } else widget.clickTime = now;
    widget.clickPosition = position;
    if (widget.emit("onMousePress", position, button)) return true;
    editor?.pressAt(position);
    return editor !== undefined;
  }

  /** The click comes before the states change, so its handler finds the widget still pressed. */
  private setPressed(
    widget: Widget | undefined,
    clicks: boolean,
    target: Widget | undefined,
  ): void {
    const previous = this.allPressed;
    this.pressed = widget;
    this.allPressed = this.sharing(widget, target);
    for (const each of clicks ? previous.toReversed() : []) {
      const isInside = contains(each.rect, this.position) || target?.lineage.includes(each);
      if (isInside && !each.destroyed && !each.has(STATE.disabled)) this.click(each);
    }
    for (const each of [...this.allPressed, ...previous]) refreshStates(each, STATE.pressed);
  }

  /** In HTML, all the elements under the pointer are hovered and pressed together. Topmost first. */
  private sharing(widget: Widget | undefined, target?: Widget): Widget[] {
    if (!widget) return [];
    return widget.markup ? this.hearers(target).filter(({ markup }) => markup) : [widget];
  }

  private click(widget: Widget): void {
    const { position } = this;
    const words = widget.caption.listensTo & TEXT_EVENT.click ? linkAt(widget, position) : "";
    if (words !== "") widget.emit("onTextClick", words, position);
    widget.emit("onClick", position);
  }

  /** @param from Where the pointer was before this move. */
  private startDrag(from: Point): void {
    const { pressed, position } = this;
    if (!pressed?.draggable || this.dragged === pressed) return;
    const start = pressed.clickPosition;
    if (Math.hypot(position.x - start.x, position.y - start.y) < DRAG_DISTANCE) return;
    this.drop();
    if (!pressed.emit("onDragEnter", from) || pressed.destroyed) return;
    this.dragged = pressed;
    refreshStates(pressed, STATE.dragging);
  }

  /** Ends a drag. Returns whether the dragged widget took the release. */
  private drop(): boolean {
    const { dragged, position } = this;
    if (!dragged) return false;
    this.dragged = undefined;
    const receiver = widgetsAt(this.ui.root, position)
      .find((widget) => !widget.destroyed && widget.emit("onDrop", dragged, position));
    const isTaken = dragged.emit("onDragLeave", receiver, position);
    refreshStates(dragged, STATE.dragging);
    return isTaken;
  }

  private updateHoveredLink(): void {
    const { hovered: widget, position } = this;
    const listens = widget && widget.caption.listensTo & TEXT_EVENT.hover;
    const words = listens ? linkAt(widget, position) : "";
    const previous = this.hoveredLink;
    if (previous?.widget === widget && previous?.words === words) return;
    this.hoveredLink = widget && words !== "" ? { widget, words } : undefined;
    if (previous?.widget.destroyed === false) {
      previous.widget.emit("onTextHoverChange", previous.words, false);
    }
    if (words !== "") widget?.emit("onTextHoverChange", words, true);
  }

  private updateHoverSoon(): void {
    if (this.reconsidering) return;
    this.reconsidering = true;
    this.ui.clock.soon(() => {
      this.reconsidering = false;
      this.updateHover();
    });
  }

  private updateHover(): void {
    const previous = this.allHovered;
    this.hovered = unlessDisabled(solidWidgetAt(this.ui.root, this.position));
    const next = this.sharing(this.hovered);
    this.allHovered = next;
    const left = previous.filter((widget) => !next.includes(widget));
    const entered = next.filter((widget) => !previous.includes(widget));
    for (const widget of [...left, ...entered]) {
      if (widget.destroyed) continue;
      refreshStates(widget, STATE.hover);
      // The client's text field keeps this event to itself.
      if (!widget.editor) widget.emit("onHoverChange", entered.includes(widget));
    }
  }
}
