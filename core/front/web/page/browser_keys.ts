/** From a browser's keyboard events to key names. Layouts, AltGr and Option are handled here only. */
import type { KeyMessage } from "./protocol.ts";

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

/** In the order in which they are printed. */
export const MODIFIERS = [[1, "Ctrl"], [8, "Meta"], [2, "Alt"], [4, "Shift"]] as const;
const SHIFT = 4;

// deno-fmt-ignore
const US_SYMBOLS: Record<string, string> = {
  Backquote: "`", Minus: "-", Equal: "=", BracketLeft: "[", BracketRight: "]", Backslash: "\\",
  Semicolon: ";", Quote: "'", Comma: ",", Period: ".", Slash: "/", IntlBackslash: "\\",
};
// deno-fmt-ignore
const RENAMED: Record<string, string> = {
  " ": "Space", "+": "Plus", ArrowUp: "Up", ArrowDown: "Down", ArrowLeft: "Left",
  ArrowRight: "Right", ContextMenu: "Menu", AudioVolumeUp: "VolumeUp",
  AudioVolumeDown: "VolumeDown", AudioVolumeMute: "VolumeMute", MediaTrackNext: "MediaNextTrack",
  MediaTrackPrevious: "MediaPreviousTrack",
};
const KEPT_BY_BROWSERS =
  /^(?:(?:Ctrl|Meta)\+(?:Shift\+)?(?:[WTNQ]|Tab)|Ctrl\+(?:PageUp|PageDown|F4)|Alt\+(?:F4|Tab))$/;

export function modifiersOf({ ctrlKey, altKey, shiftKey, metaKey }: ModifierEvent): number {
  return +ctrlKey | +altKey << 1 | +shiftKey << 2 | +metaKey << 3;
}

export function isModifier(name: string): boolean {
  return /^(?:Left|Right)(?:Ctrl|Alt|Shift|Meta)$/.test(name);
}

export function printStroke(name: string, modifiers = 0): string {
  return [...MODIFIERS.filter(([bit]) => modifiers & bit).map(([, name]) => name), name].join("+");
}

/** The step of these keys that a browser never gives to a page, if there is one. */
export function keptByBrowser(keys: string): string | undefined {
  return keys.split(" ").find((stroke) => KEPT_BY_BROWSERS.test(stroke));
}

function nameOf({ key, code, shiftKey, altKey }: BrowserKey): string {
  const modifier = /^(?:Control|Alt|Shift|Meta)$/.test(key) && key.replace("Control", "Ctrl");
  if (modifier) return (code.endsWith("Right") ? "Right" : "Left") + modifier;
  const isCharacter = [...key].length === 1;
  if (code.startsWith("Numpad") && (isCharacter || key === "Enter")) {
    return code === "NumpadComma" ? "NumpadDecimal" : code;
  }
  if (!isCharacter) return RENAMED[key] ?? key;
  if (/[a-z]/i.test(key)) return key.toUpperCase();
  const byPlace = /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? US_SYMBOLS[code];
  // Digits, shifted symbols, other alphabets and what Option types go by the key's place.
  const isOwnKey = !code.startsWith("Digit") &&
    (key < "\x80" ? !shiftKey : /\p{Script=Latin}/u.test(key) && !altKey);
  return isOwnKey || !byPlace ? RENAMED[key] ?? key.toLowerCase() : byPlace;
}

/** Undefined for an event that is no key: part of a composition, or one that has no name. */
export function readKey(event: BrowserKey): Omit<Required<KeyMessage>, "phase"> | undefined {
  const { key, isComposing, keyCode } = event;
  if (isComposing || keyCode === 229) return undefined;
  if (["", "Dead", "Process", "Unidentified", "AltGraph"].includes(key)) return undefined;
  const character = [...key].length === 1 ? key : "";
  // Windows also reports AltGr as Ctrl with Alt.
  if (character !== "" && event.getModifierState("AltGraph")) {
    return { name: RENAMED[key] ?? key, character, modifiers: modifiersOf(event) & SHIFT };
  }
  return { name: nameOf(event), character, modifiers: modifiersOf(event) };
}

/** Pairs each down with exactly one up, under the name that it went down with. */
export class KeyTracker {
  readonly #send: (message: KeyMessage) => void;
  readonly #held = new Map<string, string>();

  /** @param dropsUpsUnderMeta As macOS does. */
  constructor(send: (message: KeyMessage) => void, readonly dropsUpsUnderMeta: boolean) {
    this.#send = send;
  }

  /** Returns whether the event was a key. */
  down(event: BrowserKey): boolean {
    const key = readKey(event);
    if (!key) return false;
    const id = event.code || event.key;
    if (event.repeat) {
      if (this.#held.has(id)) this.#send({ ...key, name: this.#held.get(id)!, phase: "repeat" });
      return true;
    }
    this.#release(id);
    this.#held.set(id, key.name);
    this.#send({ ...key, phase: "down" });
    return true;
  }

  up({ key, code }: Pick<BrowserKey, "key" | "code">): void {
    if (key === "Meta" && this.dropsUpsUnderMeta) {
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
