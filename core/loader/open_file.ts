/** A file that Lua has open. What is written is saved when it is flushed. */
import { LimitError, megabytes } from "../base/limits.ts";
import { MAX_FILE_BYTES } from "../base/storage/folder.ts";
import { type Bytes, fromArray, toArray } from "../base/text/bytes.ts";
import type { FileSystem } from "./file_system.ts";
import { PathError } from "./paths.ts";

/** Where a file is kept. A temporary one is kept nowhere. */
export interface Storage {
  readonly files: FileSystem;
  readonly path: string;
}

export class OpenFile {
  position = 0;
  isOpen = true;
  /** Told when it closes. */
  onClose = () => {};
  /** Its path in the data folder, if it is open for writing. */
  private readonly target: string = "";
  /** Read only when it is needed, so that adding to a long file costs no more than to a short. */
  private knownContent: Bytes | undefined;
  private knownLength = 0;
  /** What was added at the end since the last save. */
  private added: Bytes = "";
  private mustSaveAll = false;

  /** @param mode As for C's `fopen`. Throws a `PathError` if the file cannot be opened so. */
  constructor(private readonly mode: string, private readonly storage?: Storage) {
    if (!storage) {
      this.knownContent = "";
      return;
    }
    const { files, path } = storage;
    if (this.canWrite) this.target = files.writablePath(path);
    if (mode[0] === "r") {
      this.load();
      return;
    }
    const size = files.data.size(this.target);
    if (size === 0 && files.data.kind(this.target) !== "file") files.write(path, new Uint8Array());
    if (mode[0] === "a") this.knownLength = size;
    else {
      this.knownContent = "";
      this.mustSaveAll = true;
    }
    if (!this.canRead) this.position = this.knownLength;
  }

  get length(): number {
    return this.knownLength;
  }

  /** The memory that it takes. */
  get heldBytes(): number {
    return (this.knownContent ?? this.added).length;
  }

  /** All of it, for reading. */
  get content(): Bytes {
    if (!this.checkOpen().canRead) throw new PathError(`${this.name}: not open for reading`);
    return this.knownContent ?? this.load();
  }

  checkOpen(): this {
    if (!this.isOpen) throw new Error("attempt to use a closed file");
    return this;
  }

  write(bytes: Bytes): void {
    if (!this.checkOpen().canWrite) throw new PathError(`${this.name}: not open for writing`);
    const at = this.mode[0] === "a" ? this.knownLength : this.position;
    this.checkSize(at + bytes.length);
    if (at === this.knownLength) {
      this.added += bytes;
      if (this.knownContent !== undefined) this.knownContent += bytes;
    } else {
      const old = this.knownContent!;
      this.knownContent = old.slice(0, at).padEnd(at, "\0") + bytes + old.slice(at + bytes.length);
      this.mustSaveAll = true;
    }
    this.position = at + bytes.length;
    this.knownLength = Math.max(this.knownLength, this.position);
  }

  flush(): void {
    this.checkOpen();
    if (this.storage) {
      const { files, path } = this.storage;
      if (this.mustSaveAll) files.write(path, toArray(this.knownContent!));
      else if (this.added !== "") files.append(path, this.target, toArray(this.added));
    }
    this.mustSaveAll = false;
    this.added = "";
  }

  close(): void {
    try {
      this.flush();
    } finally {
      this.isOpen = false;
      this.knownContent = "";
      this.added = "";
      this.onClose();
    }
  }

  private get name(): string {
    return this.storage?.path ?? "the file";
  }

  private get canRead(): boolean {
    return /[r+]/.test(this.mode);
  }

  private get canWrite(): boolean {
    return /[wa+]/.test(this.mode);
  }

  private load(): Bytes {
    const { files, path } = this.storage!;
    this.knownContent = fromArray(files.readForLua(path)) + this.added;
    this.knownLength = this.knownContent.length;
    return this.knownContent;
  }

  private checkSize(size: number): void {
    if (size > MAX_FILE_BYTES) {
      throw new LimitError(
        `too much stored data for one file: the limit is ${megabytes(MAX_FILE_BYTES)}`,
      );
    }
    if (size > (this.storage?.files.limit ?? Infinity)) {
      throw new LimitError("too much stored data for one file", "storedBytes");
    }
  }
}

/** `io.stdin`, which is always at its end, or one of the two outputs. */
export class StandardFile extends OpenFile {
  constructor(private readonly output?: { write(bytes: Bytes): void }) {
    super(output ? "w" : "r");
  }

  override write(bytes: Bytes): void {
    if (this.output) this.output.write(bytes);
    else super.write(bytes);
  }

  override close(): never {
    throw new PathError("cannot close standard file");
  }
}
