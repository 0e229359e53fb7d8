/** Breaks text into lines where the client does. */
import type { FamilyName } from "../../base/family.ts";
import type { Font } from "./font.ts";
import { wrapAsMehah, wrapAsOtcv8 } from "./wrap_rules.ts";

/** Text that is measured as it grows. It may hold line breaks, and is as wide as its widest line. */
class Run {
  constructor(readonly font: Font, readonly text = "", readonly widest = 0, readonly last = 0) {}

  get width(): number {
    return Math.max(this.widest, this.font.widthAfter(this.last));
  }

  plus(text: string): Run {
    let { widest, last } = this;
    for (const character of text) {
      if (character === "\n") {
        widest = Math.max(widest, this.font.widthAfter(last));
        last = 0;
      } else last += this.font.advance(character);
    }
    return new Run(this.font, this.text + text, widest, last);
  }
}

/** A word that is too long for a line comes in pieces, each but the last with a hyphen. */
function piecesOf(word: string, empty: Run, maxWidth: number): string[] {
  if (empty.plus(word).width <= maxWidth) return [word];
  const characters = [...word];
  const pieces: string[] = [];
  let piece = empty;
  for (const [i, character] of characters.entries()) {
    const hyphen = i < characters.length - 1 ? "-" : "";
    if (piece.plus(character + hyphen).width > maxWidth) {
      pieces.push(`${piece.text}-`);
      piece = empty;
    }
    piece = piece.plus(character);
  }
  return [...pieces, piece.text];
}

/** @param family By default, as edubart's client does. */
export function wrapText(font: Font, text: string, maxWidth: number, family?: FamilyName): string {
  if (family === "otcv8") return wrapAsOtcv8(font, text, maxWidth);
  if (family === "mehah") return wrapAsMehah(font, text, maxWidth);
  const empty = new Run(font);
  const words = text.split(" ").flatMap((word) => piecesOf(word, empty, maxWidth));
  const lines: string[] = [];
  let line = empty.plus(words[0]);
  for (const word of words.slice(1)) {
    const longer = line.plus(` ${word}`);
    if (longer.width <= maxWidth) line = longer;
    else {
      lines.push(line.text);
      line = empty.plus(word);
    }
  }
  return [...lines, line.text].join("\n");
}

/** For each index into wrapped text, and for its end, the index into the text that it came from. */
export function sourceIndexes(source: string, wrapped: string): Uint32Array {
  const indexes = new Uint32Array(wrapped.length + 1);
  let at = 0;
  for (let i = 0; i < wrapped.length; i++) {
    indexes[i] = at;
    if (wrapped[i] === source[at] || (wrapped[i] === "\n" && source[at] === " ")) at++;
  }
  indexes[wrapped.length] = source.length;
  return indexes;
}
