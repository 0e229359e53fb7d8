import { printable } from "../../base/text/bytes.ts";
import { cutToWidth } from "../../base/text/width.ts";

const MAX_ROWS = 5000;
const MAX_TEXT = 500_000;

/** Select Graphic Rendition codes. */
export const TONE = { plain: 0, bold: 1, dim: 2, red: 31, yellow: 33, cyan: 36 } as const;

export interface Line {
  readonly text: string;
  readonly tone?: number;
}

interface Row extends Line {
  /** It goes on from the row above. */
  readonly isRest: boolean;
}

/** A row ends after a space, unless that would leave half of it empty. */
function rowsOf(line: string, width: number): string[] {
  const rows = [];
  do {
    const fitting = cutToWidth(line, width);
    const afterSpace = fitting.lastIndexOf(" ") + 1;
    const breaksEarly = fitting.length < line.length && afterSpace > fitting.length / 2;
    const length = breaksEarly ? afterSpace : fitting.length;
    rows.push(line.slice(0, length));
    line = line.slice(length);
  } while (line !== "");
  return rows;
}

export function wrapped({ text, tone }: Line, width: number): Row[] {
  return printable(text).replaceAll("\t", "    ").split("\n").flatMap((line) =>
    rowsOf(line, width).map((text, i) => ({ text, tone, isRest: i > 0 }))
  );
}

/** What has been printed, and which part of it is in view. */
export class Scrollback {
  #rows: Row[] = [];
  #width = 80;
  #height = 24;
  /** The first row in view. Undefined while the view follows the end. */
  #top: number | undefined;

  /** How many rows come after those in view. */
  get rowsBelow(): number {
    return this.#top === undefined ? 0 : Math.max(this.#lastTop - this.#top, 0);
  }

  add({ text, tone }: Line): void {
    const kept = text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
    for (const row of wrapped({ text: kept, tone }, this.#width)) this.#rows.push(row);
    if (this.#rows.length <= MAX_ROWS * 2) return;
    const dropped = this.#rows.splice(0, this.#rows.length - MAX_ROWS).length;
    if (this.#top !== undefined) this.#top = Math.max(this.#top - dropped, 0);
  }

  /** If what is added before the next view does not fit in it, that view shows its start. */
  hold(): void {
    this.#top = this.#rows.length;
  }

  follow(): void {
    this.#top = undefined;
  }

  scroll(rows: number): void {
    const from = Math.min(this.#top ?? Infinity, this.#lastTop);
    this.#top = Math.max(from + rows, 0);
  }

  /** One row stays in view, to read on from. */
  turn(pages: number): void {
    this.scroll(pages * Math.max(this.#height - 1, 1));
  }

  view(width: number, height: number): Line[] {
    if (width !== this.#width) this.#rewrap(width);
    this.#height = height;
    if (this.rowsBelow === 0) this.follow();
    const top = this.#top ?? this.#lastTop;
    return this.#rows.slice(top, top + height);
  }

  get #lastTop(): number {
    return Math.max(this.#rows.length - this.#height, 0);
  }

  #rewrap(width: number): void {
    const rewrapped = (rows: Row[]) => {
      const lines: { text: string; tone?: number }[] = [];
      for (const { text, tone, isRest } of rows) {
        if (isRest && lines.length > 0) lines.at(-1)!.text += text;
        else lines.push({ text, tone });
      }
      return lines.flatMap((line) => wrapped(line, width));
    };
    if (this.#top !== undefined) this.#top = rewrapped(this.#rows.slice(0, this.#top)).length;
    this.#rows = rewrapped(this.#rows);
    this.#width = width;
  }
}
