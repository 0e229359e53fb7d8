import type { Clock } from "../../base/clock/clock.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import { type Place, printPlace } from "../../base/problems/problem.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import type { Loader } from "../../loader/loader.ts";
import type { Owner } from "../../loader/owner.ts";
import { absolutePath, MISSING_FILE_FIX } from "../../loader/paths.ts";
import { fieldsOf } from "../../loader/signals.ts";
import type { ObjectObserver } from "../../lua/bridge/bridge.ts";
import type { LuaUserdata, LuaValue } from "../../lua/values.ts";
import type { WidgetScripting } from "../ports.ts";
import { Ui } from "../ui.ts";
import { Widget } from "../widget.ts";
import { FocusHooks } from "./focus_hooks.ts";
import { handlersIn } from "./handlers_in.ts";
import { KeySignals, type KeySignalServices } from "./key_signals.ts";
import { StyleCode, type StyleCodeServices } from "./style_code.ts";
import { widgetIn } from "./widget_in.ts";
import { WidgetOwners } from "./widget_owners.ts";

const HARMLESS_WHEN_DESTROYED =
  /^(?:is[A-Z]|getId$|getParent$|getChildren$|getChildCount$|hasChild)/;

export interface LuaWidgetsServices extends KeySignalServices, StyleCodeServices {
  readonly clock: Clock;
  readonly loader: Loader;
}

/** Widgets as Lua objects, from their making to their end, and the signals that they fire. */
export class LuaWidgets implements WidgetScripting<Widget>, ObjectObserver {
  readonly ui: Ui;
  readonly keys: KeySignals;
  readonly code: StyleCode;
  readonly owners: WidgetOwners;
  /** False until Lua has a class for widgets. The root is made before that. */
  isReady = false;
  readonly destroyListeners = new Set<(widget: Widget) => void>();
  /** They hear each style that is applied, before Lua does. */
  readonly styleListeners = new Set<(widget: Widget, style: OtmlNode) => void>();
  private readonly focusHooks: FocusHooks;

  constructor(private readonly services: LuaWidgetsServices) {
    const { bridge, clock, log, callers, loader, files } = services;
    this.keys = new KeySignals(services);
    this.code = new StyleCode(services);
    this.ui = new Ui({
      clock,
      log,
      scripting: this,
      readImage: (path) => files.readImage(path),
      onBadImage: (file, why) =>
        log.once("warning", { place: { file }, cause: `cannot read the image: ${why}` }),
      hasFile: (path) => files.sources.kind(absolutePath(path)) === "file",
      readFile: (path) => files.sources.read(absolutePath(path)),
      report: (error) => callers.report(error),
      onDestroyed: (widget) => this.onDestroyed(widget),
      onFocusMoved: () => this.focusHooks.focusMoved(),
    });
    this.owners = new WidgetOwners(this.ui, bridge);
    this.focusHooks = new FocusHooks(this.ui, loader, this.owners);
  }

  create(engineClass: string): Widget {
    const owner = this.services.callers.owner();
    owner.checkRoom("widget");
    const widget = this.ui.newWidget(engineClass);
    const place = this.callerPlace();
    widget.madeAt = place ? printPlace(place) : "";
    this.owners.add(widget, owner);
    return widget;
  }

  ownerOf(widget: Widget | undefined): Owner | undefined {
    return this.owners.ownerOf(widget);
  }

  objectOf(widget: Widget): LuaUserdata {
    return this.services.bridge.wrap(widget);
  }

  beforeMethod(self: unknown, method: string): void {
    if (!(self instanceof Widget)) return;
    this.ui.history?.calling(self, method);
    // While its onDestroy runs it still has an owner, and may tidy up.
    if (!self.destroyed || this.ownerOf(self)) return;
    const place = this.callerPlace();
    if (place === undefined || HARMLESS_WHEN_DESTROYED.test(method)) return;
    const cause = `${method}() is called on the destroyed widget "${self.id}"`;
    this.services.log.once("warning", { place, cause });
  }

  onAssign(object: LuaUserdata, value: LuaValue): void {
    const widget = widgetIn(object);
    if (!widget) return;
    for (const slot of handlersIn(value)) {
      const author = slot.p.account as Owner | undefined;
      if (author && author !== this.ownerOf(widget)) {
        this.services.signals.noteAssignment(author, object);
      }
    }
  }

  emit(widget: Widget, signal: string, args: readonly unknown[]): boolean {
    if (!this.isReady) return false;
    const object = this.objectOf(widget);
    if (signal === "onStyleApply") this.onStyled(widget, args[1] as OtmlNode);
    const isSwapped = signal === "onGeometryChange" && this.ui.family.givesNewRectFirst;
    return this.services.signals.emit(object, signal, [
      object,
      ...isSwapped ? args.toReversed() : args,
    ]);
  }

  hasHandler(widget: Widget, signal: string): boolean {
    const { signals } = this.services;
    return this.isReady && signals.handlerOf(this.objectOf(widget), signal) !== undefined;
  }

  callerPlace(): Place | undefined {
    return this.services.vm.callerPlace();
  }

  warnOfMissingImage(path: string, place = this.callerPlace()): void {
    const cause = `there is no image ${path}`;
    this.services.log.once("warning", { place, cause, fix: MISSING_FILE_FIX });
  }

  private onStyled(widget: Widget, style: OtmlNode): void {
    const tooltip = style.get("tooltip");
    if (tooltip) fieldsOf(this.objectOf(widget)).set("tooltip", bytesOf(tooltip.text));
    for (const listener of this.styleListeners) listener(widget, style);
  }

  private onDestroyed(widget: Widget): void {
    this.owners.remove(widget);
    this.keys.forget(widget);
    const object = this.objectOf(widget);
    this.services.signals.release(object);
    for (const listener of this.destroyListeners) listener(widget);
    // As in the client, what Lua kept on the widget goes with it.
    object.fields = undefined;
  }
}
