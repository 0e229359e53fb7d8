/** What keys type. A browser's event tells only the result, not the key's own character. */

/** By `code`: what the key types by itself, and with Shift. */
// deno-fmt-ignore
const US: Record<string, string> = {
  Backquote: "`~", Minus: "-_", Equal: "=+", BracketLeft: "[{", BracketRight: "]}", Backslash: "\\|",
  Semicolon: ";:", Quote: "'\"", Comma: ",<", Period: ".>", Slash: "/?", IntlBackslash: "\\|",
  Digit1: "1!", Digit2: "2@", Digit3: "3#", Digit4: "4$", Digit5: "5%", Digit6: "6^", Digit7: "7&",
  Digit8: "8*", Digit9: "9(", Digit0: "0)",
};

/**
 * The same for other common layouts, where the shifted character all but tells which key it is.
 * The `?` on `Minus` is not here: it is over `ß`, `+`, `'` or `*`.
 */
// deno-fmt-ignore
const ELSEWHERE: Record<string, string> = {
  Backquote: "`¬ §½ ºª \\| '\" \"é", Minus: ")° =% -= [{", Equal: "-_ ¡¿ ¿¡ ì^ «» ^~ +* ]}",
  BracketLeft: "üè èé +* ú/ @` /?", BracketRight: "+* $£ [{ )( =+",
  Backslash: "#~ #' $£ '* *µ }] ù§ ]} ň) ,; \\/ <>", Semicolon: "öé òç ů\" ;+",
  Quote: "'@ äà ù% {[ à° ºª §! iİ :* -_", Comma: ",; ;. ,? ,'", Period: ".: :/",
  Slash: "-_ !§ =+ ;: .,", IntlBackslash: "<> «» -_", IntlRo: "/? \\_", IntlYen: "\\|",
  KeyM: ",?", KeyI: "ıI", KeyQ: ";: '\"", KeyW: ",<", KeyE: ".>", KeyZ: ";:", KeyP: ";:",
};

/** What each key types by itself, by `code`, as far as the browser tells. */
export type Layout = ReadonlyMap<string, string>;

/** What a US keyboard has in a key's place, or "". */
export function placeOf(code: string): string {
  return /^Key(.)$/.exec(code)?.[1].toLowerCase() ?? US[code]?.[0] ?? "";
}

function pairsAt(code: string): string[] {
  return [US[code], ...ELSEWHERE[code]?.split(" ") ?? []].filter(Boolean);
}

/** What the key that typed `shifted` types without Shift. Undefined if there is no telling. */
export function unshifted(code: string, shifted: string, layout: Layout): string | undefined {
  const told = layout.get(code);
  if (shifted === "I") return code === "KeyI" && told === "ı" ? told : "i";
  const listed = pairsAt(code).find((pair) => pair[1] === shifted)?.[0];
  if (/\p{L}/u.test(shifted)) return listed ?? shifted.toLowerCase();
  // Of a user's several layouts a browser tells of one, and that is often the US one.
  return told !== undefined && told !== placeOf(code) ? told : listed ?? told;
}

/** What Shift makes of a key, where that is known. */
export function shiftedOn(code: string, layout: Layout): string | undefined {
  const plain = layout.get(code) ?? placeOf(code);
  const pairs = pairsAt(code).filter((pair) => pair[0] === plain);
  if (isUsLike(layout)) return pairs[0]?.[1];
  return pairs.length === 1 && pairs[0] !== US[code] ? pairs[0][1] : undefined;
}

export function isUsLike(layout: Layout): boolean {
  return [...layout].every(([code, plain]) => code.startsWith("Intl") || plain === placeOf(code));
}

/** Empty in a browser that does not tell. */
export async function askForLayout(): Promise<Layout> {
  const { keyboard } = navigator as { keyboard?: { getLayoutMap(): Promise<Layout> } };
  return new Map(await keyboard?.getLayoutMap().catch(() => undefined));
}
