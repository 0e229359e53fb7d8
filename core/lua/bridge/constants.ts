/** Helps to declare the runs of constants that share a pattern, such as `AlignLeft`. */
import { capitalised } from "../../base/text/case.ts";

/** @param pattern Its `*` stands for each name. */
export function named(pattern: string, values: Iterable<readonly [string, number]>) {
  return Object.fromEntries(
    [...values].map(([name, value]) => [pattern.replace("*", name), value]),
  );
}

export function numbered(names: readonly string[]) {
  return names.map((name, i) => [capitalised(name), i] as const);
}
