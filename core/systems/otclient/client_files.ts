import type { Encoding } from "../../base/encoding/encoding.ts";
import { OtmlNode } from "../../base/otml/node.ts";
import { parseOtml } from "../../base/otml/parse.ts";
import type { Log } from "../../base/problems/log.ts";
import type { Place } from "../../base/problems/problem.ts";
import { findIgnoringCase, type Folder, walk } from "../../base/storage/folder.ts";
import { KeyError, parseSequence, type Sequence } from "../../keybinds/keys/sequence.ts";

/** A profile that an import makes. */
export interface ImportedProfile {
  readonly name: string;
  readonly content: OtmlNode;
  /** What it holds, for the report. */
  readonly summary?: string;
}

/** The client writes the keys " ~ and | bare, and then cannot read them back. */
const BARE_KEY = /^( *(?:primary|secondary):) ([~|]?)(?=\r?$)/gm;
const BARE_KEY_NAMES: Record<string, string> = { "~": "Tilde", "|": "Pipe", "": "DoubleQuote" };
const MAX_FILES_NAMED = 5;

/** A client's settings folder, which remembers what was read of it. */
export class ClientFiles {
  private readonly readPaths = new Set<string>();

  constructor(
    readonly folder: Folder,
    private readonly encoding: Encoding,
    private readonly log: Log,
  ) {}

  /** Empty if there is no such file. Throws a `FileError` if it is broken. */
  read(wanted: string): OtmlNode {
    const path = findIgnoringCase(this.folder, wanted);
    const content = path === undefined ? undefined : this.folder.read(path);
    if (path === undefined || !content) return new OtmlNode();
    this.readPaths.add(path);
    const file = this.folder.describe(path);
    const text = this.encoding.decode(content, file)
      .replace(BARE_KEY, (_, head, key) => `${head} ${BARE_KEY_NAMES[key]}`);
    return parseOtml(text, file);
  }

  /** Undefined, after a warning, if the text names no key. */
  keysAt(place: Place, text: string, advice: string): Sequence | undefined {
    try {
      return parseSequence(text);
    } catch (error) {
      if (!(error instanceof KeyError)) throw error;
      this.log.warn({ ...error.problem, place, advice });
    }
  }

  warn(place: Place, cause: string): void {
    this.log.warn({ place, cause });
  }

  /** Names the children of a node that the import does not know. */
  warnOfStrays(node: OtmlNode, known: readonly string[]): void {
    for (const stray of node.children.filter(({ tag }) => !known.includes(tag))) {
      this.warn(stray, `the unknown entry "${stray.tag}" is left out`);
    }
  }

  /** The files that were not read. A folder with many stands for them. */
  get unread(): string[] {
    const files = walk(this.folder, "")
      .filter((path) => !this.readPaths.has(path) && this.folder.kind(path) !== "directory");
    return [...Map.groupBy(files, (path) => path.split("/")[0])].flatMap(([top, paths]) =>
      paths.length > MAX_FILES_NAMED ? `${top}/ (${paths.length} files)` : paths
    );
  }
}
