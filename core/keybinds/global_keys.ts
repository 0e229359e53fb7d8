/**
 * Which keys may be heard while another program has the focus. A mark names an action and the very
 * keys that the user allowed it, so a module that moves its action to other keys learns nothing.
 * Marks are in `keybinds.otml`, and so no copied or imported profile brings one.
 */
import { OtmlNode } from "../base/otml/node.ts";
import { itemsOf } from "../base/otml/values.ts";
import type { Log } from "../base/problems/log.ts";
import type { SavedDocument } from "../base/storage/saved_document.ts";
import { type Action, CHAT_MODES, type ChatMode, type KeyPair } from "./action.ts";
import { printSequence, sameSequence, type Sequence } from "./keys/sequence.ts";
import { nodeAt, pathOf, readKeys, setAt } from "./profiles/entries.ts";

export interface GlobalKey {
  readonly action: Action;
  readonly sequence: Sequence;
}

export interface GlobalKeyServices {
  readonly log: Log;
  readonly store: { readonly settings: SavedDocument };
  readonly keymap: { readonly distinct: Action[] };
  keysOf(action: Action, mode?: ChatMode): KeyPair;
  changed(): void;
}

/** Where the user's keys go, as a page or a terminal sees it. A key recorder is its own field. */
export type FrontFocus = "stage" | "own field" | "elsewhere";

export class GlobalKeys {
  /** Whether something is listening for them. */
  areHeard = false;
  private readonly focuses = new Map<object, FrontFocus>();

  constructor(private readonly system: GlobalKeyServices) {}

  setFocus(frontEnd: object, focus: FrontFocus): void {
    if (focus === "elsewhere") this.focuses.delete(frontEnd);
    else this.focuses.set(frontEnd, focus);
  }

  isFocusOn(focus: Exclude<FrontFocus, "elsewhere">): boolean {
    return this.focuses.values().some((each) => each === focus);
  }

  /** Those of the current profile and chat mode. */
  list(): GlobalKey[] {
    return this.system.keymap.distinct.flatMap((action) =>
      this.keysOf(action).map((sequence) => ({ action, sequence }))
    );
  }

  /** The action's keys that are global. */
  keysOf(action: Action, mode?: ChatMode): Sequence[] {
    if (this.allowed(action).length === 0) return [];
    return Object.values(this.system.keysOf(action, mode))
      .filter((sequence) => this.admits({ action, sequence }));
  }

  isGlobal(action: Action): boolean {
    return CHAT_MODES.some((mode) => this.keysOf(action, mode).length > 0);
  }

  admits({ action, sequence }: GlobalKey): boolean {
    return this.allowed(action).some((keys) => sameSequence(keys, sequence));
  }

  allowed(action: Action): readonly Sequence[] {
    const { store, log } = this.system;
    const mark = nodeAt(store.settings.document, markPath(action));
    if (!mark) return action.options.globalKeys ?? [];
    return itemsOf(mark).map((item) => readKeys(item, 4, log) ?? [])
      .filter((keys) => keys.length > 0);
  }

  /** Only for what the user does. No Lua call may lead here. */
  allow(action: Action, sequences: readonly Sequence[]): void {
    const texts = new Set(sequences.map(printSequence).filter(Boolean));
    const path = markPath(action);
    const isMarked = texts.size > 0 || action.options.globalKeys !== undefined;
    this.system.store.settings.edit((document) => {
      setAt(document, path, isMarked ? "" : undefined);
      const mark = nodeAt(document, path);
      if (!mark || texts.size === 0) return;
      mark.value = "";
      for (const text of texts) mark.add(OtmlNode.item(text));
    }, `global ${action.id}`);
    this.system.changed();
  }
}

function markPath(action: Action): string[] {
  return ["global", ...pathOf(action)];
}
