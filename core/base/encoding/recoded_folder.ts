import type { Encoding } from "./encoding.ts";
import type { EntryKind, Folder } from "../storage/folder.ts";
import { decodeText, encodeText } from "../storage/text_file.ts";

/** A folder of text files, in which what was saved in the host's code page reads as UTF-8. */
export class RecodedFolder implements Folder {
  constructor(private readonly folder: Folder, private readonly encoding: Encoding) {}

  read(path: string): Uint8Array | undefined {
    const content = this.folder.read(path);
    return content && encodeText(this.encoding.recode(decodeText(content)));
  }

  confine(path: string): Folder {
    return new RecodedFolder(this.folder.confine(path), this.encoding);
  }

  describe(path: string): string {
    return this.folder.describe(path);
  }

  kind(path: string): EntryKind | undefined {
    return this.folder.kind(path);
  }

  list(path: string): string[] {
    return this.folder.list(path);
  }

  write(path: string, content: Uint8Array): void {
    this.folder.write(path, content);
  }

  append(path: string, content: Uint8Array): void {
    this.folder.append(path, content);
  }

  modified(path: string): number {
    return this.folder.modified(path);
  }

  makeDirectory(path: string): void {
    this.folder.makeDirectory(path);
  }

  remove(path: string): void {
    this.folder.remove(path);
  }

  size(path: string): number {
    return this.folder.size(path);
  }

  locked<T>(work: () => T): T {
    return this.folder.locked(work);
  }
}
