import { distance } from "fastest-levenshtein";

/** The candidate that is nearest to a misspelt word, if any is near. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase();
  const letters = sortLetters(wanted);
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    const lower = candidate.toLowerCase();
    if (Math.abs(lower.length - wanted.length) >= bestDistance) continue;
    let edits = distance(wanted, lower);
    // Swapped letters are one slip, not two.
    if (edits === 2 && sortLetters(lower) === letters) edits = 0.5;
    if (edits < bestDistance && edits < wanted.length) {
      best = candidate;
      bestDistance = edits;
    }
  }
  return best;
}

export function sortLetters(word: string): string {
  return [...word].sort().join("");
}
