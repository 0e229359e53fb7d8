import { Buffer } from "node:buffer";
import { FileError } from "../problems/errors.ts";
import { byteOrder, type EntryKind, type Folder, joinPath } from "./folder.ts";

interface MemoryFile {
  /** What was appended is joined to the rest only when it is read. */
  pieces: Uint8Array[];
  size: number;
  modified: number;
}

type Entries = Map<string, MemoryFile | "directory">;

/** Files that last as long as the host: a throw-away profile, or modules given as text. */
export class MemoryFolder implements Folder {
  constructor(private readonly entries: Entries = new Map(), private readonly root = "") {}

  describe(path: string): string {
    return joinPath(this.root, path);
  }

  kind(path: string): EntryKind | undefined {
    const entry = this.describe(path) === "" ? "directory" : this.entries.get(this.describe(path));
    return typeof entry === "object" ? "file" : entry;
  }

  list(path: string): string[] {
    const prefix = this.describe(path) === "" ? "" : `${this.describe(path)}/`;
    return [...this.entries.keys()]
      .filter((key) => key.startsWith(prefix) && !key.includes("/", prefix.length))
      .map((key) => key.slice(prefix.length)).sort(byteOrder);
  }

  read(path: string): Uint8Array | undefined {
    const file = this.file(path);
    if (file && file.pieces.length > 1) file.pieces = [Buffer.concat(file.pieces)];
    return file?.pieces[0];
  }

  size(path: string): number {
    return this.file(path)?.size ?? 0;
  }

  modified(path: string): number {
    return this.file(path)?.modified ?? 0;
  }

  write(path: string, content: Uint8Array): void {
    if (this.kind(path) === "directory") this.fail(path, "cannot save the file: it is a folder");
    this.makeDirectory(path.split("/").slice(0, -1).join("/"));
    this.entries.set(this.describe(path), {
      pieces: [content],
      size: content.length,
      modified: Date.now(),
    });
  }

  append(path: string, content: Uint8Array): void {
    const file = this.file(path) ?? this.fail(path, "cannot save the file: it is not there");
    file.pieces.push(content);
    file.size += content.length;
    file.modified = Date.now();
  }

  makeDirectory(path: string): void {
    let made = "";
    for (const part of this.describe(path).split("/").filter(Boolean)) {
      made = joinPath(made, part);
      if (typeof this.entries.get(made) === "object") this.fail(path, `${made} is a file`);
      this.entries.set(made, "directory");
    }
  }

  remove(path: string): void {
    if (this.list(path).length > 0) this.fail(path, "cannot delete it: the folder is not empty");
    this.entries.delete(this.describe(path));
  }

  confine(path: string): Folder {
    return new MemoryFolder(this.entries, this.describe(path));
  }

  locked<T>(work: () => T): T {
    return work();
  }

  private file(path: string): MemoryFile | undefined {
    const entry = this.entries.get(this.describe(path));
    return entry === "directory" ? undefined : entry;
  }

  private fail(path: string, reason: string): never {
    throw new FileError({ file: this.describe(path) }, reason);
  }
}
