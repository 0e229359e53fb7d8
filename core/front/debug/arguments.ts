/** Checks the arguments of a request, so that a wrong one is named and nothing half happens. */
import { CommandError } from "../../base/problems/errors.ts";

const TYPES = {
  string: { words: "a string", accepts: (value: unknown) => typeof value === "string" },
  boolean: { words: "true or false", accepts: (value: unknown) => typeof value === "boolean" },
  count: {
    words: "a whole number",
    accepts: (value: unknown) => Number.isInteger(value) && (value as number) >= 0,
  },
  strings: {
    words: "a list of strings",
    accepts: (value: unknown) =>
      Array.isArray(value) && value.every((item) => typeof item === "string"),
  },
  list: { words: "a list", accepts: Array.isArray },
  object: { words: "an object", accepts: (value: unknown) => typeof value === "object" },
};

/** By name, the type of each argument that is looked at. A `?` marks one that may be left out. */
export type Shape = Record<string, `${keyof typeof TYPES}${"" | "?"}`>;

/** Returns them without those that are null, which some editors send for nothing. */
export function checked<Arguments>(given: Arguments, shape: Shape): Arguments {
  const present = Object.fromEntries(
    Object.entries(given ?? {}).filter(([, value]) => value !== null),
  );
  for (const [name, type] of Object.entries(shape)) {
    const { words, accepts } = TYPES[type.replace("?", "") as keyof typeof TYPES];
    const value = present[name];
    if (value === undefined ? type.endsWith("?") : accepts(value)) continue;
    const found = value === undefined ? "it is missing" : `it is ${JSON.stringify(value)}`;
    throw new CommandError(`"${name}" must be ${words}, but ${found}`);
  }
  return present as Arguments;
}
