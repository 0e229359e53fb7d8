import { Buffer } from "node:buffer";
import { FileError } from "../problems/errors.ts";
import { type Bytes, bytesOf, fromArray, textOf, toArray } from "../text/bytes.ts";
import { digestOf } from "../text/digest.ts";
import { VERSION } from "../version.ts";
import type { Folder } from "./folder.ts";

/** Goes up with any change to the compiler's patches or to what is stored. */
const FORMAT = 4;
/** What a run did not use is kept up to this size, so that other projects' entries last a while. */
const SPARE_BYTES = 256 * 1024;
const DIGEST_LENGTH = 16;

/**
 * Results that are slow to work out, such as compiled Lua, by what they were made from. One file
 * holds a checksum, and then a line for each: key and result. A damaged file counts as empty.
 */
export class ResultCache {
  readonly #folder: Folder;
  readonly #file: string;
  readonly #used = new Set<string>();
  #results: Map<string, Bytes> | undefined;
  #hasNews = false;

  constructor(folder: Folder, name: string) {
    this.#folder = folder;
    this.#file = `${name}.cache`;
  }

  /** @param work Gives the result, as one line of text. */
  remember(name: string, content: string | Uint8Array, work: () => string): string {
    const key = digestOf(`${VERSION} ${FORMAT}`, name, content);
    const results = this.#results ??= this.#read();
    this.#used.add(key);
    const stored = results.get(key);
    if (stored !== undefined) return textOf(stored);
    const result = work();
    results.set(key, bytesOf(result));
    this.#hasNews = true;
    return result;
  }

  /** A cache that cannot be written only makes the next start slower. */
  save(): void {
    if (!this.#hasNews) return;
    this.#hasNews = false;
    const lines = toArray(this.#keptLines().join(""));
    const content = Buffer.concat([toArray(digestOf(lines)), lines]);
    unlessFileFails(() => this.#folder.write(this.#file, content));
  }

  /** Oldest first. Of those that this run did not use, the newest are kept. */
  #keptLines(): string[] {
    const lines: string[] = [];
    let spare = SPARE_BYTES;
    for (const [key, result] of [...this.#results!].reverse()) {
      const isUsed = this.#used.has(key);
      if (!isUsed) spare -= result.length;
      if (isUsed || spare >= 0) lines.push(`${key}${result}\n`);
    }
    return lines.reverse();
  }

  #read(): Map<string, Bytes> {
    const content = unlessFileFails(() => this.#folder.read(this.#file)) ?? new Uint8Array();
    const lines = content.subarray(DIGEST_LENGTH);
    const results = new Map<string, Bytes>();
    if (fromArray(content.subarray(0, DIGEST_LENGTH)) !== digestOf(lines)) return results;
    for (const line of fromArray(lines).split("\n").slice(0, -1)) {
      results.set(line.slice(0, DIGEST_LENGTH), line.slice(DIGEST_LENGTH));
    }
    return results;
  }
}

function unlessFileFails<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
  }
}
