/** `os`, but for its files: the time, and harmless forms of what would reach the system. */
import { runningTime } from "../../base/clock/running_time.ts";
import { STATUS_EXIT } from "../fengari/internals.ts";
import { ldo } from "../fengari/load.ts";
import { parseNumber } from "../numbers.ts";
import { LuaTable } from "../table.ts";
import { isTruthy } from "../values.ts";
import type { LuaVm } from "../vm.ts";
import { integerAt, numberAt, optionAt, stringAt, tableAt } from "./arguments.ts";
import { calendarOf, formatDate, winterOffset } from "./date_format.ts";

const LOCALE_CATEGORIES = ["all", "collate", "ctype", "monetary", "numeric", "time"];
const HOUR_SECONDS = 3600;

/** @param wallTime Milliseconds since 1970. */
export function openOs(vm: LuaVm, wallTime: () => number): void {
  const started = runningTime();
  const seconds = () => Math.floor(wallTime() / 1000);
  const os = vm.library({
    clock: () => (runningTime() - started) / 1000,
    difftime: (args) => Math.trunc(numberAt(args, 0)) - Math.trunc(numberAt(args, 1, 0)),
    time: (args) => args[0] === undefined ? seconds() : timeOf(vm, tableAt(args, 0)),
    date(args) {
      const pattern = stringAt(args, 0, "%c");
      const moment = new Date(Math.trunc(numberAt(args, 1, seconds())) * 1000);
      if (Number.isNaN(moment.getTime())) return undefined;
      const utc = pattern.startsWith("!");
      const calendar = calendarOf(moment, utc);
      const template = utc ? pattern.slice(1) : pattern;
      if (template === "*t") return LuaTable.of(calendar.fields);
      vm.meter.allowString(template.length * 25);
      return formatDate(template, calendar, () => vm.meter.spend(5));
    },
    // A module's environment has no variables.
    getenv(args) {
      stringAt(args, 0);
      return undefined;
    },
    setlocale(args) {
      optionAt(args, 1, LOCALE_CATEGORIES, "all");
      return ["C", "POSIX", ""].includes(stringAt(args, 0, "C")) ? "C" : undefined;
    },
    // It ends the running file or callback, and not the host.
    exit(args) {
      const status = typeof args[0] === "boolean" ? Number(!args[0]) : integerAt(args, 0, 0);
      if (status !== 0) throw new Error(`os.exit was called with the status ${status}`);
      return ldo.luaD_throw(vm.thread, STATUS_EXIT);
    },
  });
  vm.globals.set("os", os);
}

function timeOf(vm: LuaVm, fields: LuaTable): number | undefined {
  const field = (name: string, fallback?: number) => {
    const value = vm.index(fields, name, true);
    const number = typeof value === "string" ? parseNumber(value) : value;
    if (typeof number === "number") return Math.trunc(number);
    if (fallback === undefined) throw new Error(`field '${name}' missing in date table`);
    return fallback;
  };
  const day = field("day");
  const month = field("month");
  const date = new Date(2000, 0);
  date.setFullYear(field("year"), month - 1, day);
  const time = date.setHours(field("hour", 12), field("min", 0), field("sec", 0)) / 1000;
  if (Number.isNaN(time)) return undefined;
  const claimed = vm.index(fields, "isdst", true);
  if (claimed === undefined) return time;
  const isSummer = -date.getTimezoneOffset() > winterOffset(date.getFullYear());
  return time + (Number(isSummer) - Number(isTruthy(claimed))) * HOUR_SECONDS;
}
