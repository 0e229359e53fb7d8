/** The key grammar of docs/keys.md: parsing and printing. */
import { ProblemError } from "../../base/problems/errors.ts";
import { nearest } from "../../base/text/suggest.ts";
import {
  findKeyCode,
  KEY_NAMES,
  keyCode,
  keyName,
  MODIFIER_KEYS,
  MODIFIER_NAMES,
  type ModifierKey,
  SHIFT,
} from "./codes.ts";

/**
 * A key with its modifiers, packed so that matching compares integers. From the lowest bit: four
 * for the modifiers, four for those on the left side, four for those on the right, then the code.
 */
export type Stroke = number;

/** The strokes that are pressed one after another. Empty means "no key". */
export type Sequence = readonly Stroke[];

const SIDES = 0xff0;
const SIDE_SHIFT = { Left: 4, Right: 8 };
const MAX_SEQUENCE_LENGTH = 16;

export class KeyError extends ProblemError {
  override name = "KeyError";
}

export function strokeOf(code: number, modifiers = 0): Stroke {
  return code << 12 | modifiers;
}

export function codeOf(stroke: Stroke): number {
  return stroke >> 12;
}

export function modifiersOf(stroke: Stroke): number {
  return stroke & 0xf;
}

/** The modifiers together with their sides. */
export function sidedModifiersOf(stroke: Stroke): number {
  return stroke & 0xfff;
}

export function withoutSides(stroke: Stroke): Stroke {
  return stroke & ~SIDES;
}

/** The bits that holding this key adds to a stroke. */
export function modifierBits({ bit, side }: ModifierKey): number {
  return side ? bit | bit << SIDE_SHIFT[side] : bit;
}

/** Whether `pressed` has each modifier on the side that `bound` asks for. */
export function sidesAgree(bound: Stroke, pressed: Stroke): boolean {
  return (bound & SIDES & ~pressed) === 0;
}

export function sameSequence(a: Sequence, b: Sequence): boolean {
  return a.length === b.length && a.every((stroke, i) => stroke === b[i]);
}

/** Whether the presses that complete `prefix` can also be the start of `sequence`. */
export function startsLike(sequence: Sequence, prefix: Sequence): boolean {
  return prefix.length <= sequence.length &&
    prefix.every((stroke, i) =>
      withoutSides(stroke) === withoutSides(sequence[i]) &&
      (sidesAgree(stroke, sequence[i]) || sidesAgree(sequence[i], stroke))
    );
}

const KEY_FIX = "use a key name from docs/keys.md";

type Fail = (reason: string, suggestion?: string) => never;

export interface KeySpelling {
  /** Reads a capital letter as Shift with that letter, so that `H` is `Shift+h`. */
  readonly capitalsAreShifted?: boolean;
}

/** Reads `Ctrl+X Ctrl+S`. Throws a `KeyError` that names the mistake. */
export function parseSequence(text: string, spelling: KeySpelling = {}): Sequence {
  if (text === "") return [];
  const fail: Fail = (reason, suggestion) => {
    throw new KeyError(`Cannot read the keys "${text}": ${reason}`, { suggestion, fix: KEY_FIX });
  };
  const steps: string[][] = [];
  let joined = false;
  for (const token of text.match(/\+|[^\s+]+/g) ?? []) {
    const isJoint: boolean = token === "+" && !joined && steps.length > 0;
    if (joined) steps.at(-1)!.push(token);
    else if (!isJoint) steps.push([token]);
    joined = isJoint;
  }
  if (joined) fail('a key must follow the last "+" (the plus key is "Plus")');
  if (steps.length > MAX_SEQUENCE_LENGTH) fail(`more than ${MAX_SEQUENCE_LENGTH} steps`);
  return steps.map((names) => parseStroke(withoutBacktab(names), spelling, fail));
}

function withoutBacktab(names: string[]): string[] {
  const index = names.findIndex((name) => name.length === 7 && name.toLowerCase() === "backtab");
  return index < 0 ? names : names.toSpliced(index, 1, "Shift", "Tab");
}

function parseStroke(names: string[], spelling: KeySpelling, fail: Fail): Stroke {
  const codes = names.map((name, i) =>
    findKeyCode(name) ?? failAsUnknown(name, i < names.length - 1, fail)
  );
  const plain = codes.filter((code) => !MODIFIER_KEYS.has(code));
  if (plain.length > 1) {
    fail(`"${names.join("+")}" joins two keys; put a space between the steps of a sequence`);
  }
  const keyIndex = plain.length === 1 ? codes.indexOf(plain[0]) : codes.length - 1;
  let modifiers = 0;
  codes.forEach((code, i) => {
    if (i !== keyIndex) modifiers |= modifierBits(MODIFIER_KEYS.get(code)!);
  });
  if (spelling.capitalsAreShifted && /^\p{Lu}$/u.test(names[keyIndex])) modifiers |= SHIFT;
  return strokeOf(codes[keyIndex], modifiers);
}

function failAsUnknown(name: string, isModifier: boolean, fail: Fail): never {
  const codes = isModifier ? MODIFIER_KEYS.keys() : KEY_NAMES.keys();
  const known = [...codes].flatMap((code) => KEY_NAMES.get(code)!);
  const suggestion = joinedByPlus(name) ?? nearest(name, known);
  return fail(`unknown ${isModifier ? "modifier" : "key"} "${name}"`, suggestion);
}

/** `ctrl-h`, as other programs write it, in our spelling. */
function joinedByPlus(text: string): string | undefined {
  const codes = text.split(/(?<=\w)[-_](?=.)/).map((name) => findKeyCode(name) ?? 0);
  const isStroke = codes.length > 1 && codes.at(-1) !== 0 &&
    codes.slice(0, -1).every((code) => MODIFIER_KEYS.has(code));
  return isStroke ? codes.map(keyName).join("+") : undefined;
}

/** Reads exactly one stroke. */
export function parseOneStroke(text: string, spelling?: KeySpelling): Stroke {
  const sequence = parseSequence(text, spelling);
  if (sequence.length === 1) return sequence[0];
  throw new KeyError(`Cannot read the keys "${text}": expected one key with its modifiers`);
}

/** Reads one key, without modifiers. */
export function parseKey(text: string): number {
  const stroke = parseOneStroke(text);
  if (modifiersOf(stroke) === 0) return codeOf(stroke);
  throw new KeyError(`Cannot read the key "${text}": expected one key, without modifiers`);
}

function modifierNames(stroke: Stroke): string[] {
  return MODIFIER_NAMES.filter(([bit]) => stroke & bit).flatMap(([bit, name]) => {
    const sides = Object.entries(SIDE_SHIFT).filter(([, shift]) => stroke & bit << shift);
    return sides.length > 0 ? sides.map(([side]) => side + name) : [name];
  });
}

/** The codes of the modifier keys in a stroke. */
export function modifierCodes(stroke: Stroke): number[] {
  return modifiersOf(stroke) === 0 ? [] : modifierNames(stroke).map(keyCode);
}

export function printStroke(stroke: Stroke): string {
  return [...modifierNames(stroke), keyName(codeOf(stroke)) ?? "Unknown"].join("+");
}

export function printSequence(sequence: Sequence): string {
  return sequence.map(printStroke).join(" ");
}
