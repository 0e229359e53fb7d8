/** The double's functions that do more than answer by their type, by table and name. */
import { BAGS } from "./bags.ts";
import type { Behaviour, Behaviours } from "./context.ts";
import { CREATURES } from "./creatures.ts";
import { HTTP } from "./http.ts";
import { MAP } from "./map.ts";
import { MARKINGS } from "./markings.ts";
import { MESSAGES } from "./messages.ts";
import { MINIMAP } from "./minimap.ts";
import { PURE } from "./pure.ts";
import { REQUESTS } from "./requests.ts";
import { SESSION } from "./session.ts";
import { SURROUNDINGS } from "./surroundings.ts";
import { THINGS } from "./things.ts";
import { TILES } from "./tiles.ts";
import { WALKING } from "./walking.ts";
import { WIDGETS } from "./widgets.ts";

// deno-fmt-ignore
const ALL: readonly Behaviours[] = [
  BAGS, CREATURES, HTTP, MAP, MARKINGS, MESSAGES, MINIMAP, PURE, REQUESTS, SESSION, SURROUNDINGS, THINGS,
  TILES, WALKING, WIDGETS,
].flat();

export const BEHAVIOURS = new Map<string, Map<string, Behaviour<unknown>>>();
for (const { owner, functions } of ALL) {
  const known = BEHAVIOURS.get(owner) ?? new Map();
  for (const name in functions) known.set(name, functions[name]);
  BEHAVIOURS.set(owner, known);
}
