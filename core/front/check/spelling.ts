import { distance } from "fastest-levenshtein";
import { nearest, sortLetters } from "../../base/text/suggest.ts";

const SHORT_NAME = 5;

/** Like `nearest`, but among thousands of names, where one is near to nearly any word. */
export function likelyMeant(word: string, names: Iterable<string>): string | undefined {
  const name = nearest(word, [...names].filter((name) => name !== word));
  if (name === undefined || word.length < 3) return undefined;
  const written = word.toLowerCase();
  const meant = name.toLowerCase();
  const isSwap = sortLetters(written) === sortLetters(meant);
  const mostEdits = word.length > SHORT_NAME || isSwap ? 2 : 1;
  return distance(written, meant) <= mostEdits ? name : undefined;
}

/** Whether the two differ only by one slip of a finger, and not as `slot1` and `slot2` do. */
export function isSlip(word: string, name: string): boolean {
  const withoutDigits = (text: string) => text.replace(/\d/g, "");
  if (withoutDigits(word) === withoutDigits(name)) return false;
  const written = word.toLowerCase();
  const meant = name.toLowerCase();
  // Among short names, one letter more or less is often another word.
  if (sortLetters(written) !== sortLetters(meant)) {
    return word.length >= SHORT_NAME && distance(written, meant) <= 1;
  }
  return word.length >= SHORT_NAME - 1 && distance(written, meant) <= 2;
}

/** The name that a word is one slip away from. */
export function slipOf(word: string, names: Iterable<string>): string | undefined {
  const name = likelyMeant(word, names);
  return name !== undefined && isSlip(word, name) ? name : undefined;
}
