import { OtmlNode } from "../otml/node.ts";
import { parseOtml } from "../otml/parse.ts";
import { writeOtml } from "../otml/write.ts";
import { FileError } from "../problems/errors.ts";
import type { Log } from "../problems/log.ts";
import type { Folder } from "./folder.ts";
import { MemoryFolder } from "./memory_folder.ts";
import { encodeText, readText } from "./text_file.ts";

const KEPT = "The file is left as it is.";

export type Edit = (document: OtmlNode) => void;

/**
 * An OTML file that others may change too. Edits show at once, and `save` replays them on the
 * file as it is then: another host's changes, the user's comments and entries that we do not know
 * all stay. A file that cannot be read is reported and never written.
 */
export class SavedDocument {
  document = new OtmlNode();
  /** Why the file cannot be used, if it cannot. */
  problem: string | undefined;
  /** Called when `document` was replaced by what someone else wrote. */
  onReplaced: () => void = () => {};
  private readonly unsaved = new Map<unknown, Edit>();
  private text: string | undefined;

  /** @param version The format version that the file must not be newer than. */
  constructor(
    private readonly folder: Folder,
    readonly path: string,
    private readonly log: Log,
    private readonly version?: number,
  ) {
    this.refresh();
  }

  get hasUnsavedEdits(): boolean {
    return this.unsaved.size > 0;
  }

  /** A copy in memory, whose edits and saves go nowhere. */
  detached(): SavedDocument {
    const folder = new MemoryFolder();
    folder.write(this.path, encodeText(writeOtml(this.document)));
    return new SavedDocument(folder, this.path, this.log);
  }

  /** @param subject An edit supersedes the unsaved one with the same subject. */
  edit(change: Edit, subject: unknown = change): void {
    change(this.document);
    this.unsaved.delete(subject);
    this.unsaved.set(subject, change);
  }

  /** Takes in what the file holds now. If that is broken, the last good content stays. */
  refresh(): void {
    try {
      this.read();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      if (error.message !== this.problem) this.log.error({ ...error.problem, advice: KEPT });
      this.problem = error.message;
    }
  }

  /** Returns whether the file now holds every edit. Those that it does not are tried again. */
  save(beforeWrite?: (content: Uint8Array) => void): boolean {
    if (!this.hasUnsavedEdits) return true;
    try {
      this.folder.locked(() => {
        this.read();
        this.addVersion();
        const text = writeOtml(this.document);
        const content = encodeText(text);
        beforeWrite?.(content);
        this.folder.write(this.path, content);
        this.text = text;
      });
      this.unsaved.clear();
      return true;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.log.once("error", { ...error.problem, during: "Changes are not saved", advice: KEPT });
      return false;
    }
  }

  private read(): void {
    const text = readText(this.folder, this.path);
    if (text !== this.text) {
      const document = parseOtml(text ?? "", this.folder.describe(this.path));
      checkVersion(document, this.version);
      for (const change of this.unsaved.values()) change(document);
      this.document = document;
      this.text = text;
      this.onReplaced();
    }
    this.problem = undefined;
  }

  private addVersion(): void {
    if (this.version === undefined || this.document.get("version")) return;
    const stamp = OtmlNode.entry("version", String(this.version));
    this.document = this.document.copy([stamp, ...this.document.allChildren]);
  }
}

function checkVersion(document: OtmlNode, supported: number | undefined): void {
  const version = document.get("version");
  if (supported === undefined || !version) return;
  if (!/^[1-9]\d*$/.test(version.text)) {
    throw new FileError(version, `"${version.text}" is not a format version`);
  }
  if (Number(version.text) > supported) {
    const reason =
      `written by a newer othost (format ${version.text}; this one reads ${supported})`;
    throw new FileError(version, reason);
  }
}
