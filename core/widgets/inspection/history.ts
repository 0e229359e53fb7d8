import type { OtmlNode } from "../../base/otml/node.ts";
import type { Place } from "../../base/problems/problem.ts";
import { type Anchor, anchorsOf } from "../layout/anchor_layout.ts";
import { PROPERTIES } from "../properties.ts";
import type { Widget } from "../widget.ts";
import { partsOf, partsSetBy } from "./parts.ts";

const ANCHOR_METHODS = new Set(["addAnchor", "fill", "centerIn"]);
const STYLE_METHODS = new Set(["applyStyle", "mergeStyle", "setStyleFromNode"]);
/** What also changes with no call on the widget: by typing, by a sibling's lock and so on. */
const UNSTEADY = new Set(["text", "visible", "enabled", "on", "checked"]);

export interface Call {
  readonly method: string;
  readonly place: Place | undefined;
}

/** A line of a style, a call from Lua, or the user in the inspector. */
export type Setting = OtmlNode | Call | "edit";

interface Past {
  readonly settings: Map<string, Setting>;
  /** What the unsteady properties were once they had been set. */
  readonly values: Map<string, unknown>;
  anchors?: Map<Anchor, Setting>;
  /** The newest of the calls that do not say by their name what they set. */
  anchorCall?: Call;
  styleCall?: Call;
}

/** What last set each property of each widget. A host has one only while it is inspected. */
export class SettingHistory {
  private readonly pasts = new Map<Widget, Past>();
  /** Those on which a call is setting an unsteady property. It is read once the call is over. */
  private readonly unread = new Set<Widget>();

  /** @param lastMissed The serial number of the last widget that was made before it. */
  constructor(private readonly lastMissed: number) {}

  /** Whether it has seen all of a widget's life. */
  covers(widget: Widget): boolean {
    return widget.serial > this.lastMissed;
  }

  /** A line of a style has been applied. One with no file is from a table in Lua. */
  styled(widget: Widget, node: OtmlNode): void {
    const setting = node.file === "" ? this.pasts.get(widget)?.styleCall ?? node : node;
    if (node.tag.startsWith("anchors.") && setting !== node) this.claimAnchors(widget, setting);
    this.record(widget, node.tag, setting);
  }

  edited(widget: Widget, tag: string): void {
    if (tag.startsWith("anchors.")) this.claimAnchors(widget, "edit");
    this.record(widget, tag, "edit");
  }

  /** Lua is about to call a method. */
  calling(widget: Widget, method: string): void {
    const names = partsSetBy(method);
    const sets = names.length > 0 || ANCHOR_METHODS.has(method) || STYLE_METHODS.has(method);
    if (!sets || widget.destroyed) return;
    const call = { method, place: widget.ui.scripting.callerPlace() };
    const past = this.pastOf(widget);
    if (STYLE_METHODS.has(method)) past.styleCall = call;
    if (names.length === 0) this.settleAnchors(widget);
    if (ANCHOR_METHODS.has(method)) past.anchorCall = call;
    for (const name of names) {
      past.settings.set(name, call);
      if (!UNSTEADY.has(name)) continue;
      past.values.delete(name);
      if (this.unread.size === 0) widget.ui.clock.soon(() => this.readValues());
      this.unread.add(widget);
    }
  }

  forget(widget: Widget): void {
    this.pasts.delete(widget);
    this.unread.delete(widget);
  }

  /** Undefined if nothing is known to have given it the value that it has now. */
  settingOf(widget: Widget, name: string): Setting | undefined {
    const past = this.pasts.get(widget);
    const hasChanged = past?.values.has(name) && past.values.get(name) !== valueOf(widget, name);
    return hasChanged ? undefined : past?.settings.get(name);
  }

  settingOfAnchor(widget: Widget, anchor: Anchor): Setting | undefined {
    this.settleAnchors(widget);
    return this.pasts.get(widget)?.anchors?.get(anchor);
  }

  /** Gives the anchors that Lua's last call has added to that call. */
  settleAnchors(widget: Widget): void {
    const past = this.pasts.get(widget);
    if (!past?.anchorCall) return;
    this.claimAnchors(widget, past.anchorCall);
    past.anchorCall = undefined;
  }

  private claimAnchors(widget: Widget, setting: Setting): void {
    const past = this.pastOf(widget);
    const unplaced = anchorsOf(widget).filter(({ place }) => !place?.file);
    past.anchors = new Map(
      unplaced.map((anchor) => [anchor, past.anchors?.get(anchor) ?? setting]),
    );
  }

  private record(widget: Widget, tag: string, setting: Setting): void {
    if (widget.destroyed) return;
    const { settings, values } = this.pastOf(widget);
    for (const name of partsOf(tag)) {
      settings.set(name, setting);
      if (UNSTEADY.has(name)) values.set(name, valueOf(widget, name));
    }
  }

  private readValues(): void {
    for (const widget of this.unread) {
      const { settings, values } = this.pastOf(widget);
      for (const name of UNSTEADY) {
        if (settings.has(name) && !values.has(name)) values.set(name, valueOf(widget, name));
      }
    }
    this.unread.clear();
  }

  private pastOf(widget: Widget): Past {
    return this.pasts.getOrInsertComputed(
      widget,
      () => ({ settings: new Map(), values: new Map() }),
    );
  }
}

/** The widget's own value. Lua's `isVisible` and `isEnabled` take in its ancestors' too. */
export function valueOf(widget: Widget, name: string): unknown {
  if (name === "visible" || name === "enabled") return widget[name];
  return PROPERTIES.get(name)!.get(widget);
}
