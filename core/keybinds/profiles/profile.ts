/** One profile and its file. docs/profiles.md describes the format. */
import { OtmlNode } from "../../base/otml/node.ts";
import type { Log } from "../../base/problems/log.ts";
import { placed, unknownName } from "../../base/problems/problem.ts";
import type { Folder } from "../../base/storage/folder.ts";
import { type Edit, SavedDocument } from "../../base/storage/saved_document.ts";
import { readable } from "../../base/text/bytes.ts";
import {
  type Action,
  actionId,
  CHAT_MODE_NAMES,
  CHAT_MODES,
  type ChatMode,
  type Slot,
  SLOTS,
} from "../action.ts";
import { KeyError, parseSequence, printSequence, type Sequence } from "../keys/sequence.ts";

export const PROFILE_FORMAT = 1;
export const DEFAULT_PROFILE = "Default";

type Changes = Partial<Record<ChatMode, Partial<Record<Slot, Sequence>>>>;

export function modeTag(mode: ChatMode): string {
  return `chat-${CHAT_MODE_NAMES[mode]}`;
}

/** OTClient joins category and action with "_", and the two cannot be told apart again. */
function importedId({ category, name }: Action): string {
  return readable(`${category}_${name}`);
}

export class Profile {
  readonly file: SavedDocument;
  readonly #log: Log;
  #changes = new Map<string, Changes>();
  #imported = new Map<string, Changes>();

  /** @param onReplaced Called when someone else has changed the file. */
  constructor(
    readonly name: string,
    folder: Folder,
    path: string,
    log: Log,
    onReplaced: (profile: Profile) => void,
  ) {
    this.#log = log;
    this.file = new SavedDocument(folder, path, log, PROFILE_FORMAT);
    this.#readChanges();
    this.file.onReplaced = () => {
      this.#readChanges();
      onReplaced(this);
    };
  }

  get isProtected(): boolean {
    return this.name === DEFAULT_PROFILE || this.file.document.get("protected")?.text === "true";
  }

  /** The slots that the user has changed. An empty sequence is a cleared key. */
  changesOf(action: Action, mode: ChatMode): Changes[ChatMode] {
    const own = this.#changes.get(action.id)?.[mode];
    if (this.#imported.size === 0) return own;
    const imported = this.#imported.get(importedId(action))?.[mode];
    return imported ? { ...imported, ...own } : own;
  }

  hasChanged(action: Action): boolean {
    return CHAT_MODES.some((mode) => Object.keys(this.changesOf(action, mode) ?? {}).length > 0);
  }

  /** Undefined `keys` put the slot back to its default. */
  setKey(action: Action, mode: ChatMode, slot: Slot, keys: Sequence | undefined): void {
    const text = keys && printSequence(keys);
    this.file.edit((document) => {
      setAt(document, ["keys", action.category, action.name, modeTag(mode), slot], text);
      setAt(document, ["imported", importedId(action), modeTag(mode), slot], undefined);
    }, `${mode} ${slot} ${action.id}`);
    const changes = this.#changes.get(action.id) ?? {};
    this.#changes.set(action.id, changes);
    delete changes[mode]?.[slot];
    delete this.#imported.get(importedId(action))?.[mode]?.[slot];
    if (keys) (changes[mode] ??= {})[slot] = keys;
  }

  edit(change: Edit): void {
    this.file.edit(change);
    this.#readChanges();
  }

  #readChanges(): void {
    const { document } = this.file;
    const changes = new Map<string, Changes>();
    const imported = new Map<string, Changes>();
    for (const category of document.get("keys")?.children ?? []) {
      for (const action of category.children) {
        const id = actionId(category.name, action.name);
        changes.set(id, this.#readAction(action, 4, this.#changes.get(id)));
      }
    }
    for (const action of document.get("imported")?.children ?? []) {
      const id = readable(action.name);
      imported.set(id, this.#readAction(action, 3, this.#imported.get(id)));
    }
    this.#changes = changes;
    this.#imported = imported;
  }

  /** A key that cannot be read is reported, and keeps what it was. */
  #readAction(node: OtmlNode, slotDepth: number, previous: Changes | undefined): Changes {
    const changes: Changes = {};
    this.#warnOfStrays(node, CHAT_MODES.map(modeTag));
    for (const mode of CHAT_MODES) {
      const slots = node.get(modeTag(mode));
      if (slots) this.#warnOfStrays(slots, SLOTS);
      for (const slot of SLOTS) {
        const value = slots?.get(slot);
        const keys = value && (this.readKeys(value, slotDepth) ?? previous?.[mode]?.[slot]);
        if (keys) (changes[mode] ??= {})[slot] = keys;
      }
    }
    return changes;
  }

  /** Undefined, after a report, if the node does not hold keys. */
  readKeys(node: OtmlNode, depth: number): Sequence | undefined {
    try {
      return parseSequence(node.text);
    } catch (error) {
      if (!(error instanceof KeyError)) throw error;
      const column = depth * 2 + node.tag.length + 3;
      this.#log.once("error", placed(error.problem, { file: node.file, line: node.line, column }));
    }
  }

  #warnOfStrays(node: OtmlNode, known: readonly string[]): void {
    for (const stray of node.children.filter(({ tag }) => !known.includes(tag))) {
      const problem = unknownName(stray, "entry", stray.tag, known);
      const expected = problem.suggestion === undefined ? ` (expected ${known.join(" or ")})` : "";
      this.#log.once("warning", { ...problem, cause: problem.cause + expected });
    }
  }
}

/** Sets the value at a path of names. Undefined removes it, and the sections that it empties. */
export function setAt(node: OtmlNode, path: readonly string[], text: string | undefined): void {
  const [name, ...rest] = path;
  const child = node.named(name) ?? node.children.find((c) => readable(c.name) === readable(name));
  if (text !== undefined) {
    if (rest.length > 0) setAt(child ?? node.section(name), rest, text);
    else node.set(OtmlNode.entry(name, text));
  } else if (child) {
    if (rest.length > 0) setAt(child, rest, undefined);
    if (rest.length > 0 && child.allChildren.length > 0) return;
    node.remove(child);
    node.comments = [...node.comments, ...child.comments];
  }
}
