import type { Owner } from "../../loader/owner.ts";
import type { Emitter, EmitterKind } from "../../loader/signals.ts";
import type { Bridge } from "../../lua/bridge/bridge.ts";
import { descendantsOf, destroy } from "../tree.ts";
import type { Ui } from "../ui.ts";
import type { Widget } from "../widget.ts";
import { widgetIn } from "./widget_in.ts";

/** Which module each widget belongs to, and so goes with. */
export class WidgetOwners implements EmitterKind {
  private readonly entries = new Map<Widget, { owner: Owner; release(): void }>();

  constructor(private readonly ui: Ui, private readonly bridge: Bridge) {}

  add(widget: Widget, owner: Owner): void {
    const release = owner.own("widget", {
      keeps: this.bridge.wrap(widget),
      size: () => textBytesOf(widget),
      describe: () => this.ownerOf(widget.parent) === owner ? undefined : `the widget ${widget.id}`,
      dispose: () => destroy(widget.lineage.findLast((w) => this.ownerOf(w) === owner) ?? widget),
    });
    this.entries.set(widget, { owner, release });
  }

  remove(widget: Widget): void {
    this.entries.get(widget)?.release();
    this.entries.delete(widget);
  }

  ownerOf(widget: Widget | undefined): Owner | undefined {
    return widget && this.entries.get(widget)?.owner;
  }

  allEmitters(): Emitter[] {
    const { root } = this.ui;
    return [root, ...descendantsOf(root)].map((widget) => this.bridge.wrap(widget));
  }

  nameIfForeign(emitter: Emitter, owner: Owner): string | undefined {
    const widget = widgetIn(emitter);
    return widget && this.ownerOf(widget) !== owner ? widget.id : undefined;
  }
}

/** The text that a widget keeps outside Lua. */
function textBytesOf({ id, serial, caption, look, editor, markup }: Widget): number {
  let bytes = id === `widget${serial}` ? 0 : id.length;
  bytes += caption.text.length + caption.overflowMark.length;
  for (const value of look.values()) if (typeof value === "string") bytes += value.length;
  bytes += markup?.attributesLength ?? 0;
  return bytes + (editor?.validCharacters.length ?? 0);
}
