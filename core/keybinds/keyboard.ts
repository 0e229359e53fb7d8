import type { Clock } from "../base/clock/clock.ts";
import type { Action, ActionOwner, Binding } from "./action.ts";
import { AutoRepeat } from "./auto_repeat.ts";
import { HeldKey } from "./held_key.ts";
import { strokeByCharacter } from "./keys/by_character.ts";
import { isKeypadDigit, MODIFIER_KEYS, physicalKey, SHIFT } from "./keys/codes.ts";
import {
  codeOf,
  modifierBits,
  modifierCodes,
  modifiersOf,
  type Sequence,
  sidedModifiersOf,
  type Stroke,
  strokeOf,
  withoutSides,
} from "./keys/sequence.ts";
import { characterOf } from "./keys/us_layout.ts";
import { offerText, PendingSequence } from "./pending_sequence.ts";
import { obstacleOf, resolve, resolveFirst } from "./resolver.ts";
import type { Resolution, Situation, Situations } from "./situation.ts";

const NONE: readonly never[] = [];

/** What one press did. */
export interface KeyTrace {
  readonly keys: Sequence;
  readonly ran: readonly Action[];
  readonly outcome: "hit" | "wait" | "miss" | "typed" | "captured";
}

/** The state of the keyboard: held keys, auto-repeat, the sequence under way and a capture. */
export class Keyboard {
  readonly pending: PendingSequence;
  readonly autoRepeat: AutoRepeat;
  readonly traceListeners = new Set<(trace: KeyTrace) => void>();
  /** They hear each key before its bindings do, unless a capture or a text field takes it. */
  readonly keyListeners = new Set<(phase: "down" | "up", code: number) => void>();
  /** Chooses among the bindings that a key completes. */
  sift: ((hits: readonly Binding[]) => readonly Binding[]) | undefined;
  /** Hears the keys that are about to be offered to handlers. */
  beforeDispatch: ((keys: Sequence) => void) | undefined;
  /** While set, it gets each stroke and nothing else does. */
  capture: ((stroke: Stroke) => void) | undefined;
  private readonly isForBindingsOnly: boolean;
  /** The keys whose downs the key listeners heard. */
  private readonly announced = new Set<number>();
  /** In the order in which they went down. */
  private readonly held: HeldKey[] = [];
  /** The modifiers that are down, with their sides. */
  private heldModifiers = 0;
  private dispatching: HeldKey | undefined;

  /** With `isForBindingsOnly`, widgets' own handlers hear no key, and nothing is typed. */
  constructor(
    private readonly clock: Clock,
    private readonly keymap: { readonly serial: number },
    private readonly situations: Situations,
    { isForBindingsOnly = false } = {},
  ) {
    this.isForBindingsOnly = isForBindingsOnly;
    this.pending = new PendingSequence(clock);
    this.autoRepeat = new AutoRepeat(clock, this.held, (key, ticks) => this.repeat(key, ticks));
  }

  get modifiers(): number {
    return modifiersOf(this.heldModifiers);
  }

  get heldCodes(): number[] {
    return this.held.map(({ code }) => code);
  }

  isPressed(code: number): boolean {
    return this.find(code) !== undefined;
  }

  /** Whether a capture or any action has a use for this stroke. */
  wants(stroke: Stroke): boolean {
    const { trie } = this.situations.now(false).index;
    return Boolean(this.capture || trie.step(stroke) || trie.find([...this.pending.keys, stroke]));
  }

  /** @param character What the key types on the user's layout; by default, on a US one. */
  down(code: number, character?: string): void {
    code = physicalKey(code);
    if (code === 0 || this.isPressed(code)) return;
    const modifier = MODIFIER_KEYS.get(code);
    const stroke = strokeOf(code, this.heldModifiers);
    const isForBindingsOnly = this.isForBindingsOnly || modifier !== undefined;
    const key = new HeldKey(
      code,
      stroke,
      isForBindingsOnly,
      this.clock.now,
      this.keymap.serial,
      this.held,
    );
    this.held.push(key);
    if (modifier) this.heldModifiers |= modifierBits(modifier);
    key.repeats = !modifier && !this.capture;
    if (this.capture) {
      if (modifier) return;
      this.trace({ keys: [withoutSides(key.stroke)], ran: [], outcome: "captured" });
      return this.capture(withoutSides(key.stroke));
    }
    const outer = this.dispatching;
    this.dispatching = key;
    if (modifier) this.modifierDown(key, modifier.eitherSide);
    else this.keyDown(key, character ?? this.usualCharacter(key));
    this.dispatching = outer;
    if (key.repeats) this.autoRepeat.start(key);
  }

