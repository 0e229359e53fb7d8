/** One profile and its file. docs/profiles.md describes the format. */
import type { OtmlNode } from "../../base/otml/node.ts";
import type { Log } from "../../base/problems/log.ts";
import { unknownName } from "../../base/problems/problem.ts";
import type { Folder } from "../../base/storage/folder.ts";
import { type Edit, SavedDocument } from "../../base/storage/saved_document.ts";
import { readable } from "../../base/text/bytes.ts";
import {
  type Action,
  actionId,
  CHAT_MODE_NAMES,
  CHAT_MODES,
  type ChatMode,
  hardCodedId,
  type Slot,
  SLOTS,
} from "../action.ts";
import { writtenKeys } from "../hard_coded.ts";
import { printSequence, type Sequence } from "../keys/sequence.ts";
import { nodeAt, pathOf, readKeys, setAt } from "./entries.ts";

export const PROFILE_FORMAT = 1;
export const DEFAULT_PROFILE = "Default";
export const PROFILE_SECTIONS = ["keys", "hard-coded", "imported", "hotkeys"];
const TOP_ENTRIES = ["version", "protected", ...PROFILE_SECTIONS];
const WRITTEN = "default";
const MODE_ENTRIES = [...SLOTS, ...SLOTS.map(yieldsTag)];

/** One slot of one action, whether or not its module is here. */
export interface KeyAddress {
  /** The action's, or for an imported entry one of its own kind. */
  readonly id: string;
  /** Down to the action's entry. */
  readonly path: readonly string[];
  readonly mode: ChatMode;
  readonly slot: Slot;
  /** For a hard-coded action: the keys in its module's call, by which a new name is known. */
  readonly written?: string;
}

export interface StoredKey extends KeyAddress {
  /** Empty for a cleared key. */
  readonly keys: Sequence;
  /** It gives way where another stored key is the same. */
  readonly yields: boolean;
}

export function addressOf(action: Action, mode: ChatMode, slot: Slot): KeyAddress {
  const written = action.isHardCoded ? printSequence(writtenKeys(action)) : undefined;
  return { id: action.id, path: pathOf(action), mode, slot, written };
}

export function modeTag(mode: ChatMode): string {
  return `chat-${CHAT_MODE_NAMES[mode]}`;
}

function yieldsTag(slot: Slot): string {
  return `${slot}-yields`;
}

function slotId(id: string, mode: ChatMode, slot: Slot): string {
  return `${mode} ${slot} ${id}`;
}

/** OTClient joins category and action with "_", and the two cannot be told apart again. */
function importedAddress(name: string, mode: ChatMode, slot: Slot): KeyAddress {
  return { id: `imported ${readable(name)}`, path: ["imported", readable(name)], mode, slot };
}

export class Profile {
  readonly file: SavedDocument;
  private stored = new Map<string, StoredKey>();

  /** @param onReplaced Called when someone else has changed the file. */
  constructor(
    readonly name: string,
    folder: Folder,
    path: string,
    private readonly log: Log,
    onReplaced: (profile: Profile) => void,
  ) {
    this.file = new SavedDocument(folder, path, log, PROFILE_FORMAT);
    this.readChanges();
    this.file.onReplaced = () => {
      this.readChanges();
      onReplaced(this);
    };
  }

  get isProtected(): boolean {
    return this.name === DEFAULT_PROFILE || this.file.document.get("protected")?.text === "true";
  }

  get hasChanges(): boolean {
    return this.stored.size > 0;
  }

  /** Every slot that the user has changed. A change replaces its record. */
  get storedKeys(): StoredKey[] {
    return [...this.stored.values()];
  }

  storedKey(action: Action, mode: ChatMode, slot: Slot): StoredKey | undefined {
    if (!this.hasChanges) return undefined;
    return this.stored.get(slotId(action.id, mode, slot)) ?? this.imported(action, mode, slot);
  }

  hasChanged(action: Action): boolean {
    return CHAT_MODES.some((mode) => SLOTS.some((slot) => this.storedKey(action, mode, slot)));
  }

