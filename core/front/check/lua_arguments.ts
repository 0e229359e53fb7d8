/** Checks the names that Lua gives the engine as plain strings. */
import { COLOR_NAMES, parseColor } from "../../base/color.ts";
import { problemOf } from "../../base/problems/errors.ts";
import type { Report } from "../../base/problems/log.ts";
import type { Place } from "../../base/problems/problem.ts";
import { parseSequence } from "../../keybinds/keys/sequence.ts";
import type { Reading, Use } from "./lua_reading.ts";
import type { ModuleNames } from "./module_names.ts";
import type { Resources } from "./resources.ts";
import { slipOf } from "./spelling.ts";
import { printTerm } from "./terms.ts";

function unknownKeys(keys: string, place: Place): Report | undefined {
  try {
    if (keys !== "") parseSequence(keys);
  } catch (error) {
    return { ...problemOf(error), severity: "error", place };
  }
}

/** Some clients know more names than we do, so of a name only a near miss counts. */
function misspeltColor(text: string, place: Place): Report | undefined {
  if (parseColor(text)) return undefined;
  const cause = `"${text}" is no colour`;
  if (text[0] === "#") return { severity: "warning", place, cause, fix: "write #rrggbb" };
  const suggestion = slipOf(text, COLOR_NAMES.keys());
  return suggestion ? { severity: "warning", place, cause, suggestion } : undefined;
}

function mistakeIn({ term, place }: Use, text: string, resources: Resources): Report | undefined {
  const isMethod = term.kind === "field" && term.joint === ":";
  const name = isMethod ? `:${term.name}` : printTerm(term);
  if (/^g_keyboard\.bindKey(?:Down|Up|Press)$/.test(name)) return unknownKeys(text, place);
  switch (name) {
    case "g_ui.createWidget":
    case ":setStyle":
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
    case ":setColor":
    case ":setBackgroundColor":
    case ":setImageColor":
    case ":setBorderColor":
      return misspeltColor(text, place);
    case ":getChildById":
    case ":recursiveGetChildById":
      return resources.misspeltId(text, place);
  }
}

export function argumentMistakes({ uses }: Reading, resources: Resources): Report[] {
  return uses.flatMap((use) => {
    const [first] = use.args;
    if (first?.kind !== "string" || first.text === undefined || use.isProtected) return [];
    return mistakeIn(use, first.text, resources) ?? [];
  });
}

/** A widget's child is also its field, as in `window.title:setText('a')`. */
export function misspeltChild(
  { term, how, place, isProtected }: Use,
  names: ModuleNames,
  resources: Resources,
): Report | undefined {
  if (term.kind !== "field" || how !== "index" || isProtected) return undefined;
  const owner = names.referentOf(term.base);
  if (owner?.kind !== "instance" || owner.className !== "UIWidget") return undefined;
  const mistake = resources.misspeltId(term.name, place);
  return mistake && !names.hasMember(owner, term.name) ? mistake : undefined;
}
