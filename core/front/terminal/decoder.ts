/** From a terminal's bytes to keys, in the kitty keyboard protocol and in the classic sequences. */
import { ALT, CTRL, findKeyCode, keyCode, META, SHIFT } from "../../keybinds/keys/codes.ts";
import { codeOf, modifiersOf } from "../../keybinds/keys/sequence.ts";
import { characterOf, strokeThatTypes } from "../../keybinds/keys/us_layout.ts";
import { nameOfKey } from "../../keybinds/portable/key_names.ts";
import {
  isKeypadArrow,
  KEYPAD_KEYS,
  KITTY_KEYS,
  LETTER_KEYS,
  RXVT_ARROWS,
  TILDE_KEYS,
} from "./key_tables.ts";

export interface TerminalKey {
  readonly type: "key";
  /** A tap is a press whose release will never be reported. */
  readonly phase: "tap" | "down" | "repeat" | "up";
  readonly code: number;
  readonly modifiers: number;
  /** What the key types, whatever Ctrl and Alt make of that. */
  readonly character: string;
  readonly isOnKeypad?: boolean;
}

export type TerminalEvent =
  | TerminalKey
  | { readonly type: "text"; readonly text: string }
  | { readonly type: "focus lost" | "focus gained" }
  | { readonly type: "kitty flags" }
  | { readonly type: "device attributes" };