  /** Undefined `keys` put the slot back to its default. */
  setKey(action: Action, mode: ChatMode, slot: Slot, keys: Sequence | undefined): void {
    const imported = this.imported(action, mode, slot);
    if (imported) this.write(imported, undefined);
    this.write(addressOf(action, mode, slot), keys);
  }

  write(address: KeyAddress, keys: Sequence | undefined, yields = false): void {
    const { id, path, mode, slot, written } = address;
    const subject = slotId(id, mode, slot);
    this.file.edit((document) => {
      if (written !== undefined) setAt(document, [...path, WRITTEN], written);
      setAt(document, [...path, modeTag(mode), slot], keys && printSequence(keys));
      setAt(document, [...path, modeTag(mode), yieldsTag(slot)], yields ? "true" : undefined);
      const hasKeys = CHAT_MODES.some((mode) => nodeAt(document, [...path, modeTag(mode)]));
      if (!hasKeys) setAt(document, [...path, WRITTEN], undefined);
    }, subject);
    if (keys) this.stored.set(subject, { ...address, keys, yields });
    else this.stored.delete(subject);
  }

  edit(change: Edit): void {
    this.file.edit(change);
    this.readChanges();
  }

  /** Undefined, after a report, if the node does not hold keys. */
  readKeys(node: OtmlNode, depth: number): Sequence | undefined {
    return readKeys(node, depth, this.log);
  }

  private imported(action: Action, mode: ChatMode, slot: Slot): StoredKey | undefined {
    if (action.isHardCoded) return undefined;
    const { id } = importedAddress(`${action.category}_${action.name}`, mode, slot);
    return this.stored.get(slotId(id, mode, slot));
  }

  private readChanges(): void {
    const { document } = this.file;
    this.warnOfStrays(document, "section", TOP_ENTRIES);
    const stored: StoredKey[] = [];
    for (const [section, idOf] of [["keys", actionId], ["hard-coded", hardCodedId]] as const) {
      for (const category of document.get(section)?.children ?? []) {
        for (const node of category.children) {
          const path = [section, category.name, node.name];
          stored.push(...this.readAction(node, idOf(category.name, node.name), path));
        }
      }
    }
    for (const node of document.get("imported")?.children ?? []) {
      const { id, path } = importedAddress(node.name, CHAT_MODES[0], SLOTS[0]);
      stored.push(...this.readAction(node, id, path));
    }
    this.stored = new Map(stored.map((key) => [slotId(key.id, key.mode, key.slot), key]));
  }

  /** A key that cannot be read is reported, and keeps what it was. */
  private *readAction(node: OtmlNode, id: string, path: readonly string[]): Generator<StoredKey> {
    const modeTags = CHAT_MODES.map(modeTag);
    const isRemap = path[0] === "hard-coded";
    this.warnOfStrays(node, "entry", isRemap ? [...modeTags, WRITTEN] : modeTags, modeTags);
    const written = isRemap ? node.get(WRITTEN)?.text : undefined;
    for (const mode of CHAT_MODES) {
      const slots = node.get(modeTag(mode));
      if (!slots) continue;
      this.warnOfStrays(slots, "entry", MODE_ENTRIES, SLOTS);
      for (const slot of SLOTS) {
        const value = slots.get(slot);
        if (!value) continue;
        const previous = this.stored.get(slotId(id, mode, slot));
        const keys = this.readKeys(value, path.length + 1) ?? previous?.keys;
        const yields = slots.get(yieldsTag(slot))?.text === "true";
        if (keys) yield { id, path, mode, slot, written, keys, yields };
      }
    }
  }

  private warnOfStrays(
    node: OtmlNode,
    kind: string,
    known: readonly string[],
    usual = known,
  ): void {
    for (const stray of node.children.filter(({ tag }) => !known.includes(tag))) {
      const problem = unknownName(stray, kind, stray.tag, known);
      const expected = problem.suggestion === undefined ? ` (expected ${usual.join(" or ")})` : "";
      this.log.once("warning", { ...problem, cause: problem.cause + expected });
    }
  }
}
