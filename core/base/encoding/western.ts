/** Tells Western European text from what another code page looks like when it is read as such. */

const WORD = /[A-Za-z\x80-\x9f\xa1-\uffff]+/g;
const PUNCTUATION = "‘’“”„–—…•«»·";
const OUTER_PUNCTUATION = new RegExp(`^[${PUNCTUATION}]{1,3}|[${PUNCTUATION}]{1,3}$`, "g");
const NOT_ASCII = /[^\0-\x7f]/;
/** A row of one sign, as in a ruled line. */
const RULE = /^(\P{L})\1*$/u;

/** What no Western word has. The comments say what the bytes are elsewhere. */
const SIGNS = [
  /[\x80-\x9f]/, // Windows-1252 has no such character.
  /^[^\0-\x7f]{2,}$|[^\0-\x7f]{4}/, // Cyrillic, Greek, Chinese.
  /[³¹¾¼±¶¥£¯]\p{L}{2}|\p{L}[³¹¾¼±¶¥£¯¿¡]{1,3}\p{L}/u, // Polish ł, ą, Ł and Ż.
  /(?<=[a-z])(?<!^[cdkm]?m)[³¹¿¡]$/, // The same and ż, at the end of a word that is no unit.
  /[œŒ](?![uUiIdfst])|\p{Ll}Ÿ|Ÿ\p{Ll}/u, // Polish ś and ź.
  /ì\p{L}|ø[íá]|^pø/u, // Czech ě and ř.
];
/** Polish ż at the start of a word, where Spanish would ask something. */
const NO_QUESTION = /^¿\p{Ll}[^?]*$/u;

/** A few odd words do not count against a text that has many good ones. */
const MAX_ODD_SHARE = 1 / 4;

/** The first word that shows some lines, read as Windows-1252, to be in another code page. */
export function firstForeignWord(lines: string[]): { word: string; line: number } | undefined {
  const accented = lines.flatMap((text, i) =>
    [...text.matchAll(WORD)].map(({ 0: run, index }) => ({
      word: run.replace(OUTER_PUNCTUATION, ""),
      line: i + 1,
      rest: text.slice(index),
    }))
  ).filter(({ word }) => NOT_ASCII.test(word) && !RULE.test(word));
  const odd = accented.filter(({ word, rest }) =>
    SIGNS.some((sign) => sign.test(word)) || NO_QUESTION.test(rest)
  );
  return odd.length >= accented.length * MAX_ODD_SHARE ? odd[0] : undefined;
}
