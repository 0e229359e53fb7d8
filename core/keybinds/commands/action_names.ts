import { CommandError } from "../../base/problems/errors.ts";
import { readable } from "../../base/text/bytes.ts";
import { nearest } from "../../base/text/suggest.ts";
import type { Action } from "../action.ts";
import { writtenKeys } from "../hard_coded.ts";
import type { Keymap } from "../keymap.ts";
import { printSequence } from "../keys/sequence.ts";
import { search } from "../portable/search.ts";

/** A colon or a slash between words is a space. At the end it is a key's name. */
function fold(text: string): string {
  return readable(text).trim().toLowerCase().replace(/[\s:/]+(?=.)/g, " ");
}

/** A hard-coded action also goes by its keys as written, with or without its function. */
function aliasesOf(action: Action): string[] {
  if (!action.isHardCoded) return [];
  const keys = printSequence(writtenKeys(action));
  return [`${action.category}: ${keys}`, `${action.title} (${keys})`];
}

const NAMINGS = [
  (action: Action) => [`${action.category} ${action.name}`, action.title],
  (action: Action) => action.isHardCoded ? [] : [action.name, action.label],
  (action: Action) => [action.name, ...aliasesOf(action)],
];

/** The titles that start with what is typed, or else those with such an action's own name. */
export function completeAction(keymap: Keymap, typed: string): string[] {
  const startsSo = (name: string) => readable(name).toLowerCase().startsWith(typed.toLowerCase());
  const actions = keymap.distinct.filter(({ options }) => !options.hidden);
  const byTitle = actions.filter(({ title }) => startsSo(title));
  const found = byTitle.length > 0 ? byTitle : actions.filter(({ label }) => startsSo(label));
  return found.map(({ title }) => readable(title)).sort();
}

/**
 * Finds the action that the first words name, as `Category: Action` or by its own name alone.
 *
 * @param keep How many words at the end are no part of the name.
 */
export function takeAction(keymap: Keymap, words: string[], keep: number): [Action, string[]] {
  const actions = keymap.distinct;
  for (let count = words.length - keep; count > 0; count--) {
    const wanted = words.slice(0, count).join(" ");
    for (const namesOf of NAMINGS) {
      const matches = actions.filter((action) =>
        namesOf(action).some((name) => fold(name) === fold(wanted))
      );
      const exact = matches.find(({ title }) => title === wanted);
      if (exact || matches.length === 1) return [exact ?? matches[0], words.slice(count)];
      if (matches.length > 1) {
        throw new CommandError(
          `"${wanted}" could be ${matches.map((a) => `"${a.title}"`).join(" or ")}`,
        );
      }
    }
  }
  const wanted = words.slice(0, words.length - keep).join(" ");
  const [found] = search(actions, wanted, ({ title }) => ({ texts: [readable(title)], keys: [] }));
  const suggestion = nearest(wanted, actions.flatMap(({ title, label }) => [title, label])) ??
    found?.title;
  throw new CommandError(`There is no action "${wanted}"`, { suggestion });
}
