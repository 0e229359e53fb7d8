import {
  grow,
  hasArea,
  keepInside,
  NO_RECT,
  ORIGIN,
  type Rect,
  sameRect,
  sameSize,
  type Sides,
  type Size,
  union,
} from "../base/geometry.ts";
import type { KeyEvent, Phase } from "../keybinds/action.ts";
import type { KeyDisplay } from "../keybinds/associations.ts";
import { ChildList } from "./child_list.ts";
import { Look } from "./look.ts";
import type { ChildLayout, Markup, Styling, Surroundings } from "./ports.ts";
import { NO_LIMIT, type SizeLimits, withinLimits } from "./size_limits.ts";
import { STATE } from "./state_flags.ts";
import { Caption } from "./text/caption.ts";
import { pressInField } from "./text/editing_keys.ts";
import type { TextEditor } from "./text/text_editor.ts";

export const AUTO_FOCUS = { None: 0, First: 1, Last: 2 } as const;

function coverOf(children: readonly Widget[]): Rect | undefined {
  let cover: Rect | undefined;
  for (const child of children) {
    if (!child.visible || !hasArea(child.rect)) continue;
    cover = cover ? union(cover, child.marginRect) : child.marginRect;
  }
  return cover;
}

/** One node of the interface. The painter, front ends and tests read it. */
export class Widget implements KeyDisplay, SizeLimits {
  parent: Widget | undefined;
  /** Only `tree.ts` changes it. */
  readonly childList = new ChildList<Widget>();
  order = 0;
  /** Whether a child's style may depend on `$alternate`. Otherwise that state is not kept up. */
  hasStripes = false;
  /** Whether a child's size may be in percent. */
  hasRelativeChildren = false;
  /** Whether it or a descendant is known to have an `onGeometryChange`. */
  hearsMoves = false;
  destroyed = false;
  /** `file:line` of its own OTUI entry, or else of the Lua that made it. */
  madeAt = "";
  /** Its own settings. The states also take in those of its ancestors. */
  visible = true;
  enabled = true;
  states = 0;

  focusable = true;
  lastFocusReason: number | undefined;
  focusedChild: Widget | undefined;
  lockedChildren: readonly Widget[] = [];
  autoFocus: number = AUTO_FOCUS.Last;
  autoRepeatDelay = 500;
  /** The pointer passes through it. */
  phantom = false;
  draggable = false;
  /** When a left press began what may become a double click. */
  clickTime: number | undefined;
  clickPosition = ORIGIN;

  fixedSize = false;

  minSize: Size = NO_LIMIT;
  maxSize: Size = NO_LIMIT;
  virtualOffset = ORIGIN;
  readonly margin: Sides = { top: 0, right: 0, bottom: 0, left: 0 };
  readonly padding: Sides = { top: 0, right: 0, bottom: 0, left: 0 };
  readonly look: Look = new Look(this);
  readonly caption: Caption;
  readonly style: Styling;
  editor: TextEditor | undefined;
  markup: Markup | undefined;
  /** Its children are shown and reached by the pointer outside it too. */
  spills = false;

  private currentId: string;
  private currentRect = NO_RECT;
  private childLayout: ChildLayout<Widget> | undefined;
  private listChangesSeen = 0;
  private isAnnouncementQueued = false;

  /** @param engineClass The class of the engine that made it, beneath any classes in Lua. */
  constructor(
    readonly ui: Surroundings<Widget>,
    readonly serial: number,
    readonly engineClass = "UIWidget",
  ) {
    this.currentId = serial === 0 ? "root" : `widget${serial}`;
    this.caption = new Caption(this, ui.fonts.default);
    this.style = ui.newStyling(this);
  }

  get id(): string {
    return this.currentId;
  }

  get children(): readonly Widget[] {
    return this.childList.all;
  }

  /** Its place among its parent's children, from 0. */
  get index(): number {
    return this.parent?.childList.indexOf(this) ?? 0;
  }

  get rect(): Rect {
    this.catchUp();
    return this.currentRect;
  }

  get layout(): ChildLayout<Widget> | undefined {
    return this.childLayout;
  }

  /** Itself, then its ancestors. */
  get lineage(): Widget[] {
    return [this, ...this.parent?.lineage ?? []];
  }

  get paddingRect(): Rect {
    return grow(this.rect, this.padding, -1);
  }

  get marginRect(): Rect {
    return grow(this.rect, this.margin);
  }

  /** What its visible children cover, and at least as large as its inside. */
  get childrenRect(): Rect {
    const inside = this.paddingRect;
    const cover = this.childLayout?.isLong ? this.childLayout.cover : coverOf(this.children);
    if (!cover) return inside;
    const { x, y, width, height } = cover;
    return { x, y, width: Math.max(width, inside.width), height: Math.max(height, inside.height) };
  }

  get takesText(): boolean {
    return this.editor?.editable ?? false;
  }

  has(state: number): boolean {
    return (this.states & state) !== 0;
  }

  /** Fires a signal. Returns whether a handler took it. */
  emit(signal: string, ...args: unknown[]): boolean {
    return this.ui.scripting.emit(this, signal, args);
  }

  /** Says that it looks different now. */
  repaint(): void {
    this.ui.changed?.add(this);
  }

