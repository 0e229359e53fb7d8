import { type BuiltInCommand, completeWord } from "../../base/command.ts";
import { CommandError } from "../../base/problems/errors.ts";
import { alignColumns } from "../../base/text/table.ts";
import { findWidget, requireWidget } from "../find.ts";
import { descendantsOf } from "../tree.ts";
import type { Ui } from "../ui.ts";
import { editProperty, settableOn } from "./editing.ts";
import { reportOn, shortened, startRecording } from "./inspect.ts";
import { partsOf } from "./parts.ts";
import type { Reading, WidgetReport } from "./report.ts";

/** A longer value pushes on only its own row. */
const VALUE_WIDTH = 14;

function table(readings: readonly Reading[]): string[] {
  return alignColumns(readings.map(({ name, value, caveat, origin: { by, place } }) => {
    const shown = shortened(value).replaceAll("\n", "\\n") + (caveat ? `, ${caveat}` : "");
    return ["", name, `${shown.padEnd(VALUE_WIDTH)}  ${place ? `${by}, ${place}` : by}`];
  }));
}

function linesOf({ id, style, madeAt, states, readings, declared }: WidgetReport): string[] {
  return [
    `${style} #${id}${madeAt && `, made at ${madeAt}`}`,
    `States: ${states.join(" ") || "none"}`,
    ...table(readings),
    ...declared.length > 0 ? ["As declared:", ...table(declared)] : [],
  ];
}

export function inspectCommand(ui: Ui): BuiltInCommand {
  return {
    name: "inspect",
    help: "ID [PROPERTY VALUE]: shows a widget and what set each property, or sets one",
    isPrivileged: true,
    takesLine: true,
    complete: (rest) =>
      completeWord(rest, ([id, property]) => {
        if (id === undefined) return [ui.root, ...descendantsOf(ui.root)].map(({ id }) => id);
        const widget = property === undefined && findWidget(ui, id);
        return widget ? settableOn(widget) : [];
      }),
    run([id, name, ...words]) {
      startRecording(ui);
      if (id === undefined) throw new CommandError("Name a widget: inspect ID");
      const widget = requireWidget(ui, id);
      if (name === undefined) {
        const advice = "Reload its module to learn what sets each property.";
        const isKnown = widget === ui.root || ui.history!.covers(widget);
        return [...linesOf(reportOn(ui, widget)), ...isKnown ? [] : [advice]];
      }
      if (words.length === 0) throw new CommandError(`Give a value: inspect ${id} ${name} VALUE`);
      editProperty(ui, widget, name, words.join(" "));
      const changed = [name, ...partsOf(name)];
      const rows = reportOn(ui, widget).readings.filter(({ name }) => changed.includes(name));
      return rows.length > 0 ? table(rows) : undefined;
    },
  };
}
