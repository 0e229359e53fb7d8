import { formatEntry, type LogEntry } from "../../base/problems/log.ts";
import { encodeText } from "../../base/storage/text_file.ts";
import { printable, readable, readableJson } from "../../base/text/bytes.ts";

type Stream = Pick<typeof Deno.stdout, "writeSync">;

export function writeAll(stream: Stream, text: string): void {
  const bytes = encodeText(text);
  try {
    for (let done = 0; done < bytes.length;) done += stream.writeSync(bytes.subarray(done));
  } catch (error) {
    // The reader has gone, as under `| head`, or the terminal has closed. The host still saves.
    if (!(error instanceof Deno.errors.BrokenPipe) && (error as { code?: string }).code !== "EIO") {
      throw error;
    }
  }
}

const isTerminal = Deno.stdout.isTerminal();

/** Always UTF-8. A pipe gets control characters too, but a terminal nothing that could steer it. */
export function printLine(line: string): void {
  writeAll(Deno.stdout, `${isTerminal ? printable(line) : readable(line)}\n`);
}

export function printError(line: string): void {
  writeAll(Deno.stderr, `${printable(line)}\n`);
}

export function printEntry(entry: LogEntry): void {
  printError(formatEntry(entry));
}

export function printJson(value: unknown): void {
  printLine(readableJson(value));
}
