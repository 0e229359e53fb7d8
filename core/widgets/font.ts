/** Text metrics that need no font file, so that they are the same on every machine. */
import type { Size } from "../base/geometry.ts";
import { readable } from "../base/text/bytes.ts";

export const DEFAULT_FONT = "verdana-11px-antialised";

/** How far characters advance at 11 pixels. The first pattern that fits decides. */
const ADVANCES: readonly [RegExp, number][] = [
  [/[\p{M}\p{Cc}]/u, 0],
  [/[ ijl.,:;'|!]/, 4],
  [/[Iftr()[\]{}/\\"-]/, 5],
  [/[mwMW@%]|[^\0-\u2e7f]/u, 11],
  [/\p{Lu}/u, 8],
];
const ASCII_ADVANCES = Array.from({ length: 128 }, (_, i) => advanceOf(String.fromCharCode(i)));

function advanceOf(character: string): number {
  return ADVANCES.find(([pattern]) => pattern.test(character))?.[1] ?? 7;
}

/** The size comes from the name, as in `verdana-11px-rounded`. */
export class Font {
  lineHeight: number;
  /** What a block of text takes beyond its characters' advances and its lines' heights. */
  protected overhang: Size = { width: 0, height: 0 };
  readonly pixels: number;
  readonly isMonospaced: boolean;

  constructor(readonly name: string) {
    this.pixels = Number(/(\d{1,3})px/.exec(name)?.[1] ?? 11);
    this.isMonospaced = /terminus|mono(?!chrome)/i.test(name);
    this.lineHeight = Math.round(14 * this.pixels / 11);
  }

  widthOf(line: string): number {
    let width = 0;
    for (const character of readable(line)) width += this.advance(character);
    return width > 0 ? width + this.overhang.width : 0;
  }

  measure(text: string): Size {
    const lines = text.split("\n");
    const width = lines.reduce((widest, line) => Math.max(widest, this.widthOf(line)), 0);
    return { width, height: lines.length * this.lineHeight + this.overhang.height };
  }

  /** Breaks lines between words, and inside a word that is too long for a line. */
  wrap(text: string, maxWidth: number): string {
    return text.split("\n").map((paragraph) => {
      const lines = [""];
      let used = 0;
      const put = (piece: string, gap: string) => {
        const width = this.widthOf(gap + piece);
        const fits = used === 0 || used + width <= maxWidth;
        if (fits) lines[lines.length - 1] += gap + piece;
        else lines.push(piece);
        used = fits ? used + width : this.widthOf(piece);
      };
      paragraph.split(" ").forEach((word, i) => {
        const pieces = this.widthOf(word) > maxWidth ? [...word] : [word];
        pieces.forEach((piece, j) => put(piece, i > 0 && j === 0 ? " " : ""));
      });
      return lines.join("\n");
    }).join("\n");
  }

  protected advance(character: string): number {
    const advance = ASCII_ADVANCES[character.charCodeAt(0)] ?? advanceOf(character);
    return Math.round((this.isMonospaced && advance > 0 ? 7 : advance) * this.pixels / 11);
  }
}