  up(code: number): void {
    const key = this.find(physicalKey(code));
    if (!key) return;
    if (this.held.at(-1) === key) this.held.pop();
    else this.held.splice(this.held.indexOf(key), 1);
    if (key.isForBindingsOnly) this.recountModifiers();
    if (this.announced.size > 0 && this.announced.delete(key.code)) {
      for (const listener of this.keyListeners) listener("up", key.code);
    }
    if (key.serial !== this.keymap.serial && key.chain.length > 0) this.addLateBindings(key);
    key.up(this.modifiers);
  }

  /** Presses and releases a stroke with its modifiers. Those that were down already stay down. */
  tap(stroke: Stroke, settle: () => void, character?: string): void {
    const modifiers = modifierCodes(stroke).map(physicalKey).filter((m) => !this.isPressed(m));
    const codes = [...modifiers, codeOf(stroke)];
    for (const code of codes) {
      this.down(code, character);
      settle();
    }
    for (const code of codes.reverse()) {
      this.up(code);
      settle();
    }
  }

  /** Presses and releases modifier keys until these are the ones that are down. */
  syncModifiers(modifiers: number): void {
    for (const code of this.heldCodes) {
      if ((MODIFIER_KEYS.get(code)?.bit ?? 0) & ~modifiers) this.up(code);
    }
    for (const code of modifierCodes(modifiers & ~this.modifiers)) this.down(code);
  }

  /** The system repeats a held key's character. Presses repeat on our own clock. */
  repeatText(code: number, character: string): void {
    if (this.find(code)?.repeats) this.type(character);
  }

  /** Text that did not come from a key going down, such as a paste. */
  type(text: string): void {
    if (this.pending.withholdsText) this.pending.abandon();
    if (!this.capture) offerText(this.situations.now(false).chain, text);
  }

  /** The window has lost the focus, so the real releases will never come. */
  releaseAll(): void {
    for (const code of this.heldCodes.reverse()) this.up(code);
    this.pending.abandon();
  }

  /** The keys now mean something else. Held ones are released, but for the one that did it. */
  interrupt(): void {
    this.pending.abandon();
    for (const key of [...this.held]) {
      key.repeats = false;
      if (key !== this.dispatching) key.up(this.modifiers);
    }
  }

  /** Gives an owner the ups that it is owed, while its code can still run. */
  releaseFor(owner: ActionOwner): void {
    for (const key of [...this.held]) {
      key.releaseEarly(this.modifiers, (binding) => binding.owner === owner);
    }
  }

  private find(code: number): HeldKey | undefined {
    for (const key of this.held) if (key.code === code) return key;
  }

  private trace(trace: KeyTrace): void {
    for (const listener of this.traceListeners) listener(trace);
  }

  private recountModifiers(): void {
    this.heldModifiers = 0;
    for (const { code } of this.held) {
      const modifier = MODIFIER_KEYS.get(code);
      if (modifier) this.heldModifiers |= modifierBits(modifier);
    }
  }

  /** The client's `Numpad8` is the keypad without NumLock, so a bound one types nothing. */
  private usualCharacter({ code, stroke }: HeldKey): string {
    if (isKeypadDigit(code) && hitsOf(stroke, this.situations.now(false)).length > 0) return "";
    return characterOf(code, (stroke & SHIFT) !== 0);
  }

  private announce({ code }: HeldKey): void {
    if (this.keyListeners.size === 0) return;
    this.announced.add(code);
    for (const listener of this.keyListeners) listener("down", code);
  }

  private addHits(key: HeldKey, hits: readonly Binding[]): void {
    key.add(this.sift ? this.sift(hits) : hits);
  }

