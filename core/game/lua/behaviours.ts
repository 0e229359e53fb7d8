/** The double's functions that do more than answer by their type, by table and name. */
import type { Behaviour, Behaviours } from "./context.ts";
import { HTTP } from "./http.ts";
import { MESSAGES } from "./messages.ts";
import { PURE } from "./pure.ts";
import { SESSION } from "./session.ts";
import { SURROUNDINGS } from "./surroundings.ts";

const ALL: readonly Behaviours[] = [...HTTP, ...MESSAGES, ...PURE, ...SESSION, ...SURROUNDINGS];

export const BEHAVIOURS = new Map<string, Map<string, Behaviour<unknown>>>();
for (const { owner, functions } of ALL) {
  const known = BEHAVIOURS.get(owner) ?? new Map();
  for (const name in functions) known.set(name, functions[name]);
  BEHAVIOURS.set(owner, known);
}
