import { Buffer } from "node:buffer";
import { FileError } from "../problems/errors.ts";
import { bufferOf } from "../text/bytes.ts";
import { digestOf } from "../text/digest.ts";
import { VERSION } from "../version.ts";
import type { Folder } from "./folder.ts";

/** Goes up with any change to the compiler's patches or to what is stored. */
const FORMAT = 3;
/** What a run did not use is kept up to this size, so that other projects' entries last a while. */
const SPARE_BYTES = 256 * 1024;
const NEWLINE = 10;
const KEY_LENGTH = 16;

/**
 * Results that are slow to work out, such as compiled Lua, by what they were made from. One file
 * holds a line for each: key, checksum, result. A line that is damaged or missing is a miss.
 */
export class ResultCache {
  readonly #folder: Folder;
  readonly #file: string;
  readonly #used = new Set<string>();
  #lines: Map<string, Buffer> | undefined;
  #hasNews = false;

  constructor(folder: Folder, name: string) {
    this.#folder = folder;
    this.#file = `${name}.cache`;
  }

  /** @param work Gives the result, as one line of text. */
  remember(name: string, content: string | Uint8Array, work: () => string): string {
    const key = digestOf([VERSION, FORMAT, name, digestOf(content)].join("\n"));
    const lines = this.#lines ??= this.#read();
    const line = lines.get(key);
    const stored = line?.subarray(KEY_LENGTH * 2, -1);
    this.#used.add(key);
    if (stored && line!.toString("latin1", KEY_LENGTH, KEY_LENGTH * 2) === digestOf(stored)) {
      return stored.toString();
    }
    const result = work();
    lines.set(key, Buffer.from(`${key}${digestOf(result)}${result}\n`));
    this.#hasNews = true;
    return result;
  }

  /** A cache that cannot be written only makes the next start slower. */
  save(): void {
    if (!this.#hasNews) return;
    this.#hasNews = false;
    let spare = SPARE_BYTES;
    const kept = [...this.#lines!].reverse()
      .filter(([key, line]) => this.#used.has(key) || (spare -= line.length) >= 0);
    unlessFileFails(() =>
      this.#folder.write(this.#file, Buffer.concat(kept.reverse().map(([, line]) => line)))
    );
  }

  #read(): Map<string, Buffer> {
    const content = unlessFileFails(() => this.#folder.read(this.#file)) ?? new Uint8Array();
    const file = bufferOf(content);
    const lines = new Map<string, Buffer>();
    for (let start = 0, end; (end = content.indexOf(NEWLINE, start) + 1) > 0; start = end) {
      lines.set(file.toString("latin1", start, start + KEY_LENGTH), file.subarray(start, end));
    }
    return lines;
  }
}

function unlessFileFails<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
  }
}
