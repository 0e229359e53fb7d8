/**
 * The bundle's file in the cache: a checksum, a line of JSON, the source and the code. Whatever
 * goes wrong with it only makes the start slower.
 */
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { type Bundle, stampOf } from "./bundle.ts";

const CHECKSUM_BYTES = 32;
const NEWLINE = 10;
/** Each installed othost gets one of these files, so that the folder cannot grow without end. */
const FILES = 16;

interface Header extends Pick<Bundle, "stamps" | "uses"> {
  readonly sourceLength: number;
}

async function checksumOf(content: Uint8Array<ArrayBuffer>): Promise<Buffer> {
  return Buffer.from(await crypto.subtle.digest("SHA-256", content));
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
  async read(): Promise<Bundle | undefined> {
    try {
      const file = Buffer.from(Deno.readFileSync(this.#path).buffer);
      const content = file.subarray(CHECKSUM_BYTES);
      const checksum = checksumOf(content);
      const sourceStart = content.indexOf(NEWLINE) + 1;
      const header: Header = JSON.parse(content.toString("utf8", 0, sourceStart));
      const { stamps, uses, sourceLength } = header;
      const isCurrent = this.#entry in stamps &&
        Object.entries(stamps).every(([path, stamp]) => stampOf(path) === stamp);
      if (!isCurrent || !(await checksum).equals(file.subarray(0, CHECKSUM_BYTES))) return;
      const codeStart = sourceStart + sourceLength;
      const source = content.toString("latin1", sourceStart, codeStart);
      return { source, stamps, uses, code: content.subarray(codeStart) };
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

  async write({ source, stamps, uses, code = new Uint8Array() }: Bundle): Promise<void> {
    const header: Header = { stamps, uses, sourceLength: source.length };
    const content = Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n${source}`), code]);
    this.#replace(this.#path, Buffer.concat([await checksumOf(content), content]));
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
