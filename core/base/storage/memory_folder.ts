import { FileError } from "../problems/errors.ts";
import { byteOrder, type EntryKind, type Folder, joinPath } from "./folder.ts";

type Entries = Map<string, Uint8Array | "directory">;

/** Files that last as long as the host: a throw-away profile, or modules given as text. */
export class MemoryFolder implements Folder {
  readonly #entries: Entries;
  readonly #root: string;

  constructor(entries: Entries = new Map(), root = "") {
    this.#entries = entries;
    this.#root = root;
  }

  describe(path: string): string {
    return joinPath(this.#root, path);
  }

  kind(path: string): EntryKind | undefined {
    const entry = this.describe(path) === "" ? "directory" : this.#entries.get(this.describe(path));
    return entry instanceof Uint8Array ? "file" : entry;
  }

  list(path: string): string[] {
    const prefix = this.describe(path) === "" ? "" : `${this.describe(path)}/`;
    return [...this.#entries.keys()]
      .filter((key) => key.startsWith(prefix) && !key.includes("/", prefix.length))
      .map((key) => key.slice(prefix.length)).sort(byteOrder);
  }

  read(path: string): Uint8Array | undefined {
    const entry = this.#entries.get(this.describe(path));
    return entry instanceof Uint8Array ? entry : undefined;
  }

  size(path: string): number {
    return this.read(path)?.length ?? 0;
  }

  write(path: string, content: Uint8Array): void {
    if (this.kind(path) === "directory") this.#fail(path, "cannot save the file: it is a folder");
    this.makeDirectory(path.split("/").slice(0, -1).join("/"));
    this.#entries.set(this.describe(path), content);
  }

  makeDirectory(path: string): void {
    let made = "";
    for (const part of this.describe(path).split("/").filter(Boolean)) {
      made = joinPath(made, part);
      if (this.#entries.get(made) instanceof Uint8Array) this.#fail(path, `${made} is a file`);
      this.#entries.set(made, "directory");
    }
  }

  remove(path: string): void {
    if (this.list(path).length > 0) this.#fail(path, "cannot delete it: the folder is not empty");
    this.#entries.delete(this.describe(path));
  }

  confine(path: string): Folder {
    return new MemoryFolder(this.#entries, this.describe(path));
  }

  locked<T>(work: () => T): T {
    return work();
  }

  #fail(path: string, reason: string): never {
    throw new FileError({ file: this.describe(path) }, reason);
  }
}
