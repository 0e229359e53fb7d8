/** Tells Western European text from what another code page looks like when it is read as such. */

/** ASCII letters and anything beyond ASCII, but for the spaces, dashes and quotes of prose. */
const WORD = /(?:[A-Za-z]|[^\0-\x7f\u00a0‘’“”„–—…•«»·])+/g;
const NOT_ASCII = /[^\0-\x7f]/;

/** What no Western word has. The comments say what the bytes are elsewhere. */
const SIGNS = [
  /[\x80-\x9f]/, // Windows-1252 has no such character.
  /^(?=.*\p{L})[^\0-\x7f]{2,}$|(?=.{0,2}\p{L})[^\0-\x7f]{4}/u, // Cyrillic, Greek, Chinese.
  /^[^\0-\x7f]{4,}$(?<!^(.)\1+)/, // The same, where each byte is a symbol.
  /[³¹¾¼±¶¥£¯]\p{L}{2}|\p{L}[³¹¾¼±¶¥£¯¿¡]+\p{L}/u, // Polish ł, ą, Ł and Ż.
  /(?<=[a-z])(?<!^[cdkm]?m)[³¹¿¡]$/, // The same and ż, at the end of a word that is no unit.
  /[œŒ](?![uUiIdfst])|\p{Ll}Ÿ|Ÿ\p{Ll}/u, // Polish ś and ź.
  /ì\p{L}|ø[íá]|^pø/u, // Czech ě and ř.
];

/** Polish ż at the start of a word, where Spanish would ask something. */
const NO_QUESTION = /^¿\p{Ll}[^?\n]*(?:\n|$)/u;

/** A few odd words do not count against a text that has many good ones. */
const MAX_ODD_SHARE = 1 / 4;

/** The first word that shows a text, read as Windows-1252, to be in another code page. */
export function firstForeignWord(text: string): { word: string; index: number } | undefined {
  const accented = [...text.matchAll(WORD)].filter(([word]) => NOT_ASCII.test(word));
  const odd = accented.filter(({ 0: word, index }) =>
    SIGNS.some((sign) => sign.test(word)) || NO_QUESTION.test(text.slice(index))
  );
  if (odd.length === 0 || odd.length < accented.length * MAX_ODD_SHARE) return undefined;
  return { word: odd[0][0], index: odd[0].index };
}