const ESC = "\x1b";
const PASTE_START = `${ESC}[200~`;
const PASTE_END = `${ESC}[201~`;
const REPORTS_RELEASES = 2;
const CAPS_LOCK = 64;
const KIND = { repeat: 2, release: 3 };
const MAX_SEQUENCE = 256;
/** rxvt ends `CSI number` with one of these in place of `~`. */
const RXVT_MODIFIERS: Record<string, number> = { $: SHIFT, "^": CTRL, "@": CTRL | SHIFT };
/** Ctrl+C as its byte, or in the kitty protocol with any release after it. */
// deno-lint-ignore no-control-regex
const ENDS_IN_CTRL_C = /(?:\x03|\x1b\[99[:\d]*;(?:5|69|133|197)(?::1)?u(?:\x1b\[[\d:;]*u)*)$/;

/** How many characters it takes, and what they are. Undefined if more must come first. */
type Reading = { readonly length: number; readonly event?: TerminalEvent } | undefined;

function tap(
  code: number,
  modifiers = 0,
  character = characterOf(code, (modifiers & SHIFT) !== 0),
): TerminalKey {
  return { type: "key", phase: "tap", code, modifiers, character };
}

/** The protocol's flags are Shift 1, Alt 2, Ctrl 4, Super 8 and Meta 32, plus one. */
function modifiersFrom(flags: number): number {
  return (flags & 1 ? SHIFT : 0) | (flags & 2 ? ALT : 0) | (flags & 4 ? CTRL : 0) |
    (flags & 40 ? META : 0);
}

function characterAt(point: number | undefined): string {
  const isText = point !== undefined && point >= 32 && point <= 0x10ffff && point !== 127 &&
    (point < 0xd800 || point > 0xf8ff);
  return isText ? String.fromCodePoint(point) : "";
}

export class TerminalDecoder {
  /** Whether the terminal has said that it reports releases. */
  reportsReleases = false;
  readonly #utf8 = new TextDecoder();
  /** The code that went down for each of the protocol's numbers. */
  readonly #held = new Map<number, number | undefined>();
  #pending = "";

  /** Whether what is pending is a key by itself if nothing follows soon: a lone ESC, for one. */
  get isAmbiguous(): boolean {
    return [ESC, `${ESC}[`, `${ESC}O`, ESC + ESC].includes(this.#pending);
  }

  /** Whether a paste has begun and not ended. */
  get isPasting(): boolean {
    return this.#pending.startsWith(PASTE_START);
  }

  /** The bytes may end anywhere. */
  feed(bytes: Uint8Array): TerminalEvent[] {
    this.#pending += this.#utf8.decode(bytes, { stream: true });
    const events: TerminalEvent[] = [];
    while (this.#pending !== "") {
      const reading = this.#read(this.#pending);
      if (!reading) break;
      this.#pending = this.#pending.slice(reading.length);
      if (reading.event) events.push(reading.event);
    }
    return events;
  }

  /** To be called when nothing has followed for a short while. */
  flush(): TerminalEvent[] {
    if (this.isPasting) {
      const text = this.#pending.slice(PASTE_START.length);
      this.#pending = "";
      return [pasted(text)];
    }
    if (!this.isAmbiguous) return [];
    const [, second] = this.#pending;
    this.#pending = "";
    const escape = tap(keyCode("Escape"));
    if (second === undefined) return [escape];
    return second === ESC ? [escape, escape] : [withAlt(plainKey(second))];
  }

  #read(input: string): Reading {
    if (input[0] !== ESC) {
      const [character] = input;
      return { length: character.length, event: plainKey(character) };
    }
    if (input.length === 1) return undefined;
    if (input[1] === "[") return this.#readControlSequence(input);
    if (input[1] === "O") return readSingleShift(input);
    // Some terminals put ESC before a whole sequence for Alt. Otherwise it was Escape, twice.
    if (input[1] === ESC && input.length > 2 && !"[O".includes(input[2])) {
      return { length: 1, event: tap(keyCode("Escape")) };
    }
    const rest = this.#read(input.slice(1));
    return rest && { length: rest.length + 1, event: rest.event && withAlt(rest.event) };
  }

  #readControlSequence(input: string): Reading {
    if (input[2] === "[") {
      // The Linux console's F1 to F5.
      if (input.length === 3) return undefined;
      const code = findKeyCode(`F${input.charCodeAt(3) - 64}`);
      return { length: 4, event: code ? tap(code) : undefined };
    }
    if (input.startsWith(PASTE_START)) return readPaste(input);
    const rxvt = /^.\[(\d+)([$^@])/s.exec(input.slice(0, MAX_SEQUENCE));
    if (rxvt) {
      const [whole, number, final] = rxvt;
      const code = TILDE_KEYS.get(Number(number));
      return { length: whole.length, event: code ? tap(code, RXVT_MODIFIERS[final]) : undefined };
    }
    const [whole, parameters, final] = /^.\[([ -?]*)([@-~]?)/s.exec(input.slice(0, MAX_SEQUENCE))!;
    if (final === "") return whole.length === input.length ? undefined : { length: whole.length };
    return { length: whole.length, event: this.#eventOf(parameters, final) };
  }

  #eventOf(parameters: string, final: string): TerminalEvent | undefined {
    if (parameters.startsWith("?")) {
      if (final === "c") return { type: "device attributes" };
      if (final !== "u") return undefined;
      this.reportsReleases = (Number(parameters.slice(1)) & REPORTS_RELEASES) !== 0;
      return { type: "kitty flags" };
    }
    if (final === "O") return { type: "focus lost" };
    if (final === "I") return { type: "focus gained" };
    if (final === "Z") return tap(keyCode("Tab"), SHIFT);
    const arrow = parameters === "" && RXVT_ARROWS.get(final.charCodeAt(0));
    if (arrow) return tap(arrow, SHIFT);
    return this.#keyOf(parameters, final);
  }

  /** `CSI number:shifted:base ; flags:kind ; text final`, where all but `final` may be left out. */
  #keyOf(parameters: string, final: string): TerminalEvent | undefined {
    const fields = parameters.split(";").map((field) =>
      field.split(":").map((n) => n === "" ? undefined : Number(n))
    );
    const [[number = 1, shifted, base], [flagsPlusOne = 1, kind] = [], typed = []] = fields;
    const flags = flagsPlusOne - 1;
    // xterm's own way to send any key with modifiers.
    if (final === "~" && number === 27) return this.#eventOf(`${typed[0]};${flagsPlusOne}`, "u");
    const phase = this.#phaseOf(kind);
    const named = namedKey(number, final);
    const text = typed.map(characterAt).join("");
    const modifiers = modifiersFrom(flags);
    if (named) return { ...tap(named, modifiers), phase, isOnKeypad: isKeypadArrow(number) };
    if (final !== "u") return undefined;
    const own = characterAt(number);
    const code = this.#codeOf(
      phase,
      number,
      nameOfTypingKey(own, characterAt(shifted), characterAt(base), text, modifiers),
    );
    if (!code) return text !== "" && phase !== "up" ? { type: "text", text } : undefined;
    const withShift = modifiers & SHIFT ? characterAt(shifted) : "";
    const character = text || withShift || usualCharacter(own, code, flags);
    return { type: "key", phase, code, modifiers, character };
  }

  #phaseOf(kind: number | undefined): TerminalKey["phase"] {
    if (kind === KIND.release) return "up";
    if (kind === KIND.repeat) return "repeat";
    return this.reportsReleases ? "down" : "tap";
  }

  /** A key comes up under the name that it went down with: its release carries no text. */
  #codeOf(phase: TerminalKey["phase"], number: number, name: string): number | undefined {
    const isNew = phase === "down" || !this.#held.has(number);
    const code = isNew ? findKeyCode(name) : this.#held.get(number);
    if (phase === "down") this.#held.set(number, code);
    else if (phase === "up") this.#held.delete(number);
    return code;
  }
}

