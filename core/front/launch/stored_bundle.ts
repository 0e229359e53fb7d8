/**
 * The bundle's file in the cache: a checksum, a line of JSON, the source and the code. Whatever
 * goes wrong with it only makes the start slower.
 */
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { digestOf } from "../../base/text/digest.ts";
import { type Bundle, stampOf } from "./bundle.ts";

const CHECKSUM_BYTES = 16;
const NEWLINE = 10;
/** Each installed othost gets one of these files, so that the folder cannot grow without end. */
const FILES = 16;

interface Header extends Pick<Bundle, "stamps" | "uses"> {
  readonly sourceLength: number;
  readonly codeLength: number;
}

/** With no copy on the way, which `Deno.readFileSync` would make. */
function readWhole(path: string): Buffer {
  using file = Deno.openSync(path);
  const content = Buffer.from(new ArrayBuffer(file.statSync().size));
  for (let done = 0; done < content.length;) {
    done += file.readSync(content.subarray(done)) ?? Infinity;
  }
  return content;
}

export class StoredBundle {
  readonly #folder: string;
  readonly #entry: string;
  readonly #path: string;

  constructor(folder: string, entry: string) {
    const slot = Buffer.from(entry).reduce((sum, byte) => sum + byte, 0) % FILES;
    this.#folder = folder;
    this.#entry = entry;
    this.#path = join(folder, `program-${slot.toString(16)}.cache`);
  }

  /** Undefined if it is missing or damaged, or if one of othost's files has changed. */
  read(): Bundle | undefined {
    try {
      const file = readWhole(this.#path);
      const content = file.subarray(CHECKSUM_BYTES);
      if (file.toString("latin1", 0, CHECKSUM_BYTES) !== digestOf(content)) return undefined;
      const sourceStart = content.indexOf(NEWLINE) + 1;
      const header: Header = JSON.parse(content.toString("utf8", 0, sourceStart));
      const { stamps, uses, sourceLength, codeLength } = header;
      const isCurrent = this.#entry in stamps &&
        Object.entries(stamps).every(([path, stamp]) => stampOf(path) === stamp);
      if (!isCurrent) return undefined;
      const codeStart = sourceStart + sourceLength;
      const source = new TextDecoder().decode(content.subarray(sourceStart, codeStart));
      return { source, stamps, uses, code: content.subarray(codeStart, codeStart + codeLength) };
    } catch {
      return undefined;
    }
  }

  /**
   * Whether a bundle is worth making now. That takes a second or two, so it waits for the second
   * start that finds none: a cache that is thrown away or cannot be written never gets one.
   */
  askForOne(): boolean {
    const request = `${this.#path}.wanted`;
    try {
      Deno.removeSync(request);
      return true;
    } catch {
      this.#replace(request, new Uint8Array());
      return false;
    }
  }

  write({ source, stamps, uses, code = new Uint8Array() }: Bundle): void {
    const header: Header = { stamps, uses, sourceLength: source.length, codeLength: code.length };
    const text = Buffer.from(`${JSON.stringify(header)}\n${source}`);
    // In whole words, which the checksum can read in place.
    const content = Buffer.concat([text, code], Math.ceil((text.length + code.length) / 4) * 4);
    this.#replace(this.#path, Buffer.concat([Buffer.from(digestOf(content)), content]));
  }

  #replace(path: string, content: Uint8Array): void {
    const unfinished = join(this.#folder, `.program-${Deno.pid}.othost-tmp`);
    try {
      Deno.mkdirSync(this.#folder, { recursive: true });
      Deno.writeFileSync(unfinished, content);
      Deno.renameSync(unfinished, path);
    } catch {
      // The next start goes without.
    }
  }
}
