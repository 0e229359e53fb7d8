/** From a browser's keyboard events to key names. Layouts, AltGr and Option are handled here only. */
import { nameOfKey } from "../../../keybinds/portable/key_names.ts";
import type { KeyMessage } from "./controls_protocol.ts";
import { isMac } from "./kept_keys.ts";
import { askForLayout, type Layout, placeOf, unshifted } from "./layouts.ts";

/** The parts of a DOM event that matter. */
export interface ModifierEvent {
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly shiftKey: boolean;
  readonly metaKey: boolean;
}

export interface BrowserKey extends ModifierEvent {
  readonly key: string;
  readonly code: string;
  readonly keyCode: number;
  readonly repeat: boolean;
  readonly isComposing: boolean;
  getModifierState(name: string): boolean;
}

export interface UsersKeyboard {
  isMac: boolean;
  layout: Layout;
}

type Reading = Omit<KeyMessage, "phase"> & { readonly modifiers: number };

export const usersKeyboard: UsersKeyboard = {
  isMac: isMac(navigator.userAgent),
  layout: new Map(),
};

/** No event says that the layout has changed, so this is asked whenever the page gets the focus. */
export async function refreshLayout(): Promise<Layout> {
  usersKeyboard.layout = await askForLayout();
  return usersKeyboard.layout;
}

/** In the order in which they are printed. */
export const MODIFIERS = [[1, "Ctrl"], [8, "Meta"], [2, "Alt"], [4, "Shift"]] as const;
export const SHIFT = 4;
const IS_COMPOSING = 229;

// deno-fmt-ignore
const RENAMED: Record<string, string> = {
  ArrowUp: "Up", ArrowDown: "Down", ArrowLeft: "Left",
  ArrowRight: "Right", ContextMenu: "Menu", AudioVolumeUp: "VolumeUp",
  AudioVolumeDown: "VolumeDown", AudioVolumeMute: "VolumeMute", MediaTrackNext: "MediaNextTrack",
  MediaTrackPrevious: "MediaPreviousTrack",
};

export function modifiersOf({ ctrlKey, altKey, shiftKey, metaKey }: ModifierEvent): number {
  return +ctrlKey | +altKey << 1 | +shiftKey << 2 | +metaKey << 3;
}

function isModifier(name: string): boolean {
  return /^(?:Left|Right)(?:Ctrl|Alt|Shift|Meta)$/.test(name);
}

export function printStroke(name: string, modifiers = 0): string {
  return [...MODIFIERS.filter(([bit]) => modifiers & bit).map(([, name]) => name), name].join("+");
}

/** Undefined for an event that is no key: part of a composition, or one that has no name. */
export function readKey(event: BrowserKey, keyboard = usersKeyboard): Reading | undefined {
  const { key, code, keyCode, isComposing } = event;
  if (isComposing) return undefined;
  const modifiers = modifiersOf(event);
  if (key === "Dead") {
    // Alone it starts a letter with an accent. With Option, most of the keyboard is such keys.
    const name = nameByPlace(code, keyboard.layout);
    const isShortcut = (modifiers & ~SHIFT) !== 0 && !isAltGr(event, keyboard);
    return isShortcut && name !== "" ? { name, character: "", modifiers } : undefined;
  }
  if (keyCode === IS_COMPOSING || ["", "Process", "Unidentified"].includes(key)) return undefined;
  if ([...key].length === 1) return readCharacter(event, keyboard);
  const name = nameOfSpecialKey(event);
  if (name === undefined) return undefined;
  return { name, character: "", modifiers, isOnKeypad: /^Numpad\d$/.test(code) };
}

/** The stroke of a key event, or undefined for a modifier alone and what is no key. */
export function strokeOfEvent(event: BrowserKey): string | undefined {
  const key = event.repeat ? undefined : readKey(event);
  return key && !isModifier(key.name) ? printStroke(key.name, key.modifiers) : undefined;
}

