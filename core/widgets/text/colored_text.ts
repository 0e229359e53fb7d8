/** Text whose parts have colours of their own, or can be clicked. */
import { type Color, parseColor, WHITE } from "../../base/color.ts";

/** Words that the pointer can click or hover. */
export interface Link {
  readonly words: string;
  readonly isUnderlined: boolean;
}

export interface TextPart {
  readonly text: string;
  /** Without one, the part has its widget's colour. */
  readonly color?: Color;
  readonly link?: Link;
}

const COLORED_PART = /\{([^{}]{1,4096}), *([#\w]+)\}/;
const LINK = /\[text-event\](.{0,4096}?)\[\/text-event\]/;
const NO_UNDERLINE = "\x01";

/** Reads `plain [text-event]words[/text-event] plain`. */
export function parseLinks(markup: string, color?: Color): TextPart[] {
  return markup.split(LINK).map((text, i) => {
    if (i % 2 === 0) return { text, color };
    const isUnderlined = !text.startsWith(NO_UNDERLINE);
    const words = isUnderlined ? text : text.slice(1);
    return { text: words, color, link: { words, isUnderlined } };
  });
}

/** Reads `plain {words, #ff0000} plain`, as opentibiabr's client writes it. */
export function parseColoredText(markup: string): TextPart[] {
  const pieces = markup.split(COLORED_PART);
  return pieces.flatMap((piece, i) => {
    if (i % 3 === 2) return [];
    return parseLinks(piece, i % 3 === 0 ? undefined : parseColor(pieces[i + 1]) ?? WHITE);
  });
}

/** Reads `words, colour, words, colour`, as OTCv8 lists them. */
export function pairColoredText(items: readonly string[]): TextPart[] {
  return items.flatMap((item, i) =>
    i % 2 === 0 ? [] : parseLinks(items[i - 1], parseColor(item) ?? WHITE)
  );
}
