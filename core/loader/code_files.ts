/** From running code back to what its author wrote. */
import { basename, dirname, resolve } from "node:path";
import { ProblemError } from "../base/problems/errors.ts";
import { DiskFolder } from "../base/storage/disk_folder.ts";
import type { Folder } from "../base/storage/folder.ts";
import { readText } from "../base/storage/text_file.ts";
import { type Bytes, readable, textOf } from "../base/text/bytes.ts";
import type { Proto } from "../lua/fengari/internals.ts";
import type { FileSystem } from "./file_system.ts";

const MAX_PATH_LENGTH = 1000;
const MAX_LINE_LENGTH = 1000;
/** `function a.b(`, `a.b = function(`, or the `@onClick:` of a style or a manifest. */
const DEFINITION =
  /^\s*([@&!][\w-]+)\s*:|\bfunction\s+([\w.:]+)|(?<![\w.])([\w.]+)\s*=\s*function\b|\bfunction\b/g;
const BLOCK_START = /^\s*([@&!][\w-]+)\s*:\s*\|/;

/** A file that holds Lua: all of it, or pieces as a style does. */
export class CodeFile {
  /** On disk, and absolute. */
  readonly path: string;
  private text: string | undefined;
  private split: string[] | undefined;

  constructor(private readonly folder: Folder, private readonly inner: string) {
    this.path = resolve(folder.describe(inner));
  }

  /** Undefined if there is no such file. */
  static onDisk(path: string): CodeFile | undefined {
    const folder = new DiskFolder(dirname(path));
    const name = basename(path);
    return folder.kind(name) === "file" ? new CodeFile(folder, name) : undefined;
  }

  get content(): string {
    return this.text ??= readText(this.folder, this.inner) ?? "";
  }

  line(number: number): string {
    this.split ??= this.content.split(/\r\n?|\n/);
    return this.split[number - 1] ?? "";
  }

  /** A function has no name in Lua. This is the one that is written where it is defined. */
  nameOf({ linedefined }: Proto): string | undefined {
    const found = [...this.line(linedefined).slice(0, MAX_LINE_LENGTH).matchAll(DEFINITION)];
    const tag = found[0]?.[1] ?? BLOCK_START.exec(this.line(linedefined - 1))?.[1];
    // Of several on one line, none can be told from the others.
    const name = tag ?? (found.length === 1 ? found[0][2] ?? found[0][3] : undefined);
    return name && readable(name);
  }
}

export class CodeFiles {
  /** By the name of a chunk, which is a new object each time that it is compiled. */
  private readonly known = new WeakMap<object, CodeFile | undefined>();

  constructor(private readonly sources: FileSystem) {}

  /** Undefined for the host's own Lua, and for a string that was loaded. */
  of({ source, account }: Proto): CodeFile | undefined {
    if (!account) return undefined;
    return this.known.getOrInsertComputed(source, () => this.find(textOf(source.bytes)));
  }

  /** @param calledAs What its caller called it, for one whose definition gives no name. */
  nameOf(proto: Proto, calledAs: Bytes = "(anonymous)"): string {
    if (proto.linedefined === 0) return "(main chunk)";
    return this.of(proto)?.nameOf(proto) ?? readable(textOf(calledAs));
  }

  private find(chunkName: string): CodeFile | undefined {
    // A bot's loader names its chunks by a bare path.
    const name = /^[@=]?(.*\.\w+)$/.exec(chunkName)?.[1];
    if (name === undefined || name.length > MAX_PATH_LENGTH || name.includes("\0")) return;
    try {
      const found = name.startsWith("/") ? this.sources.locate(name) : undefined;
      // A test outside the modules, and a script, are named as on disk.
      return found ? new CodeFile(found.folder, found.path) : CodeFile.onDisk(name);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
    }
  }
}