function nameOfSpecialKey({ key, code }: BrowserKey): string | undefined {
  if (key === "AltGraph") return code === "AltRight" ? "RightAlt" : undefined;
  if (/^(?:Control|Alt|Shift|Meta)$/.test(key)) {
    return (code.endsWith("Right") ? "Right" : "Left") + key.replace("Control", "Ctrl");
  }
  return key === "Enter" && code === "NumpadEnter" ? code : RENAMED[key] ?? key;
}

function readCharacter(event: BrowserKey, keyboard: UsersKeyboard): Reading {
  const { key: character, code, shiftKey, ctrlKey, metaKey } = event;
  const modifiers = modifiersOf(event);
  const place = placeOf(code);
  if (isAltGr(event, keyboard)) {
    return { name: nameOfKey(character, ""), character, modifiers: modifiers & SHIFT };
  }
  if (code.startsWith("Numpad")) {
    return { name: code === "NumpadComma" ? "NumpadDecimal" : code, character, modifiers };
  }
  if (isMadeByOption(event, keyboard)) {
    const isComposed = !ctrlKey && !metaKey;
    return { name: nameByPlace(code, keyboard.layout), character, modifiers, isComposed };
  }
  const goesByPlace = code.startsWith("Digit") || code === "Space";
  const plain = shiftKey && !goesByPlace ? unshifted(code, character, keyboard.layout) : character;
  return { name: nameOfKey(plain ?? character, place), character, modifiers };
}

/** Windows reports AltGr also as Ctrl with Alt, and Firefox on macOS reports Option as AltGr. */
function isAltGr(event: BrowserKey, { isMac }: UsersKeyboard): boolean {
  return !isMac && event.getModifierState("AltGraph") && event.altKey === event.ctrlKey;
}

function isMadeByOption(event: BrowserKey, { isMac }: UsersKeyboard): boolean {
  const { key, code, altKey } = event;
  if (!altKey || /^[a-z ]$/i.test(key) || nameByPlace(code, new Map()) === "") return false;
  return isMac || event.getModifierState("AltGraph") || (code.startsWith("Key") && key >= "\x80");
}

/** Empty for a key that types nothing. */
export function nameByPlace(code: string, layout: Layout): string {
  if (code === "Space") return code;
  return nameOfKey(layout.get(code) ?? placeOf(code), placeOf(code));
}

/** Pairs each down with exactly one up, under the name that it went down with. */
export class KeyTracker {
  readonly #send: (message: KeyMessage) => void;
  readonly #held = new Map<string, string>();

  constructor(send: (message: KeyMessage) => void, readonly isMac: boolean) {
    this.#send = send;
  }

  /** Returns whether the event was a key. */
  down(event: BrowserKey): boolean {
    const key = readKey(event, { ...usersKeyboard, isMac: this.isMac });
    if (!key) return false;
    const id = event.code || event.key;
    if (event.repeat) {
      if (this.#held.has(id)) this.#send({ ...key, name: this.#held.get(id)!, phase: "repeat" });
      return true;
    }
    this.#release(id);
    // Windows puts a Ctrl that nobody pressed before AltGr.
    if (event.key === "AltGraph" && [...this.#held.keys()].at(-1) === "ControlLeft") {
      this.#release("ControlLeft");
    }
    this.#held.set(id, key.name);
    this.#send({ ...key, phase: "down" });
    return true;
  }

  up({ key, code }: Pick<BrowserKey, "key" | "code">): void {
    // macOS reports no up for a key that is released under Meta.
    if (key === "Meta" && this.isMac) {
      for (const [id, name] of this.#held) if (!isModifier(name)) this.#release(id);
    }
    this.#release(code || key);
  }

  releaseAll(): void {
    for (const id of [...this.#held.keys()].reverse()) this.#release(id);
  }

  #release(id: string): void {
    const name = this.#held.get(id);
    this.#held.delete(id);
    if (name !== undefined) this.#send({ phase: "up", name, character: "" });
  }
}
