/** OTClient's user hotkeys: a key, a kind of game action and its data, kept in the profile. */
import { OtmlNode } from "../../base/otml/node.ts";
import {
  Action,
  CHAT_MODES,
  type ChatMode,
  type Focus,
  keysByMode,
  type Slot,
  SLOTS,
} from "../action.ts";
import type { Keymap } from "../keymap.ts";
import { printSequence, type Sequence } from "../keys/sequence.ts";
import { modeTag, type Profile } from "./profile.ts";

export const HOTKEY_ACTIONS = {
  USE_YOURSELF: 1,
  USE_CROSSHAIR: 2,
  USE_TARGET: 3,
  EQUIP: 4,
  USE: 5,
  TEXT: 6,
  TEXT_AUTO: 7,
  SPELL: 8,
} as const;

const { EQUIP, USE, TEXT, TEXT_AUTO } = HOTKEY_ACTIONS;
const FIRES_ONCE: readonly number[] = [EQUIP, USE, TEXT, TEXT_AUTO];
const CATEGORY = "Hotkeys";
const OWNER = { name: "profile" };

export interface Hotkey extends Readonly<Record<Slot, Sequence>> {
  readonly action: number;
  readonly data: OtmlNode;
}

export function hotkeyNode(hotkey: Hotkey): OtmlNode {
  const node = OtmlNode.item();
  node.add(OtmlNode.entry("action", String(hotkey.action)));
  for (const slot of SLOTS) node.add(OtmlNode.entry(slot, printSequence(hotkey[slot])));
  node.add(OtmlNode.entry("data").copy(hotkey.data.allChildren));
  return node;
}

function actionNameOf(mode: ChatMode, id: number): string {
  return `${modeTag(mode)} ${id}`;
}

export interface HotkeyServices {
  readonly keymap: Keymap;
  readonly focus: Focus;
  /** The current one. */
  readonly profile: Profile;
  changed(): void;
}

/** Keeps an action for each hotkey of the current profile. Ids count from 1 in each chat mode. */
export class Hotkeys {
  onFire: (id: number, mode: ChatMode) => void = () => {};
  private actions: Action[] = [];

  constructor(private readonly system: HotkeyServices) {}

  list(mode: ChatMode, profile = this.system.profile): Hotkey[] {
    const nodes = profile.file.document.get("hotkeys")?.get(modeTag(mode))?.children ?? [];
    return nodes.map((node) => {
      const keys = (slot: Slot) => node.get(slot) && profile.readKeys(node.get(slot)!, 3);
      return {
        action: Number(node.get("action")?.text) || 0,
        data: node.get("data") ?? new OtmlNode(),
        primary: keys("primary") ?? [],
        secondary: keys("secondary") ?? [],
      };
    });
  }

  add(mode: ChatMode, hotkey: Hotkey): void {
    this.edit(mode, (list) => list.add(hotkeyNode(hotkey)));
  }

  change(mode: ChatMode, id: number, changes: Partial<Hotkey>): void {
    const current = this.list(mode)[id - 1];
    if (!current) throw new RangeError(`There is no hotkey ${id} in this chat mode`);
    const fields = hotkeyNode({ ...current, ...changes }).children.filter((f) => f.tag in changes);
    this.edit(mode, (list) => fields.forEach((field) => list.children[id - 1]?.set(field.copy())));
  }

  /** Without an id, removes all. */
  remove(mode: ChatMode, id?: number): void {
    this.edit(mode, (list) => {
      const nodes = id === undefined ? list.children : [list.children[id - 1]];
      for (const node of nodes) list.remove(node);
    });
  }

  setActive(mode: ChatMode, id: number, active: boolean): void {
    const action = this.system.keymap.find(CATEGORY, actionNameOf(mode, id));
    if (action) action.activeModes = active ? CHAT_MODES : [];
    this.system.changed();
  }

  /** Makes the actions agree with the current profile. */
  sync(): void {
    const { keymap, profile } = this.system;
    for (const action of this.actions) keymap.remove(action);
    this.actions = CHAT_MODES.flatMap((mode) =>
      this.list(mode, profile).map((hotkey, i) => this.declare(hotkey, i + 1, mode))
    );
  }

  private declare(hotkey: Hotkey, id: number, mode: ChatMode): Action {
    const { keymap, focus } = this.system;
    const words = (hotkey.data.get("text") ?? hotkey.data.get("words"))?.text;
    const name = actionNameOf(mode, id);
    const keys = keysByMode((keyMode, slot) => keyMode === mode ? hotkey[slot] : []);
    const action = new Action(OWNER, CATEGORY, name, keys, {
      definedByUser: true,
      label: () => words ? `${name} (${words})` : name,
      saveKey: (keyMode, slot, keys) => {
        if (keyMode === mode) this.change(mode, id, { [slot]: keys });
      },
    });
    keymap.add(action);
    const phase = FIRES_ONCE.includes(hotkey.action) ? "down" : "press";
    const run = (): undefined => {
      this.onFire(id, mode);
    };
    keymap.bind(action, OWNER, focus.root, [{ phase, run }]);
    return action;
  }

  private edit(mode: ChatMode, change: (list: OtmlNode) => void): void {
    const { profile } = this.system;
    profile.file.edit((document) => change(document.section("hotkeys").section(modeTag(mode))));
    this.sync();
    this.system.changed();
  }
}