/** What a key types where the terminal does not say. Caps Lock acts on letters only. */
function usualCharacter(plain: string, code: number, flags: number): string {
  const hasShift = (modifiersFrom(flags) & SHIFT) !== 0;
  if (!/\p{L}/u.test(plain)) return characterOf(code, hasShift);
  const hasCapsLock = (flags & CAPS_LOCK) !== 0;
  return hasShift === hasCapsLock ? plain : plain.toUpperCase();
}

/** What AltGr types is a key by itself, as it is in the page. The protocol has no flag for AltGr. */
function nameOfTypingKey(
  plain: string,
  shifted: string,
  place: string,
  text: string,
  modifiers: number,
): string {
  const usual = modifiers === SHIFT ? shifted || text : plain;
  const isAltGr = [...text].length === 1 && (modifiers & ~SHIFT) === 0 &&
    ![plain, usual].some((known) => known.toLowerCase() === text.toLowerCase());
  return isAltGr ? nameOfKey(text, "") : nameOfKey(plain, place);
}

function namedKey(number: number, final: string): number | undefined {
  if (final === "u") return KITTY_KEYS.get(number);
  return final === "~" ? TILDE_KEYS.get(number) : LETTER_KEYS.get(final.charCodeAt(0));
}

function pasted(text: string): TerminalEvent {
  return { type: "text", text: text.replace(/\r\n?/g, "\n") };
}

/** A paste whose end was lost must not keep the user from quitting. */
function readPaste(input: string): Reading {
  const end = input.indexOf(PASTE_END);
  if (end >= 0) {
    return { length: end + PASTE_END.length, event: pasted(input.slice(PASTE_START.length, end)) };
  }
  const interruption = ENDS_IN_CTRL_C.exec(input.slice(-MAX_SEQUENCE));
  if (!interruption) return undefined;
  const length = input.length - interruption[0].length;
  return { length, event: pasted(input.slice(PASTE_START.length, length)) };
}

/** `SS3 letter`, with any modifiers before the letter: `2` or `1;2` is Shift. */
function readSingleShift(input: string): Reading {
  const [whole, flagsPlusOne, final] = /^.O(?:\d;)?(\d{0,2})(.?)/s.exec(input)!;
  if (final === "") return undefined;
  const point = final.charCodeAt(0);
  const arrow = RXVT_ARROWS.get(point);
  if (arrow) return { length: whole.length, event: tap(arrow, CTRL) };
  const code = LETTER_KEYS.get(point) ?? KEYPAD_KEYS.get(point);
  if (!code) return { length: 2, event: withAlt(plainKey("O")) };
  return { length: whole.length, event: tap(code, modifiersFrom(Number(flagsPlusOne || 1) - 1)) };
}

/** The key that gives a byte below 32 with Ctrl. */
function nameOfControlByte(byte: number): string {
  if (byte === 0) return "Space";
  return byte === 31 ? "/" : String.fromCharCode(byte + 64);
}

function plainKey(character: string): TerminalEvent {
  const point = character.codePointAt(0)!;
  const named = point === 8 ? undefined : KITTY_KEYS.get(point);
  if (named && point < 128) return tap(named);
  if (point < 32) return tap(keyCode(nameOfControlByte(point)), CTRL);
  const stroke = strokeThatTypes(character);
  if (stroke === undefined) return { type: "text", text: character };
  return tap(codeOf(stroke), modifiersOf(stroke), character);
}

function withAlt(event: TerminalEvent): TerminalEvent {
  return event.type === "key" ? { ...event, modifiers: event.modifiers | ALT } : event;
}