  /** Its children, bottom first, less some that cannot be in an area. */
  childrenNear(area: Rect): readonly Widget[] {
    return this.childLayout?.childrenNear(area) ?? this.children;
  }

  /** Takes the place that a long list around it may have given it meanwhile. */
  catchUp(): void {
    if (this.listChangesSeen === this.ui.listChanges) return;
    this.listChangesSeen = this.ui.listChanges;
    this.parent?.catchUp();
    this.parent?.layout?.catchUp(this);
  }

  childById(id: string): Widget | undefined {
    return this.childList.byId(id);
  }

  setId(id: string): void {
    const old = this.currentId;
    if (id === old) return;
    this.currentId = id;
    this.repaint();
    this.parent?.childList.renamed(this, old);
    this.parent?.layout?.renamed(this, old);
    this.emit("onIdChange", id);
  }

  setLayout(layout: ChildLayout<Widget> | undefined): void {
    this.childLayout?.attach(undefined);
    this.childLayout = layout;
    layout?.attach(this);
  }

  /** Changes some of x, y, width and height. */
  reshape(changes: Partial<Rect>): boolean {
    const old = this.rect;
    const { x = old.x, y = old.y, width = old.width, height = old.height } = changes;
    const rect = withinLimits({ x, y, width, height }, this);
    if (sameRect(rect, old) || this.destroyed) return false;
    this.currentRect = rect;
    this.repaint();
    this.parent?.layout?.invalidate(this);
    this.updateLayout();
    if (!this.isAnnouncementQueued) {
      this.isAnnouncementQueued = true;
      this.ui.clock.soon(() => this.announceGeometry(old));
    }
    this.ui.pointer.reconsider(this);
    return true;
  }

  bindRectToParent(): void {
    if (this.parent) this.reshape(keepInside(this.rect, this.parent.paddingRect));
  }

  /** What the engine does by itself after a move or a resize. What HTML lays out may overflow. */
  pullIn(): void {
    if (!this.markup || !this.parent?.markup) this.bindRectToParent();
  }

  /** Places its children now. Its own place follows with the next events, as in the client. */
  updateLayout(): void {
    this.markup?.boxChanged();
    this.childLayout?.update();
    this.parent?.layout?.updateLater();
  }

  /** To be called when something that its parent's layout reads has changed. */
  updateParentLayout(): void {
    this.markup?.boxChanged();
    this.parent?.layout?.invalidate(this);
    (this.parent ?? this).updateLayout();
  }

  /** Sets or clears one state. Returns whether it changed. */
  setState(state: number, on: boolean): boolean {
    if (this.has(state) === on) return false;
    this.states ^= state;
    if (this.editor) this.repaint();
    this.style.statesChanged(state);
    return true;
  }

  setChecked(checked: boolean): void {
    if (!this.setState(STATE.checked, checked)) return;
    this.showCheckMark();
    this.emit("onCheckChange", checked);
  }

  /** The stock check box draws its box as a child, which no `$checked` block can reach. */
  showCheckMark(): void {
    this.childById("checkBoxMark")?.setState(STATE.on, this.has(STATE.checked));
  }

  hasOwnHandlers(phase: Phase): boolean {
    return this.editor !== undefined || this.ui.scripting.keys.hasHandlers(this, phase);
  }

  offerKey(event: KeyEvent, runBindings: () => boolean): boolean {
    const { ui, editor } = this;
    if (ui.scripting.keys.offer(this, event, runBindings)) return true;
    if (!editor || event.phase !== "press") return false;
    const passFocus = (step: 1 | -1) => ui.passFocus(this, step);
    return pressInField(editor, event, { clipboard: ui.clipboard, passFocus });
  }

  listen(phase: Phase): void {
    this.ui.scripting.keys.listen(this, phase);
  }

  offerText(text: string): boolean {
    if (!this.editor) return this.emit("onKeyText", text);
    if (!this.editor.editable) return false;
    this.editor.insert(text);
    return true;
  }

  showKeys(labels: readonly [string, string], current: number): void {
    ["keyCombo", "altKeyCombo"].forEach((id, i) => {
      const label = findById(this, id);
      label?.caption.setText(labels[i]);
      label?.setState(STATE.on, i === current);
    });
  }

  private hearMoves(): void {
    const { parent } = this;
    this.hearsMoves = true;
    if (parent?.layout?.isLong) parent.layout.invalidate(this);
    if (parent && !parent.hearsMoves) parent.hearMoves();
  }

  private announceGeometry(old: Rect): void {
    const { rect } = this;
    this.isAnnouncementQueued = false;
    if (this.destroyed || sameRect(old, rect)) return;
    this.editor?.showCursor();
    if (this.caption.wraps && !sameSize(old, rect)) this.caption.update();
    // The client pulls in anchored children too. Their anchors then put those edges back.
    if (!this.childLayout?.isLong) {
      for (const child of [...this.children]) if (!child.has(STATE.hidden)) child.pullIn();
    }
    if (!this.hearsMoves && this.ui.scripting.hasHandler(this, "onGeometryChange")) {
      this.hearMoves();
    }
    this.emit("onGeometryChange", old, rect);
  }
}

/** A child comes before any deeper match. */
export function findById(widget: Widget, id: string): Widget | undefined {
  const own = widget.childById(id);
  if (own) return own;
  for (const child of widget.children) {
    const found = findById(child, id);
    if (found) return found;
  }
}
