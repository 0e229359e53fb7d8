/** How much room text takes in a terminal. */

/** Chinese, Japanese and Korean, their full-width signs, and most emoji. */
const WIDE = [
  [0x1100, 0x115f],
  [0x2e80, 0xa4cf],
  [0xac00, 0xd7a3],
  [0xf900, 0xfaff],
  [0xfe30, 0xfe6f],
  [0xff01, 0xff60],
  [0xffe0, 0xffe6],
  [0x1f300, 0x1faff],
  [0x20000, 0x3fffd],
];
const FIRST_COMBINING = 0x300;

function widthOfCharacter(character: string): number {
  const code = character.codePointAt(0)!;
  if (code < FIRST_COMBINING) return 1;
  if (/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) return 0;
  return WIDE.some(([first, last]) => code >= first && code <= last) ? 2 : 1;
}

export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += widthOfCharacter(character);
  return width;
}

export function padToWidth(text: string, width: number): string {
  return text + " ".repeat(Math.max(width - widthOf(text), 0));
}

/** The longest start of the text that fits. */
export function cutToWidth(text: string, width: number): string {
  let length = 0;
  for (const character of text) {
    width -= widthOfCharacter(character);
    if (width < 0) break;
    length += character.length;
  }
  return text.slice(0, length);
}
