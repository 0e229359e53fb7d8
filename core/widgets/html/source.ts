import { LimitError, megabytes } from "../../base/limits.ts";
import type { Report } from "../../base/problems/log.ts";
import type { Details, Place } from "../../base/problems/problem.ts";

const MAX_LENGTH = 2 * 1024 * 1024;
const MAX_REPORTS = 200;

/** A text of HTML or CSS as it is read, with the mistakes that were found in it. */
export class Source {
  #offset = 0;
  #line: number;

  constructor(
    readonly text: string,
    readonly start: Place,
    readonly reports: Report[] = [],
  ) {
    if (text.length > MAX_LENGTH) {
      throw new LimitError(`${start.file} is too long: the limit is ${megabytes(MAX_LENGTH)}`);
    }
    this.#line = start.line ?? 1;
  }

  /** It counts from the last offset that was asked for, so going on through the text is cheap. */
  placeAt(offset: number): Place {
    for (; this.#offset < offset; this.#offset++) {
      if (this.text[this.#offset] === "\n") this.#line++;
    }
    while (this.#offset > offset) if (this.text[--this.#offset] === "\n") this.#line--;
    return { file: this.start.file, line: this.#line };
  }

  /** Text that stands inside this one. Its mistakes are this one's. */
  part(text: string, start: Place): Source {
    return new Source(text, start, this.reports);
  }

  /** For what the client passes over in silence. */
  warn(place: Place, cause: string, details?: Details): void {
    this.add({ ...details, severity: "warning", place, cause });
  }

  error(place: Place, cause: string, details?: Details): void {
    this.add({ ...details, severity: "error", place, cause });
  }

  add(report: Report): void {
    if (this.reports.length < MAX_REPORTS) this.reports.push(report);
  }
}
