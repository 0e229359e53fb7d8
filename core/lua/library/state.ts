import type { Bytes } from "../../base/text/bytes.ts";
import { Random } from "./random.ts";

const MAX_LINE_BYTES = 2 ** 20;

/** Gathers what is written into lines, as the host shows nothing less. */
class LineBuffer {
  onLine = (_line: Bytes) => {};
  private pending = "";

  write(bytes: Bytes): void {
    const lines = bytes.split("\n");
    const rest = lines.pop()!;
    for (const line of lines) this.endLine(line);
    this.pending += rest;
    if (this.pending.length > MAX_LINE_BYTES) this.flush();
  }

  endLine(bytes: Bytes): void {
    const line = this.pending + bytes;
    this.pending = "";
    this.onLine(line);
  }

  /** Shows a line that has not been ended. */
  flush(): void {
    if (this.pending !== "") this.endLine("");
  }
}

/** All that the standard library remembers between calls. */
export class LibraryState {
  readonly random = new Random();
  readonly output = new LineBuffer();
  readonly errorOutput = new LineBuffer();
  /** The settings of `collectgarbage`, which change nothing. */
  readonly collector = { isRunning: true, setpause: 200, setstepmul: 200 };
  private addresses = 0;

  /** Objects are numbered as they are first shown, so that output is repeatable. */
  addressOf(object: object): string {
    const numbered = object as { address?: number };
    numbered.address ||= ++this.addresses;
    return `0x${numbered.address.toString(16).padStart(8, "0")}`;
  }
}
