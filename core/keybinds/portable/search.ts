/** Finding actions by what is typed. The page loads this file too, so it imports nothing. */

export interface Searchable {
  readonly texts: readonly string[];
  /** Printed sequences. */
  readonly keys: readonly string[];
}

/** Other names that people give to keys. */
// deno-fmt-ignore
const KEY_WORDS = new Map(Object.entries({
  control: "ctrl", strg: "ctrl", cmd: "meta", command: "meta", win: "meta", super: "meta",
  option: "alt", esc: "escape", return: "enter", del: "delete", pgup: "pageup", pgdn: "pagedown",
}));
const MIN_LENGTH_FOR_A_SLIP = 4;
const MIN_LENGTH_FOR_TWO_SLIPS = 8;

/** Plain text, so that `[` and `%` find those keys. It is forgiving only where it has to be. */
export function search<Item>(
  items: readonly Item[],
  query: string,
  describe: (item: Item) => Searchable,
): readonly Item[] {
  const phrase = query.trim().toLowerCase();
  if (phrase === "") return items;
  const words = phrase.split(/\s+|(?<=[^\s+])\+(?=\S)/);
  const keyWords = words.flatMap((word) => word.split(/(?<=\w)-(?=.)/))
    .map((word) => KEY_WORDS.get(word) ?? word);
  const readings = [
    (item: Searchable) => hasPhrase(item, phrase) || hasStroke(item, keyWords),
    (item: Searchable) => words.every((word) => hasWord(item, word)),
    (item: Searchable) => words.every((word) => hasWord(item, word) || hasNearWord(item, word)),
  ];
  const described = items.map(describe);
  for (const matches of readings) {
    const found = items.filter((_, i) => matches(described[i]));
    if (found.length > 0) return found;
  }
  return [];
}

function hasPhrase({ texts, keys }: Searchable, phrase: string): boolean {
  return [...texts, ...keys].some((text) => text.toLowerCase().includes(phrase));
}

/** "h alt" is Alt+H, and not whatever has an Alt and an h somewhere. */
function hasStroke({ keys }: Searchable, words: readonly string[]): boolean {
  const wanted = words.toSorted().join(" ");
  return keys.some((text) => text.toLowerCase().split(/[+ ]/).sort().join(" ") === wanted);
}

function hasWord(item: Searchable, word: string): boolean {
  return /^\p{L}$/u.test(word) ? wordsOf(item).includes(word) : hasPhrase(item, word);
}

/** A word may be unfinished, so it is also held against the starts of longer ones. */
function hasNearWord(item: Searchable, word: string): boolean {
  const wanted = withoutAccents(word);
  const allowed = [MIN_LENGTH_FOR_A_SLIP, MIN_LENGTH_FOR_TWO_SLIPS]
    .filter((length) => wanted.length >= length).length;
  return wordsOf(item).map(withoutAccents).some((known) =>
    isWithin(wanted, known, allowed) ||
    (wanted.length > 1 && isWithin(wanted, known.slice(0, wanted.length), allowed))
  );
}

function wordsOf({ texts, keys }: Searchable): string[] {
  const text = [...texts, ...keys].join(" ");
  const split = text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return `${text} ${split}`.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function withoutAccents(word: string): string {
  return word.normalize("NFD").replace(/\p{M}/gu, "");
}

/** A slip is a letter that is missing, added or wrong, or two that are swapped. */
function isWithin(a: string, b: string, slips: number): boolean {
  if (a === b) return true;
  if (slips === 0 || Math.abs(a.length - b.length) > slips) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const goesOn = (skipA: number, skipB: number) =>
    isWithin(a.slice(same + skipA), b.slice(same + skipB), slips - 1);
  const areSwapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return goesOn(1, 1) || goesOn(1, 0) || goesOn(0, 1) || (areSwapped && goesOn(2, 2));
}
