/** Checks the plain values that a test gives, and says what is wrong with them. */
import { ProblemError } from "../../base/problems/errors.ts";
import { nearest } from "../../base/text/suggest.ts";
import { isOnMap, type Position } from "./position.ts";

const MAX_NAME_LENGTH = 255;

export type Fields = Readonly<Record<string, unknown>>;

export function wrong(what: string, expected: string, value: unknown): ProblemError {
  return new ProblemError(`${what} must be ${expected}, not ${JSON.stringify(value) ?? "nothing"}`);
}

/** @param known Any other field is a mistake. */
export function fieldsIn(what: string, value: unknown, known?: readonly string[]): Fields {
  // An empty Lua table reads as an empty list.
  const isRecord = typeof value === "object" && value !== null &&
    !(Array.isArray(value) && value.length > 0);
  if (!isRecord) throw wrong(what, "a table of named values", value);
  const unknown = known && Object.keys(value).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new ProblemError(`${what} has no "${unknown}"`, { suggestion: nearest(unknown, known!) });
  }
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined));
}

export function numberIn(what: string, value: unknown): number {
  if (typeof value !== "number" || !Number.isFinite(value)) throw wrong(what, "a number", value);
  return value;
}

export function wholeIn(what: string, value: unknown, least: number, most: number): number {
  if (!Number.isInteger(value) || (value as number) < least || (value as number) > most) {
    throw wrong(what, `a whole number from ${least} to ${most}`, value);
  }
  return value as number;
}

/** Names are kept outside Lua's heap, where its limit does not see them. */
export function nameIn(what: string, value: unknown): string {
  const name = textIn(what, value);
  if (name.length > MAX_NAME_LENGTH) {
    throw new ProblemError(`${what} has more than ${MAX_NAME_LENGTH} characters`);
  }
  return name;
}

export function textIn(what: string, value: unknown): string {
  if (typeof value !== "string") throw wrong(what, "a string", value);
  return value;
}

/** A number, or the name of one in any letter case. */
export function namedIn(what: string, value: unknown, numbers: Readonly<Record<string, number>>) {
  if (typeof value !== "string") return numberIn(what, value);
  if (/^\d+$/.test(value)) return numberIn(what, Number(value));
  const names = Object.keys(numbers);
  const name = names.find((name) => name.toLowerCase() === value.toLowerCase());
  if (name === undefined) throw wrong(what, `a number or one of ${names.join(", ")}`, value);
  return numbers[name];
}

export function numbered(names: readonly string[], first = 0): Record<string, number> {
  return Object.fromEntries(names.map((name, i) => [name, i + first]));
}

/** A list counts from 1, as in Lua. */
export function entriesIn(what: string, value: unknown): [string, unknown][] {
  if (Array.isArray(value)) return value.map((item, i) => [String(i + 1), item]);
  return Object.entries(fieldsIn(what, value));
}

/** @param floor For a position that has no `z`. */
export function positionIn(what: string, value: unknown, floor: number): Position {
  const { x, y, z = floor } = fieldsIn(what, value);
  const position = { x, y, z } as Position;
  if (![x, y, z].every(Number.isInteger) || !isOnMap(position)) {
    throw wrong(what, "a place on the map, such as { x = 100, y = 100, z = 7 }", value);
  }
  return position;
}

/** The fields that the example has too, each checked to be of the example's type. */
export function valuesLike<Values extends object>(
  example: Values,
  fields: Fields,
): Partial<Values> {
  const entries = Object.entries(fields).filter(([name]) => Object.hasOwn(example, name));
  for (const [name, value] of entries) {
    const usual: unknown = example[name as keyof Values];
    if (typeof usual === "number") numberIn(`"${name}"`, value);
    else if (typeof usual === "string") nameIn(`"${name}"`, value);
    else if (typeof value !== typeof usual) throw wrong(`"${name}"`, `a ${typeof usual}`, value);
  }
  return Object.fromEntries(entries) as Partial<Values>;
}
