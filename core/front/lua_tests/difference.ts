import { diffArrays } from "diff";
import { textOf } from "../../base/text/bytes.ts";
import { LuaTable } from "../../lua/table.ts";
import type { LuaValue } from "../../lua/values.ts";
import { linesOf } from "./show.ts";

const CONTEXT_LINES = 3;
const MAX_EDITS = 2000;
const MAX_LINES = 200;
/** A text up to this long is easy to compare by eye. */
const SHORT_TEXT = 60;

function linesToCompare(expected: LuaValue, actual: LuaValue): string[][] | undefined {
  const values = [expected, actual];
  if (values.every((value) => value instanceof LuaTable)) return values.map(linesOf);
  if (typeof expected !== "string" || typeof actual !== "string") return undefined;
  const texts = [expected, actual].map(textOf);
  const isEasy = texts.every((text) => text.length <= SHORT_TEXT && !text.includes("\n"));
  return isEasy ? undefined : texts.map((text) => text.split("\n"));
}

/** Lines that start with `-` (expected), `+` (actual) or a space. None for simple values. */
export function differenceOf(expected: LuaValue, actual: LuaValue): string[] {
  const [before, after] = linesToCompare(expected, actual) ?? [[], []];
  const changes = diffArrays(before, after, { maxEditLength: MAX_EDITS }) ?? [];
  const lines = changes.flatMap(({ value, added, removed }) => {
    if (added) return value.map((line) => `+ ${line}`);
    return value.map((line) => `${removed ? "-" : " "} ${line}`);
  });
  const isChange = (line: string) => line[0] !== " ";
  if (!lines.some(isChange)) return [];
  const isNear = (index: number) =>
    lines.slice(Math.max(index - CONTEXT_LINES, 0), index + CONTEXT_LINES + 1).some(isChange);
  const shown = lines.flatMap((line, index) => {
    if (isNear(index)) return [line];
    return index === 0 || isNear(index - 1) ? ["  …"] : [];
  });
  return shown.length > MAX_LINES ? [...shown.slice(0, MAX_LINES), "  …"] : shown;
}
