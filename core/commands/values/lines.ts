/** Values as lines of text, for where nothing can be unfolded. */
import { LuaTable } from "../../lua/table.ts";
import { isFunction, type LuaValue } from "../../lua/values.ts";
import { widgetIn } from "../../widgets/lua/widget_in.ts";
import { describeValue } from "./describe.ts";
import { countEntries, entriesOf, hasEntries } from "./entries.ts";

const SHORT_LINE = 72;
const MAX_ENTRIES = 200;
const MAX_STRING = 10_000;

/** A string that was asked for by itself is shown at length. */
export function describeResult(value: LuaValue): string {
  return describeValue(value, typeof value === "string" ? MAX_STRING : undefined);
}

function linesOfOne(value: LuaValue): string[] {
  const line = describeResult(value);
  const isWhole = line.length <= SHORT_LINE && !line.includes("…") && !widgetIn(value);
  if (isWhole || isFunction(value) || !hasEntries(value)) return [line];
  const entries = entriesOf(value, 0, MAX_ENTRIES);
  const rest = countEntries(value) - entries.length;
  return [
    value instanceof LuaTable ? "{" : `${line} {`,
    ...entries.map(({ name, value }) => `  ${name} = ${describeValue(value, SHORT_LINE)},`),
    ...rest > 0 ? [`  … ${rest} more`] : [],
    "}",
  ];
}

/** What does not fit on a line gets one for each entry. */
export function linesOf(values: readonly LuaValue[]): string[] {
  const blocks = values.map(linesOfOne);
  return blocks.every((lines) => lines.length === 1) ? [blocks.join(", ")] : blocks.flat();
}
