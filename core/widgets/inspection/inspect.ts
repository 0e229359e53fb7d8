/** Finding a widget to inspect, and all that is said of it. */
import type { Point } from "../../base/geometry.ts";
import { readable } from "../../base/text/bytes.ts";
import { widgetsAt } from "../hit_test.ts";
import { STATE } from "../state_flags.ts";
import { isAlternate } from "../states.ts";
import type { Ui } from "../ui.ts";
import type { Widget } from "../widget.ts";
import { settableOn } from "./editing.ts";
import { guidesOf } from "./guides.ts";
import { SettingHistory } from "./history.ts";
import { declaredOn, readingsOf } from "./readings.ts";
import type { WidgetName, WidgetReport } from "./report.ts";

const MAX_NAME_LENGTH = 100;

/** From now on, the host notes what sets each property. */
export function startRecording(ui: Ui): void {
  ui.history ??= new SettingHistory(ui.made);
}

export function shortened(text: string): string {
  return readable(text.length > MAX_NAME_LENGTH ? `${text.slice(0, MAX_NAME_LENGTH)}…` : text);
}

export function nameOf({ serial, id, style, engineClass }: Widget): WidgetName {
  return { serial, id: shortened(id), style: shortened(style.node?.tag || engineClass) };
}

export function findBySerial(top: Widget, serial: number): Widget | undefined {
  let found = top.serial === serial ? top : undefined;
  for (const child of top.children) found ??= findBySerial(child, serial);
  return found;
}

/** An empty panel that covers the stage must not hide what lies beneath it. */
export function pickAt({ root }: Ui, point: Point): Widget {
  const showsSomething = ({ caption, look, phantom }: Widget) =>
    !phantom || caption.text !== "" ||
    ["background-color", "image-source", "icon"].some((name) => look.has(name));
  return widgetsAt(root, point).find(showsSomething) ?? root;
}

function statesOf(widget: Widget): string[] {
  return Object.entries(STATE)
    .filter(([, state]) => state === STATE.alternate ? isAlternate(widget) : widget.has(state))
    .map(([name]) => name);
}

export function reportOn(ui: Ui, widget: Widget): WidgetReport {
  return {
    ...nameOf(widget),
    madeAt: widget.madeAt,
    ancestors: widget.lineage.slice(1).reverse().map(nameOf),
    states: statesOf(widget),
    readings: readingsOf(ui, widget),
    declared: declaredOn(ui, widget),
    settable: settableOn(widget),
    guides: guidesOf(widget),
  };
}