  private modifierDown(key: HeldKey, eitherSide: number): void {
    this.announce(key);
    const situation = this.situations.now(false);
    for (const stroke of [key.stroke, strokeOf(eitherSide, sidedModifiersOf(key.stroke))]) {
      this.addHits(key, hitsOf(stroke, situation));
    }
    key.down(situation.chain);
    if (key.ran.length > 0) this.trace({ keys: [key.stroke], ran: key.ran, outcome: "hit" });
  }

  private keyDown(key: HeldKey, character: string): void {
    const types = character !== "" && (this.modifiers & ~SHIFT) === 0 && !this.isForBindingsOnly;
    const typing = types && this.situations.now(true).typing;
    if (!typing) this.announce(key);
    const match = this.continuation(key, character) ??
      matchKey(NONE, key.stroke, character, this.situations.now(types));
    const { keys, hits, waits, situation } = match;
    if (waits) this.pending.waitAfter(keys, situation, typing ? character : "");
    else this.pending.complete();
    this.beforeDispatch?.(keys);
    this.addHits(key, hits);
    if (this.modifiers !== 0 && keys.length === 1) {
      key.addAloneUps(hitsOf(strokeOf(key.code), situation));
    }
    key.down(situation.chain);
    const isTyped = types && key.repeats && keys.length === 1 && !waits;
    if (isTyped && !this.capture) offerText(key.chain, character);
    if (this.traceListeners.size > 0) this.trace(traceOf(key, match, isTyped && typing));
  }

  /** The key as the next of the sequence under way. If it is not, the sequence is broken. */
  private continuation(key: HeldKey, character: string): Resolution | undefined {
    const { keys } = this.pending;
    if (keys.length === 0) return undefined;
    const match = matchKey(keys, key.stroke, character, this.situations.now(false));
    if (leadsAnywhere(match)) return match;
    this.pending.abandon();
  }

  /** A handler for the down may bind the key's up: "show this while the key is held". */
  private addLateBindings(key: HeldKey): void {
    const isLateUp = ({ serial, handlers }: Binding) =>
      serial > key.serial && handlers.every(({ phase }) => phase === "up");
    this.addHits(key, hitsOf(key.stroke, this.situations.now(false)).filter(isLateUp));
  }

  private repeat(key: HeldKey, ticks: number): void {
    const situation = this.situations.now(false);
    const isLive = (binding: Binding) => !obstacleOf(binding, situation);
    this.dispatching = key;
    key.repeat(this.modifiers, ticks, situation.chain, isLive);
    this.dispatching = undefined;
  }
}

function hitsOf(stroke: Stroke, situation: Situation): readonly Binding[] {
  return resolveFirst(stroke, situation).hits;
}

/** Tries the key as it is, then as the character that it types. */
function matchKey(
  before: Sequence,
  stroke: Stroke,
  character: string,
  situation: Situation,
): Resolution {
  const asPressed = matchStroke(before, stroke, situation);
  const other = !leadsAnywhere(asPressed) && strokeByCharacter(character, sidedModifiersOf(stroke));
  if (!other) return asPressed;
  const asTyped = matchStroke(before, other, situation);
  return leadsAnywhere(asTyped) ? asTyped : asPressed;
}

function matchStroke(before: Sequence, stroke: Stroke, situation: Situation): Resolution {
  if (before.length === 0) return resolveFirst(stroke, situation);
  return resolve([...before, stroke], situation);
}

function leadsAnywhere({ hits, waits }: Resolution): boolean {
  return hits.length > 0 || waits;
}

function traceOf(
  key: HeldKey,
  { keys: pressed, hits, waits }: Resolution,
  wasTyped: boolean,
): KeyTrace {
  const keys = pressed.map(withoutSides);
  const actions = key.ran.length > 0 ? key.ran : hits.map(({ action }) => action);
  const ran = [...new Map(actions.map((action) => [action.id, action])).values()];
  if (waits) return { keys, ran, outcome: "wait" };
  if (wasTyped && key.ran.length === 0) return { keys, ran, outcome: "typed" };
  return { keys, ran, outcome: ran.length > 0 ? "hit" : "miss" };
}
