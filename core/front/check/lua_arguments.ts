/** Checks the names that Lua gives the engine as plain strings. */
import { problemOf } from "../../base/problems/errors.ts";
import type { Report } from "../../base/problems/log.ts";
import type { Place } from "../../base/problems/problem.ts";
import { parseSequence } from "../../keybinds/keys/sequence.ts";
import type { Reading, Use } from "./lua_reading.ts";
import type { Resources } from "./resources.ts";
import { isSlip, likelyMeant } from "./spelling.ts";
import { printTerm } from "./terms.ts";

function unknownKeys(keys: string, place: Place): Report | undefined {
  try {
    if (keys !== "") parseSequence(keys);
  } catch (error) {
    return { ...problemOf(error), severity: "error", place };
  }
}

/** Ids are also put together as the code runs, so only a near miss counts. */
function misspeltId(id: string, place: Place, { ids }: Resources): Report | undefined {
  const suggestion = ids.has(id) ? undefined : likelyMeant(id, ids);
  if (suggestion === undefined || !isSlip(id, suggestion)) return undefined;
  return { severity: "warning", place, cause: `no widget is given the id "${id}"`, suggestion };
}

function mistakeIn({ term, place }: Use, text: string, resources: Resources): Report | undefined {
  const isMethod = term.kind === "field" && term.joint === ":";
  const name = isMethod ? `:${term.name}` : printTerm(term);
  if (/^g_keyboard\.bindKey(?:Down|Up|Press)$/.test(name)) return unknownKeys(text, place);
  switch (name) {
    case "g_ui.createWidget":
      return resources.unknownStyle(text, place);
    case "g_ui.displayUI":
    case "g_ui.loadUI":
    case "g_ui.importStyle":
      return resources.missingFile(text, "otui", place);
    case "dofile":
      return resources.missingFile(text, "lua", place);
    case ":setFont":
      return resources.unknownFont(text, place);
    case ":setImageSource":
    case ":setIcon":
      return resources.missingImage(text, place);
    case ":getChildById":
    case ":recursiveGetChildById":
      return misspeltId(text, place, resources);
  }
}

export function argumentMistakes({ uses }: Reading, resources: Resources): Report[] {
  return uses.flatMap((use) => {
    const [first] = use.args;
    if (first?.kind !== "string" || first.text === undefined || use.isProtected) return [];
    return mistakeIn(use, first.text, resources) ?? [];
  });
}
