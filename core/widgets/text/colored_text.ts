/** Text whose parts have colours of their own. */
import { type Color, parseColor, WHITE } from "../../base/color.ts";

export interface TextPart {
  readonly text: string;
  /** Without one, the part has its widget's colour. */
  readonly color?: Color;
}

const COLORED_PART = /\{([^{}]{1,4096}), *([#\w]+)\}/g;
// deno-lint-ignore no-control-regex
const EVENT_MARK = /\[text-event\]\x01?|\[\/text-event\]/g;

/** Reads `plain {words, #ff0000} plain`, as opentibiabr's client writes it. */
export function parseColoredText(markup: string): TextPart[] {
  const text = markup.replace(EVENT_MARK, "");
  const parts: TextPart[] = [];
  let end = 0;
  for (const match of text.matchAll(COLORED_PART)) {
    parts.push({ text: text.slice(end, match.index) });
    parts.push({ text: match[1], color: parseColor(match[2]) ?? WHITE });
    end = match.index + match[0].length;
  }
  return [...parts, { text: text.slice(end) }];
}

/** Reads `words, colour, words, colour`, as OTCv8 lists them. */
export function pairColoredText(items: readonly string[]): TextPart[] {
  const parts: TextPart[] = [];
  for (let i = 0; i + 1 < items.length; i += 2) {
    parts.push({ text: items[i], color: parseColor(items[i + 1]) ?? WHITE });
  }
  return parts;
}
