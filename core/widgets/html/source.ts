import { LimitError, megabytes } from "../../base/limits.ts";
import type { Report } from "../../base/problems/log.ts";
import type { Details, Place, Problem } from "../../base/problems/problem.ts";

/** For a page together with its style sheets. */
const MAX_CHARACTERS = 2 * 1024 * 1024;
const MAX_REPORTS = 200;

/** A text of HTML or CSS as it is read, with the mistakes that were found in it. */
export class Source {
  readonly text: string;
  /** Its parts share these. */
  private readonly whole: { readonly reports: Report[]; characters: number };
  private offset = 0;
  private line: number;

  /** @param outer The text that this one stands in, or is linked from. */
  constructor(text: string, readonly start: Place, outer?: Source) {
    this.text = text.replace(/\r\n?/g, "\n");
    this.whole = outer ? outer.whole : { reports: [], characters: 0 };
    this.line = start.line ?? 1;
    this.whole.characters += text.length;
    if (this.characters > MAX_CHARACTERS) {
      const limit = megabytes(MAX_CHARACTERS);
      throw new LimitError(`too much HTML and CSS in ${start.file}: the limit is ${limit} a page`);
    }
  }

  get reports(): Report[] {
    return this.whole.reports;
  }

  /** Those of its parts included. */
  get characters(): number {
    return this.whole.characters;
  }

  /** It counts from the last offset that was asked for, so going on through the text is cheap. */
  placeAt(offset: number): Place {
    for (; this.offset < offset; this.offset++) {
      if (this.text[this.offset] === "\n") this.line++;
    }
    for (; this.offset > offset; this.offset--) {
      if (this.text[this.offset - 1] === "\n") this.line--;
    }
    return { file: this.start.file, line: this.line };
  }

  /** Text that stands inside this one. Its mistakes are this one's. */
  part(text: string, start: Place): Source {
    return new Source(text, start, this);
  }

  /** For what the client passes over in silence. */
  warn(place: Place, cause: string, details?: Details): void {
    this.warnOf({ ...details, place, cause });
  }

  warnOf(problem: Problem): void {
    this.add({ ...problem, severity: "warning" });
  }

  error(place: Place, cause: string, details?: Details): void {
    this.add({ ...details, severity: "error", place, cause });
  }

  add(report: Report): void {
    if (this.reports.length < MAX_REPORTS) this.reports.push(report);
  }
}
