/** What a widget needs of the parts that are built on top of it. `Widget` stands for its class. */
import type { Clock } from "../base/clock/clock.ts";
import type { Family } from "../base/family.ts";
import type { Rect } from "../base/geometry.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import type { Log } from "../base/problems/log.ts";
import type { Place } from "../base/problems/problem.ts";
import type { KeyEvent, Phase } from "../keybinds/action.ts";
import type { Images } from "./images/images.ts";
import type { Fonts } from "./text/fonts.ts";

/** What widgets need from a scripting language. */
export interface WidgetScripting<Widget> {
  readonly keys: KeyScripting<Widget>;
  readonly code: StyleScripting<Widget>;
  emit(widget: Widget, signal: string, args: readonly unknown[]): boolean;
  /** The widget as scripts see it. */
  objectOf(widget: Widget): unknown;
  hasHandler(widget: Widget, signal: string): boolean;
  /** The line of the script that is running. */
  callerPlace(): Place | undefined;
  warnOfMissingImage(path: string, place?: Place): void;
}

/** The handlers that scripts have given a widget for keys. */
export interface KeyScripting<Widget> {
  hasHandlers(widget: Widget, phase: Phase): boolean;
  /** Puts the widget's bindings among the handlers of its key signal. */
  listen(widget: Widget, phase: Phase): void;
  offer(widget: Widget, event: KeyEvent, runBindings: () => boolean): boolean;
}

/** The code that styles run. */
export interface StyleScripting<Widget> {
  /** Whether a file is one of the client's own, whose mistakes are not the author's to mend. */
  isClients(file: string): boolean;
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

/** What places a widget's children. */
export interface ChildLayout<Widget> {
  readonly type: string;
  attach(owner: Widget | undefined): void;
  update(): void;
  updateLater(): void;
  /** Marks one child, or without one all of them, to be placed at the next update. */
  invalidate(child?: Widget): void;
  inserted(child: Widget): void;
  /** It has left that place, maybe only for another. */
  removed(child: Widget, index: number): void;
  /** Whether it moves children that are out of view only when they are asked for. */
  readonly isLong: boolean;
  /** Of a long one: what its visible children cover. */
  readonly cover: Rect | undefined;
  /** Of a long one: the children that may reach into an area. */
  childrenNear(area: Rect): readonly Widget[] | undefined;
  /** Of a long one: moves a child to where it has belonged since the last update. */
  catchUp(child: Widget): void;
  forget(child: Widget): void;
  renamed(child: Widget, oldId: string): void;
  /** Reads one OTUI setting. Returns whether it is one of this layout's. */
  applySetting(node: OtmlNode): boolean;
}

/** The style that one widget has. */
export interface Styling {
  /** Its properties, with every `!expression` replaced by its value. */
  readonly node: OtmlNode | undefined;
  set(style: OtmlNode): void;
  merge(extra: OtmlNode): void;
  apply(style: OtmlNode): OtmlNode;
  dependsOn(states: number): boolean;
  statesChanged(states: number): void;
}

/** What a widget that was made from HTML has besides. */
export interface Markup {
  /** The characters of its attributes, for the heap limit. */
  readonly attributesLength: number;
  /** Reads one property of a style. Returns whether it has dealt with it. */
  applyProperty(node: OtmlNode): boolean;
  /** New text, with its white space as the widget is to keep it. */
  shapeText(text: string): string;
  /** Its rectangle, margin or padding may have changed. */
  boxChanged(): void;
  textChanged(): void;
  childrenChanged(): void;
}

/** What the pointer means for the states of widgets. */
export interface PointerState<Widget> {
  readonly hovered: Widget | undefined;
  readonly pressed: Widget | undefined;
  readonly dragged: Widget | undefined;
  /** `hovered` and `pressed`, each with the widgets that share its state. */
  readonly allHovered: readonly Widget[];
  readonly allPressed: readonly Widget[];
  /** A widget has moved, come or gone, so another may now be under the pointer. */
  reconsider(widget: Widget): void;
}

/** What all widgets of one host share. */
export interface Surroundings<Widget> {
  readonly clock: Clock;
  readonly log: Log;
  readonly scripting: WidgetScripting<Widget>;
  readonly root: Widget;
  readonly pointer: PointerState<Widget>;
  readonly fonts: Fonts;
  readonly images: Images;
  readonly family: Family;
  clipboard: string;
  /** Grows whenever a long list may have moved children without telling them. */
  listChanges: number;
  /** While a front end shows the widgets, those that it has yet to paint again. */
  readonly changed: Set<Widget> | undefined;
  /** While widgets are inspected, it is told of each line of a style that has been applied. */
  readonly history: { styled(widget: Widget, node: OtmlNode): void } | undefined;
  /** Logs a failure. */
  report(error: unknown): void;
  focusChain(): readonly Widget[];
  focusMoved(): void;
  /** Gives the focus to the next or the previous sibling, as Tab does. */
  passFocus(from: Widget, step: 1 | -1): void;
  /** The widget is destroyed. */
  release(widget: Widget): void;
  newStyling(widget: Widget): Styling;
}
