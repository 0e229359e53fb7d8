/** How the two later families of the client break lines. */
import type { Font } from "./font.ts";

/** OTCv8 counts the spacing after a line's last glyph, and lets a hyphen stick out. */
export function wrapAsOtcv8(font: Font, text: string, maxWidth: number): string {
  let wrapped = "";
  let lineWidth = 0;
  /** With the space before it. */
  let word = "";
  let wordWidth = 0;
  const putWord = (dropsSpace: boolean) => {
    lineWidth += wordWidth;
    if (lineWidth > maxWidth) {
      wrapped += "\n";
      lineWidth = wordWidth;
      if (dropsSpace) word = word.replace(/^ /, "");
    }
    wrapped += word;
  };
  for (const character of text) {
    const advance = font.advance(character);
    if (character === " " || character === "\n") {
      putWord(true);
      word = "";
      wordWidth = 0;
    } else if (advance > 0 && wordWidth + advance > maxWidth) {
      wrapped += `${lineWidth === 0 ? "" : "\n"}${word.replace(/^ /, "")}-\n`;
      word = "";
      wordWidth = 0;
      lineWidth = 0;
    }
    if (character === "\n") {
      wrapped += "\n";
      lineWidth = 0;
    } else {
      word += character;
      wordWidth += advance;
    }
  }
  putWord(false);
  return wrapped;
}

/** opentibiabr's client breaks after a space or a hyphen, or else anywhere, and adds no hyphen. */
export function wrapAsMehah(font: Font, text: string, maxWidth: number): string {
  if (maxWidth <= 0) return text;
  let wrapped = "";
  /** What follows the last place where the line may break. */
  let tail = "";
  let tailWidth = 0;
  let headWidth = 0;
  for (const character of text) {
    const advance = font.advance(character);
    if (headWidth + tailWidth + advance > maxWidth && character !== "\n") {
      if (headWidth === 0) {
        wrapped += tail;
        tail = "";
      }
      if (headWidth === 0 || character === " ") tailWidth = 0;
      wrapped += "\n";
      headWidth = 0;
    }
    tail += character;
    tailWidth += advance;
    if (!" -\n".includes(character)) continue;
    wrapped += tail;
    headWidth = character === "\n" ? 0 : headWidth + tailWidth;
    tail = "";
    tailWidth = 0;
  }
  return wrapped + tail;
}
