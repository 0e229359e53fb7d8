import type { Clock } from "../base/clock/clock.ts";
import type { Focus, KeyEvent, Phase } from "../keybinds/action.ts";
import type { Log } from "../base/problems/log.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import { FileError, isPlainError, messageOf } from "../base/problems/problem.ts";
import { DEFAULT_FONT, Font } from "./font.ts";
import { NO_RECT, type Size } from "../base/geometry.ts";
import { Pointer } from "./pointer.ts";
import { refreshStates } from "./states.ts";
import { isDeclaration, Styles } from "./styles.ts";
import { TextEditor } from "./text_editor.ts";
import { destroy, insertChild } from "./tree.ts";
import { Widget } from "./widget.ts";

export const ROOT_SIZE: Size = { width: 800, height: 600 };

/** What widgets need from a scripting language. */
export interface WidgetScripting {
  emit(widget: Widget, signal: string, args: readonly unknown[]): boolean;
  hasKeyHandlers(widget: Widget, phase: Phase): boolean;
  offerKey(widget: Widget, event: KeyEvent, runBindings: () => boolean): boolean;
  /** Makes a widget of a class such as `UIButton`. */
  instantiate(className: string): Widget;
  /** The value of a `!tag: expression`. */
  evaluate(node: OtmlNode): string;
  /** Sets `@onSignal: code`. */
  setHandler(widget: Widget, node: OtmlNode): void;
  /** Sets `&field: expression`. */
  setField(widget: Widget, node: OtmlNode): void;
  /** The properties that the widget's class reads for itself, as far as that is known. */
  ownProperties(widget: Widget, node: OtmlNode): readonly string[] | "any";
}

export interface UiServices {
  readonly clock: Clock;
  readonly log: Log;
  readonly scripting: WidgetScripting;
  imageSize(path: string): Size | undefined;
  /** Logs a failure. */
  report(error: unknown): void;
  onDestroyed(widget: Widget): void;
  onFocusMoved(): void;
}

/** The widget tree of one host. */
export class Ui implements Focus {
  readonly clock: Clock;
  readonly log: Log;
  readonly scripting: WidgetScripting;
  readonly imageSize: UiServices["imageSize"];
  readonly report: UiServices["report"];
  readonly styles = new Styles();
  /** The imported fonts, by name. */
  readonly fonts = new Map<string, Font>();
  defaultFont = new Font(DEFAULT_FONT);
  readonly pointer: Pointer = new Pointer(this);
  readonly root: Widget = new Widget(this, 0);
  /** The host's own clipboard. It is not the system's. */
  clipboard = "";
  readonly window = { title: "othost", isFullscreen: false };
  /** How many widgets exist, the root apart. */
  count = 0;
  readonly #services: UiServices;
  #keyboardGrabber: Widget | undefined;
  #chain: Widget[] | undefined;
  #made = 0;

  constructor(services: UiServices) {
    ({
      clock: this.clock,
      log: this.log,
      scripting: this.scripting,
      imageSize: this.imageSize,
      report: this.report,
    } = this.#services = services);
    refreshStates(this.root);
    this.root.reshape(ROOT_SIZE);
  }

  get keyboardGrabber(): Widget | undefined {
    return this.#keyboardGrabber;
  }

  grabKeyboard(widget: Widget | undefined): void {
    this.#keyboardGrabber = widget;
    this.focusMoved();
  }

  focusChain(): readonly Widget[] {
    if (this.#chain) return this.#chain;
    const chain = [this.#keyboardGrabber ?? this.root];
    for (let child; (child = chain[0].focusedChild) && child.visible && child.enabled;) {
      chain.unshift(child);
    }
    return this.#chain = chain;
  }

  focusMoved(): void {
    this.#chain = undefined;
    this.#services.onFocusMoved();
  }

  /** The size of the file behind a widget's `image-source`. */
  textureSize({ look }: Widget): Size {
    const path = look.get("image-source");
    return (path ? this.imageSize(String(path)) : undefined) ?? NO_RECT;
  }

  /** A widget with no parent and no style. */
  newWidget(engineClass = "UIWidget"): Widget {
    const widget = new Widget(this, ++this.#made, engineClass);
    if (engineClass === "UITextEdit") widget.editor = new TextEditor(widget);
    this.count++;
    return widget;
  }

  release(widget: Widget): void {
    this.count--;
    if (this.#keyboardGrabber === widget) this.grabKeyboard(undefined);
    this.pointer.release(widget);
    this.#services.onDestroyed(widget);
  }

  /** Builds the widget that a node describes, with its children. What was built stays on error. */
  build(node: OtmlNode, parent: Widget | undefined): Widget {
    const style = this.styles.require(node.tag, node).mergedWith(node);
    const widget = this.#instantiate(style.get("__class")?.text ?? "UIWidget", parent, node);
    if (node.file) widget.madeAt = `${node.file}:${node.line}`;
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

  #instantiate(className: string, parent: Widget | undefined, node: OtmlNode): Widget {
    let widget: Widget | undefined;
    try {
      widget = this.scripting.instantiate(className);
      if (parent) insertChild(parent, widget);
      return widget;
    } catch (error) {
      if (widget) destroy(widget);
      throw isPlainError(error) && node.file ? new FileError(node, messageOf(error)) : error;
    }
  }
}
