import type { Clock } from "../base/clock/clock.ts";
import type { Family } from "../base/family.ts";
import { NO_SIZE, type Size } from "../base/geometry.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import { FileError, fileErrorAt, isPlainError } from "../base/problems/errors.ts";
import type { Log } from "../base/problems/log.ts";
import { printPlace } from "../base/problems/problem.ts";
import type { Focus } from "../keybinds/action.ts";
import { FOCUS_REASON, focusNeighbour } from "./focus.ts";
import { FocusLoan } from "./focus_loan.ts";
import { type ImageFiles, Images } from "./images/images.ts";
import type { SettingHistory } from "./inspection/history.ts";
import { Mouse } from "./mouse.ts";
import { Painter } from "./paint/painter.ts";
import { Pointer } from "./pointer.ts";
import type { Styling, Surroundings, WidgetScripting } from "./ports.ts";
import { refreshStates } from "./states.ts";
import { isDeclaration, Styles } from "./styles.ts";
import { Fonts, type OutlineFiles } from "./text/fonts.ts";
import { TextEditor } from "./text/text_editor.ts";
import { destroy, insertChild } from "./tree.ts";
import { Widget } from "./widget.ts";
import { WidgetStyle } from "./widget_style.ts";

const ROOT_SIZE: Size = { width: 800, height: 600 };

const DRAGGABLE_CLASSES = ["UIItem", "UIMap"];

export interface UiServices extends ImageFiles, OutlineFiles {
  readonly clock: Clock;
  readonly log: Log;
  readonly scripting: WidgetScripting<Widget>;
  onDestroyed(widget: Widget): void;
  onFocusMoved(): void;
}

/** The widget tree of one host. */
export class Ui implements Focus, Surroundings<Widget> {
  readonly clock: Clock;
  readonly log: Log;
  readonly scripting: WidgetScripting<Widget>;
  readonly report: UiServices["report"];
  readonly styles = new Styles();
  readonly fonts: Fonts;
  readonly images: Images;
  readonly painter: Painter;
  listChanges = 0;
  changed: Set<Widget> | undefined;
  private readonly focusLoan = new FocusLoan();
  readonly pointer: Pointer = new Pointer(this, this.focusLoan);
  readonly mouse: Mouse;
  readonly root: Widget;
  /** They hear what is copied, and may pass it to the system's clipboard. */
  readonly copyListeners = new Set<(text: string) => void>();
  readonly window = { title: "othost", isFullscreen: false };
  /** How many widgets exist, the root apart. */
  count = 0;
  /** How many there have been. */
  made = 0;
  history: SettingHistory | undefined;
  private keyboardHolder: Widget | undefined;
  private chain: Widget[] | undefined;
  private copiedText = "";

  constructor(private readonly services: UiServices) {
    this.clock = services.clock;
    this.log = services.log;
    this.scripting = services.scripting;
    this.report = services.report;
    this.mouse = new Mouse(this.clock, this.pointer);
    this.fonts = new Fonts(services);
    this.images = new Images(services);
    this.painter = new Painter(this.clock, this.images);
    this.root = new Widget(this, 0);
    refreshStates(this.root);
    this.root.reshape(ROOT_SIZE);
  }

  get family(): Family {
    return this.styles.family;
  }

  /** What was last copied here, or pasted from outside. The system's clipboard is never read. */
  get clipboard(): string {
    return this.copiedText;
  }

  set clipboard(text: string) {
    this.copiedText = text;
    for (const listener of this.copyListeners) listener(text);
  }

  /** The user is about to paste this from the system's clipboard. */
  receiveClipboard(text: string): void {
    this.copiedText = text;
  }

  get keyboardGrabber(): Widget | undefined {
    return this.keyboardHolder;
  }

  grabKeyboard(widget: Widget | undefined): void {
    this.keyboardHolder = widget;
    this.focusMoved();
  }

  focusChain(): readonly Widget[] {
    if (this.chain) return this.chain;
    const chain = [this.keyboardHolder ?? this.root];
    let child = chain[0].focusedChild;
    while (child?.visible && child.enabled) {
      chain.unshift(child);
      child = child.focusedChild;
    }
    this.chain = chain;
    return chain;
  }

  focusMoved(): void {
    this.chain = undefined;
    this.services.onFocusMoved();
    if (this.focusLoan.field) this.clock.soon(() => this.focusLoan.review(this.focusChain()));
  }

  passFocus({ parent }: Widget, step: 1 | -1): void {
    if (parent) focusNeighbour(parent, step, FOCUS_REASON.Keyboard, true);
  }

  /** The size of the file behind a widget's `image-source`. */
  textureSize({ look }: Widget): Size {
    const path = look.get("image-source");
    return (path ? this.images.size(String(path)) : undefined) ?? NO_SIZE;
  }

  /** A widget with no parent and no style. */
  newWidget(engineClass = "UIWidget"): Widget {
    const widget = new Widget(this, ++this.made, engineClass);
    if (engineClass === "UITextEdit") widget.editor = new TextEditor(widget);
    widget.draggable = DRAGGABLE_CLASSES.includes(engineClass);
    this.count++;
    return widget;
  }

  newStyling(widget: Widget): Styling {
    return new WidgetStyle(widget, this.styles);
  }

  release(widget: Widget): void {
    this.count--;
    this.history?.forget(widget);
    if (this.keyboardHolder === widget) this.grabKeyboard(undefined);
    this.pointer.release(widget);
    this.services.onDestroyed(widget);
  }

  /** Builds the widget that a node describes, with its children. What was built stays on error. */
  build(node: OtmlNode, parent: Widget | undefined): Widget {
    const style = this.styles.require(node.tag, node).mergedWith(node);
    const widget = this.instantiate(style.get("__class")?.text ?? "UIWidget", parent, node);
    if (node.file) widget.madeAt = printPlace(node);
    widget.emit("onCreate");
    widget.style.set(style.copy(style.allChildren.filter(({ unique }) => unique)));
    for (const child of style.children) {
      if (!child.unique && !widget.destroyed) this.build(child, widget);
    }
    widget.showCheckMark();
    widget.emit("onSetup");
    return widget;
  }

  /** Declares a document's styles, and builds its one widget if it has one. */
  load(document: OtmlNode, parent: Widget | undefined, owner: unknown): Widget | undefined {
    for (const node of document.children.filter(isDeclaration)) this.styles.declare(node, owner);
    const [main, second] = document.children.filter((node) => !isDeclaration(node));
    const widget = main && this.build(main, parent);
    if (second) throw new FileError(second, "a file has one main widget, and this is a second");
    return widget;
  }

  private instantiate(className: string, parent: Widget | undefined, node: OtmlNode): Widget {
    let widget: Widget | undefined;
    try {
      widget = this.scripting.code.instantiate(className);
      if (parent) insertChild(parent, widget);
      return widget;
    } catch (error) {
      if (widget) destroy(widget);
      throw isPlainError(error) && node.file ? fileErrorAt(node, error) : error;
    }
  }
}
