/** The part of `os` that only tells the time. */
import { LuaTable } from "../table.ts";
import type { LuaVm } from "../vm.ts";
import { integerAt, numberAt, stringAt, tableAt } from "./arguments.ts";

const DAY_MS = 86_400_000;
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS =
  "January February March April May June July August September October November December"
    .split(" ");

/** Directives that stand for others, in the C locale. */
const SHORTHANDS: Record<string, string> = {
  c: "%a %b %e %X %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  T: "%H:%M:%S",
  x: "%m/%d/%y",
  X: "%H:%M:%S",
};

/** @param wallTime Milliseconds since 1970. */
export function openOs(vm: LuaVm, wallTime: () => number): void {
  const started = performance.now();
  const seconds = () => Math.floor(wallTime() / 1000);
  const os = vm.library({
    clock: () => (performance.now() - started) / 1000,
    difftime: (args) => Math.trunc(numberAt(args, 0)) - Math.trunc(numberAt(args, 1, 0)),
    time(args) {
      if (args[0] === undefined) return seconds();
      const field = (name: string, fallback?: number) => {
        const value = vm.index(tableAt(args, 0), name) ?? fallback;
        if (value === undefined) throw new Error(`field '${name}' missing in date table`);
        return integerAt([value], 0);
      };
      const day = field("day");
      const month = field("month");
      const year = field("year");
      const date = new Date(2000, 0);
      date.setFullYear(year, month - 1, day);
      const time = date.setHours(field("hour", 12), field("min", 0), field("sec", 0));
      return Number.isNaN(time) ? undefined : time / 1000;
    },
    date(args) {
      const pattern = stringAt(args, 0, "%c");
      const moment = new Date(Math.trunc(numberAt(args, 1, seconds())) * 1000);
      if (Number.isNaN(moment.getTime())) return undefined;
      const utc = pattern.startsWith("!");
      const calendar = calendarOf(moment, utc);
      const template = utc ? pattern.slice(1) : pattern;
      if (template.startsWith("*t")) return LuaTable.of(calendar.fields);
      vm.meter.allowString(template.length * 12);
      return formatDate(template, calendar, () => vm.meter.spend(5));
    },
  });
  vm.globals.set("os", os);
}

function calendarOf(moment: Date, utc: boolean) {
  const offset = utc ? 0 : -moment.getTimezoneOffset();
  const shifted = new Date(moment.getTime() + offset * 60_000);
  const year = shifted.getUTCFullYear();
  const winterOffset = Math.min(...[0, 6].map((m) => -new Date(year, m).getTimezoneOffset()));
  const fields = {
    year,
    month: shifted.getUTCMonth() + 1,
    day: shifted.getUTCDate(),
    hour: shifted.getUTCHours(),
    min: shifted.getUTCMinutes(),
    sec: shifted.getUTCSeconds(),
    wday: shifted.getUTCDay() + 1,
    yday: Math.round((shifted.getTime() - new Date(shifted).setUTCMonth(0, 1)) / DAY_MS) + 1,
    isdst: !utc && offset > winterOffset,
  };
  return { fields, offset, moment, utc };
}

function formatDate(
  template: string,
  calendar: ReturnType<typeof calendarOf>,
  onDirective: () => void,
): string {
  const { fields: { year, month, day, hour, min, sec, wday, yday }, offset, moment } = calendar;
  const two = (n: number) => String(Math.floor(n)).padStart(2, "0");
  const values: Record<string, () => string | number> = {
    a: () => DAYS[wday - 1].slice(0, 3),
    A: () => DAYS[wday - 1],
    b: () => MONTHS[month - 1].slice(0, 3),
    B: () => MONTHS[month - 1],
    C: () => two(year / 100),
    d: () => two(day),
    e: () => String(day).padStart(2),
    H: () => two(hour),
    I: () => two(hour % 12 || 12),
    j: () => String(yday).padStart(3, "0"),
    m: () => two(month),
    M: () => two(min),
    n: () => "\n",
    p: () => hour < 12 ? "AM" : "PM",
    s: () => moment.getTime() / 1000,
    S: () => two(sec),
    t: () => "\t",
    u: () => wday - 1 || 7,
    U: () => two((yday + 7 - wday) / 7),
    w: () => wday - 1,
    W: () => two((yday + 6 - (wday + 5) % 7) / 7),
    y: () => two(year % 100),
    Y: () => year,
    z: () => (offset < 0 ? "-" : "+") + two(Math.abs(offset) / 60) + two(Math.abs(offset) % 60),
    Z: () =>
      calendar.utc
        ? "GMT"
        : moment.toLocaleTimeString("en-US", { timeZoneName: "short" }).split(" ").at(-1)!,
    "%": () => "%",
  };
  return template.replace(/%(.)/g, (whole, letter) => {
    onDirective();
    if (letter in SHORTHANDS) return formatDate(SHORTHANDS[letter], calendar, onDirective);
    return String(values[letter]?.() ?? whole);
  });
}
