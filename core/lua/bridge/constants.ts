/** Helps to declare the runs of constants that share a pattern, such as `AlignLeft`. */
import { capitalised } from "../../base/text/case.ts";

/** @param pattern Its `*` stands for each name. */
export function named(pattern: string, values: Iterable<readonly [string, number]>) {
  const constants: Record<string, number> = {};
  for (const [name, value] of values) constants[pattern.replace("*", name)] = value;
  return constants;
}

/** As `{ ...a, ...b }`, for which V8 makes a new shape for each of hundreds of names. */
export function joined(...groups: Record<string, unknown>[]): Record<string, unknown> {
  return Object.assign(Object.create(null), ...groups);
}

export function numbered(names: readonly string[]) {
  return names.map((name, i) => [capitalised(name), i] as const);
}
