/**
 * The bundle's file in the cache: the length of a JSON header, that header, the source and the
 * code. Whatever goes wrong with it only makes the start slower.
 */
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { stampOf, TICK_MILLISECONDS } from "../../base/storage/stamp.ts";
import type { Bundle } from "./bundle.ts";

const LENGTH_DIGITS = 8;

/** Each installed othost gets one of these files, so that the folder cannot grow without end. */
const FILES = 16;

interface Header extends Pick<Bundle, "stamps" | "uses"> {
  readonly sourceLength: number;
  readonly codeLength: number;
  /**
   * The file is given this earlier time, so that any later write to it shows. V8 would crash on
   * damaged code, and a checksum takes as long as to load it.
   */
  readonly modified: number;
}

/** With no copy on the way, which `Deno.readFileSync` would make. */
function readNext(file: Deno.FsFile, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let done = 0; done < length;) {
    const count = file.readSync(bytes.subarray(done));
    if (count === null) throw new Error("the file is cut short");
    done += count;
  }
  return bytes;
}

function readNextText(file: Deno.FsFile, length: number): string {
  return new TextDecoder().decode(readNext(file, length));
}

/** After a power cut, a file that was renamed before this could have holes. */
function flush(path: string): void {
  using file = Deno.openSync(path, { write: true });
  file.syncSync();
}

function removeIfThere(path: string): boolean {
  try {
    Deno.removeSync(path);
    return true;
  } catch {
    return false;
  }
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
      using file = Deno.openSync(this.#path);
      const headerLength = Number(readNextText(file, LENGTH_DIGITS));
      const header: Header = JSON.parse(readNextText(file, headerLength));
      const { stamps, uses, sourceLength, codeLength, modified } = header;
      const isCurrent = file.statSync().mtime?.getTime() === modified && this.#entry in stamps &&
        Object.keys(stamps).every((path) => stampOf(Deno.statSync(path)) === stamps[path]);
      if (!isCurrent) return undefined;
      const source = readNextText(file, sourceLength);
      return { source, stamps, uses, code: readNext(file, codeLength) };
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
    if (removeIfThere(request)) return true;
    this.#replace(request, new Uint8Array(), Date.now());
    return false;
  }

  write({ source, stamps, uses, code = new Uint8Array() }: Bundle): void {
    const modified = (Math.floor(Date.now() / TICK_MILLISECONDS) - 2) * TICK_MILLISECONDS;
    const header: Header = {
      stamps,
      uses,
      sourceLength: source.length,
      codeLength: code.length,
      modified,
    };
    const json = JSON.stringify(header);
    const length = String(Buffer.byteLength(json)).padStart(LENGTH_DIGITS);
    this.#replace(this.#path, Buffer.concat([Buffer.from(length + json + source), code]), modified);
  }

  #replace(path: string, content: Uint8Array, modified: number): void {
    const unfinished = join(this.#folder, `.program-${Deno.pid}.othost-tmp`);
    try {
      Deno.mkdirSync(this.#folder, { recursive: true });
      Deno.writeFileSync(unfinished, content);
      Deno.utimeSync(unfinished, new Date(), new Date(modified));
      flush(unfinished);
      Deno.renameSync(unfinished, path);
    } catch {
      // The next start goes without.
      removeIfThere(unfinished);
    }
  }
}
