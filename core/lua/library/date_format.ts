/** A moment's fields, and C's `strftime` in the C locale, with glibc's additions. */

const DAY_MS = 86_400_000;
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS =
  "January February March April May June July August September October November December"
    .split(" ");

/** Directives that stand for others. */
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

/** The minutes by which local time is ahead of UTC in that year's winter. */
export function winterOffset(year: number): number {
  return Math.min(...[0, 6].map((month) => -new Date(year, month).getTimezoneOffset()));
}

function dayOfYear(date: Date): number {
  return Math.round((date.getTime() - new Date(date).setUTCMonth(0, 1)) / DAY_MS) + 1;
}

export type Calendar = ReturnType<typeof calendarOf>;

export function calendarOf(moment: Date, utc: boolean) {
  const offset = utc ? 0 : -moment.getTimezoneOffset();
  const shifted = new Date(moment.getTime() + offset * 60_000);
  const year = shifted.getUTCFullYear();
  const fields = {
    year,
    month: shifted.getUTCMonth() + 1,
    day: shifted.getUTCDate(),
    hour: shifted.getUTCHours(),
    min: shifted.getUTCMinutes(),
    sec: shifted.getUTCSeconds(),
    wday: shifted.getUTCDay() + 1,
    yday: dayOfYear(shifted),
    isdst: !utc && offset > winterOffset(year),
  };
  // An ISO week belongs to the year of its Thursday.
  const thursday = new Date(shifted.getTime() + (3 - (fields.wday + 5) % 7) * DAY_MS);
  return { ...fields, fields, offset, moment, utc, thursday };
}

/** A number, with its usual width and filling. */
type NumberDirective = [value: (calendar: Calendar) => number, width: number, fill?: " "];

const NUMBERS: Record<string, NumberDirective> = {
  C: [({ year }) => year / 100, 2],
  d: [({ day }) => day, 2],
  e: [({ day }) => day, 2, " "],
  g: [({ thursday }) => thursday.getUTCFullYear() % 100, 2],
  G: [({ thursday }) => thursday.getUTCFullYear(), 1],
  H: [({ hour }) => hour, 2],
  I: [({ hour }) => hour % 12 || 12, 2],
  j: [({ yday }) => yday, 3],
  k: [({ hour }) => hour, 2, " "],
  l: [({ hour }) => hour % 12 || 12, 2, " "],
  m: [({ month }) => month, 2],
  M: [({ min }) => min, 2],
  s: [({ moment }) => moment.getTime() / 1000, 1],
  S: [({ sec }) => sec, 2],
  u: [({ wday }) => wday - 1 || 7, 1],
  U: [({ yday, wday }) => (yday + 7 - wday) / 7, 2],
  V: [({ thursday }) => (dayOfYear(thursday) + 6) / 7, 2],
  w: [({ wday }) => wday - 1, 1],
  W: [({ yday, wday }) => (yday + 6 - (wday + 5) % 7) / 7, 2],
  y: [({ year }) => year % 100, 2],
  Y: [({ year }) => year, 1],
};

const WORDS: Record<string, (calendar: Calendar) => string> = {
  a: ({ wday }) => DAYS[wday - 1].slice(0, 3),
  A: ({ wday }) => DAYS[wday - 1],
  b: ({ month }) => MONTHS[month - 1].slice(0, 3),
  B: ({ month }) => MONTHS[month - 1],
  n: () => "\n",
  p: ({ hour }) => hour < 12 ? "AM" : "PM",
  P: ({ hour }) => hour < 12 ? "am" : "pm",
  t: () => "\t",
  z({ offset }) {
    const digits = Math.floor(Math.abs(offset) / 60) * 100 + Math.abs(offset) % 60;
    return (offset < 0 ? "-" : "+") + String(digits).padStart(4, "0");
  },
  Z: ({ utc, moment }) =>
    utc ? "GMT" : moment.toLocaleTimeString("en-US", { timeZoneName: "short" }).split(" ").at(-1)!,
  "%": () => "%",
};

const FILLS: Record<string, string> = { "-": "", _: " ", 0: "0" };

export function formatDate(template: string, calendar: Calendar, onDirective: () => void): string {
  return template.replace(/%([-_0^]?)(\d{0,2})[EO]?(.)/g, (whole, flag, width, letter) => {
    onDirective();
    if (letter in NUMBERS) {
      const [value, usualWidth, fill = "0"] = NUMBERS[letter];
      const digits = String(Math.floor(value(calendar)));
      return digits.padStart(Math.max(Number(width), usualWidth), FILLS[flag] ?? fill);
    }
    const text = letter in SHORTHANDS
      ? formatDate(SHORTHANDS[letter], calendar, onDirective)
      : WORDS[letter]?.(calendar) ?? whole;
    return (flag === "^" ? text.toUpperCase() : text).padStart(Number(width));
  });
}
