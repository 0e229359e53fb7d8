/** Which files and folders some work has looked at, to tell later whether any has changed. */

import { dirname } from "node:path";
import { digestOf } from "../text/digest.ts";
import { MAX_FILE_BYTES } from "./folder.ts";
import { stampOf, TICK_MILLISECONDS } from "./stamp.ts";

interface Sight {
  readonly stamp: string;
  /** Of the content, where the stamp is too new to be trusted. */
  readonly digest: string | undefined;
}

export class DiskReads {
  /** Work is synchronous, so whatever any `DiskFolder` looks at meanwhile belongs to it. */
  static current: DiskReads | undefined;
  readonly #sights = new Map<string, Sight>();

  /** @param ignoredFolder One whose files have no bearing on the work's result, such as a cache. */
  constructor(private readonly ignoredFolder?: string) {}

  during<Result>(work: () => Result): Result {
    const outer = DiskReads.current;
    DiskReads.current = this;
    try {
      return work();
    } finally {
      DiskReads.current = outer;
    }
  }

  note(path: string): void {
    if (this.#sights.has(path) || dirname(path) === this.ignoredFolder) return;
    const { stamp, changedAt } = lookAt(path);
    const isNew = changedAt > Date.now() - TICK_MILLISECONDS;
    this.#sights.set(path, { stamp, digest: isNew ? contentDigest(path) : undefined });
  }

  get areCurrent(): boolean {
    for (const [path, { stamp, digest }] of this.#sights) {
      if (lookAt(path).stamp !== stamp) return false;
      if (digest !== undefined && contentDigest(path) !== digest) return false;
    }
    return true;
  }
}

function lookAt(path: string): { stamp: string; changedAt: number } {
  try {
    const info = Deno.statSync(path);
    const changedAt = Math.max(info.mtime?.getTime() ?? 0, info.ctime?.getTime() ?? 0);
    return { stamp: stampOf(info), changedAt };
  } catch {
    return { stamp: "absent", changedAt: 0 };
  }
}

function contentDigest(path: string): string {
  try {
    const { isDirectory, isFile, size } = Deno.statSync(path);
    if (isDirectory) return digestOf([...Deno.readDirSync(path)].map(({ name }) => name).join("/"));
    return isFile && size <= MAX_FILE_BYTES ? digestOf(Deno.readFileSync(path)) : "";
  } catch {
    return "unreadable";
  }
}
