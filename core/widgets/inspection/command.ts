import { type BuiltInCommand, completeWord } from "../../base/command.ts";
import { CommandError } from "../../base/problems/errors.ts";
import { alignColumns } from "../../base/text/table.ts";
import { findWidget, requireWidget } from "../find.ts";
import { descendantsOf } from "../tree.ts";
import type { Ui } from "../ui.ts";
import { editProperty, settableOn } from "./editing.ts";
import { reportOn, startRecording } from "./inspect.ts";
import { partsOf } from "./parts.ts";
import type { Reading, WidgetReport } from "./report.ts";

const MAX_CELL = 40;

function table(readings: readonly Reading[]): string[] {
  return alignColumns(readings.map(({ name, value, caveat, origin: { by, place } }) => {
    const line = value.replaceAll("\n", "\\n");
    const shown = line.length > MAX_CELL ? `${line.slice(0, MAX_CELL).toWellFormed()}…` : line;
    return ["", name, caveat ? `${shown}, ${caveat}` : shown, place ? `${by}, ${place}` : by];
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
      const isChanged = (reading: Reading) =>
        reading.name === name || reading.origin.kind === "edit" ||
        partsOf(name).includes(reading.name);
      return table(reportOn(ui, widget).readings.filter(isChanged));
    },
  };
}
