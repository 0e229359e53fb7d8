import type { Keyboard } from "./keyboard.ts";
import { keyCode, MODIFIER_KEYS, physicalKey, SHIFT } from "./keys/codes.ts";
import { codeOf, modifiersOf, type Stroke, strokeOf } from "./keys/sequence.ts";

const ENTER = keyCode("Enter");
const NUMPAD_ENTER = keyCode("NumpadEnter");
/** What the keypad's digits are without NumLock. */
const KEYPAD = new Map(
  "Insert End Down PageDown Left Clear Right Home Up PageUp".split(" ")
    .map((name, digit) => [keyCode(name), keyCode(`Numpad${digit}`)]),
);

/** A key as a front end reports it. */
export interface ReportedKey {
  readonly code: number;
  readonly character: string;
  /** Gamepads do not know them. */
  readonly modifiers?: number;
  /** The modifiers made the character, as Option does. It is typed unless the key is wanted. */
  readonly isComposed?: boolean;
  /** It is the `Home`, `Up` or the like of a keypad without NumLock. */
  readonly isOnKeypad?: boolean;
}

/** The keys of one page or terminal, so that they can be released when it goes away. */
export class KeySource {
  /** The code that went down for each that was reported. */
  private readonly held = new Map<number, number>();

  constructor(private readonly keyboard: Keyboard) {}

  down({ code: reported, character, modifiers, isComposed, isOnKeypad }: ReportedKey): void {
    const keyboard = this.keyboard;
    if (modifiers !== undefined && !MODIFIER_KEYS.has(reported)) this.syncModifiers(modifiers);
    const stroke = strokeOf(reported, keyboard.modifiers);
    const types = isComposed && !keyboard.wants(stroke);
    const code = this.held.get(reported) ?? codeOf(this.meant(stroke, isOnKeypad));
    this.held.set(reported, physicalKey(code));
    keyboard.down(code, character);
    if (types) keyboard.type(character);
  }

  repeat({ code, character, modifiers = 0 }: ReportedKey): void {
    if (character !== "" && (modifiers & ~SHIFT) === 0) this.keyboard.repeatText(code, character);
  }

  up(reported: number): void {
    const code = this.held.get(reported) ?? reported;
    this.held.delete(reported);
    this.keyboard.up(code);
  }

  /** For a press whose release will never be reported. */
  tap(stroke: Stroke, character: string, settle: () => void): void {
    this.keyboard.tap(this.meant(stroke), settle, character);
  }

  syncModifiers(modifiers: number): void {
    const keyboard = this.keyboard;
    if (keyboard.modifiers === modifiers) return;
    const before = keyboard.heldCodes;
    keyboard.syncModifiers(modifiersOf(modifiers));
    for (const code of keyboard.heldCodes) if (!before.includes(code)) this.held.set(code, code);
  }

  releaseAll(): void {
    for (const reported of [...this.held.keys()].reverse()) this.up(reported);
  }

  /** A keypad key has two names. It goes by the other one only where that makes it fire. */
  private meant(stroke: Stroke, isOnKeypad = false): Stroke {
    if (this.keyboard.wants(stroke)) return stroke;
    if (codeOf(stroke) === NUMPAD_ENTER) return strokeOf(ENTER, modifiersOf(stroke));
    const digit = isOnKeypad ? KEYPAD.get(codeOf(stroke)) : undefined;
    if (digit === undefined) return stroke;
    const asDigit = strokeOf(digit, modifiersOf(stroke));
    return this.keyboard.wants(asDigit) ? asDigit : stroke;
  }
}
