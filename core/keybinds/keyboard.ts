import type { Clock } from "../base/clock/clock.ts";
import type { Task } from "../base/clock/task.ts";
import type { Action, ActionOwner } from "./action.ts";
import { HeldKey } from "./held_key.ts";
import type { KeyEntry } from "./key_index.ts";
import { findKeyCode, MODIFIER_KEYS, physicalKey, SHIFT } from "./keys/codes.ts";
import { DEFAULT_SEQUENCE_TIMEOUT } from "./keys/dispatcher.ts";
import {
  codeOf,
  modifierBits,
  modifierCodes,
  modifiersOf,
  type Sequence,
  type Stroke,
  strokeOf,
  withoutSides,
} from "./keys/sequence.ts";
import type { KeyTrie } from "./keys/trie.ts";
import { characterOf } from "./keys/us_layout.ts";
import { obstacleOf, type Resolution, resolve, type Situation } from "./resolver.ts";

const REPEAT_INTERVAL = 30;
const NONE: readonly never[] = [];

export interface KeyboardContext {
  readonly clock: Clock;
  /** Grows with each new binding. */
  readonly serial: number;
  readonly trie: KeyTrie<KeyEntry>;
  /** @param types Whether the key in question types a character. */
  situation(types: boolean): Situation;
}

/** What one press did. */
export interface KeyTrace {
  readonly keys: Sequence;
  readonly ran: readonly Action[];
  readonly outcome: "hit" | "wait" | "miss" | "typed" | "captured";
}

/** The state of the keyboard: held keys, auto-repeat, the sequence under way and a capture. */
export class Keyboard {
  sequenceTimeout = DEFAULT_SEQUENCE_TIMEOUT;
  /** Milliseconds between repeats, for keys that differ from the rule. */
  readonly repeatIntervals = new Map<number, number>();
  readonly traceListeners = new Set<(trace: KeyTrace) => void>();
  /** Hears the keys that are about to be offered to handlers. */
  beforeDispatch: ((keys: Sequence) => void) | undefined;
  /** While set, it gets each stroke and nothing else does. */
  capture: ((stroke: Stroke) => void) | undefined;
  readonly #context: KeyboardContext;
  /** In the order in which they went down. */
  readonly #held: HeldKey[] = [];
  /** The modifiers that are down, with their sides. */
  #modifiers = 0;
  #dispatching: HeldKey | undefined;
  #repeater: Task | undefined;
  #pending: { keys: Sequence; awaited: readonly KeyEntry[]; expiry: Task } | undefined;

  constructor(context: KeyboardContext) {
    this.#context = context;
  }

  get modifiers(): number {
    return modifiersOf(this.#modifiers);
  }

  get heldCodes(): number[] {
    return this.#held.map(({ code }) => code);
  }

  isPressed(code: number): boolean {
    return this.#find(code) !== undefined;
  }

  get pendingKeys(): Sequence {
    return this.#pending?.keys ?? NONE;
  }

  /** The strokes that can follow the pending keys, each with what it leads to. */
  get nextKeys(): { stroke: Stroke; action: Action }[] {
    const { keys = [], awaited = [] } = this.#pending ?? {};
    return awaited.map(({ sequence, action }) => ({ stroke: sequence[keys.length], action }));
  }

  resetSequence(): void {
    this.#pending?.expiry.cancel();
    this.#pending = undefined;
  }

  /** @param character What the key types on the user's layout; by default, on a US one. */
  down(code: number, character?: string): void {
    code = physicalKey(code);
    if (code === 0 || this.isPressed(code)) return;
    const { clock, serial } = this.#context;
    const modifier = MODIFIER_KEYS.get(code);
    const stroke = strokeOf(code, this.#modifiers);
    const key = new HeldKey(code, stroke, modifier !== undefined, clock.now, serial);
    this.#held.push(key);
    if (modifier) this.#modifiers |= modifierBits(modifier);
    key.repeats = !modifier && !this.capture;
    if (this.capture) {
      if (modifier) return;
      this.#trace({ keys: [withoutSides(key.stroke)], ran: [], outcome: "captured" });
      return this.capture(withoutSides(key.stroke));
    }
    const outer = this.#dispatching;
    this.#dispatching = key;
    if (modifier) this.#modifierDown(key, modifier.eitherSide);
    else this.#keyDown(key, character ?? characterOf(code, (this.#modifiers & SHIFT) !== 0));
    this.#dispatching = outer;
    if (key.repeats) this.#repeatLater(key);
  }

  up(code: number): void {
    const key = this.#find(physicalKey(code));
    if (!key) return;
    if (this.#held.at(-1) === key) this.#held.pop();
    else this.#held.splice(this.#held.indexOf(key), 1);
    if (key.isModifier) {
      this.#modifiers = 0;
      for (const { code, isModifier } of this.#held) {
        if (isModifier) this.#modifiers |= modifierBits(MODIFIER_KEYS.get(code)!);
      }
    }
    if (key.serial !== this.#context.serial && key.chain.length > 0) this.#addLateBindings(key);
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
    if (this.#find(code)?.repeats) this.type(character);
  }

  /** Text that did not come from a key going down, such as a paste. */
  type(text: string, chain = this.#context.situation(false).chain): void {
    if (!this.capture) chain.some((scope) => !scope.destroyed && scope.offerText(text));
  }

  /** The window has lost the focus, so the real releases will never come. */
  releaseAll(): void {
    for (const code of this.heldCodes.reverse()) this.up(code);
    this.resetSequence();
  }

  /** The keys now mean something else. Held ones are released, but for the one that did it. */
  interrupt(): void {
    this.resetSequence();
    for (const key of [...this.#held]) {
      key.repeats = false;
      if (key !== this.#dispatching) key.up(this.modifiers);
    }
  }

  /** Gives an owner the ups that it is owed, while its code can still run. */
  releaseFor(owner: ActionOwner): void {
    for (const key of [...this.#held]) {
      key.releaseEarly(this.modifiers, (binding) => binding.owner === owner);
    }
  }

  #find(code: number): HeldKey | undefined {
    for (const key of this.#held) if (key.code === code) return key;
  }

  #trace(trace: KeyTrace): void {
    for (const listener of this.traceListeners) listener(trace);
  }

  #modifierDown(key: HeldKey, eitherSide: number): void {
    const situation = this.#context.situation(false);
    for (const stroke of [key.stroke, strokeOf(eitherSide, key.stroke & 0xfff)]) {
      key.add(resolve(this.#context.trie.step(stroke), [stroke], situation).hits);
    }
    key.down(situation.chain);
    if (key.ran.length > 0) this.#trace({ keys: [key.stroke], ran: key.ran, outcome: "hit" });
  }

  #keyDown(key: HeldKey, character: string): void {
    const types = character !== "" && (this.modifiers & ~SHIFT) === 0;
    const situation = this.#context.situation(types);
    const before = this.pendingKeys;
    this.resetSequence();
    // The key that breaks a sequence still counts by itself.
    const { keys, hits, awaited } =
      (before.length > 0 && this.#match(before, key, character, { ...situation, typing: false })) ||
      this.#match(NONE, key, character, situation) || { keys: [key.stroke], hits: [], awaited: [] };
    if (awaited.length > 0) {
      // One more millisecond, so that a pause of exactly the timeout is still in time.
      const expiry = this.#context.clock.after(
        this.sequenceTimeout + 1,
        () => this.resetSequence(),
      );
      this.#pending = { keys, awaited, expiry };
    }
    this.beforeDispatch?.(keys);
    key.add(hits);
    if (this.modifiers !== 0 && keys.length === 1) {
      const bare = strokeOf(key.code);
      const node = this.#context.trie.step(bare);
      if (node?.ending.some(hasAloneHandler)) {
        key.addAloneUps(resolve(node, [bare], situation).hits);
      }
    }
    key.down(situation.chain);
    const typed = types && key.repeats && keys.length === 1 && awaited.length === 0;
    if (typed) this.type(character, key.chain);
    if (this.traceListeners.size === 0) return;
    const fallback = typed && situation.typing ? "typed" : hits.length > 0 ? "hit" : "miss";
    const outcome = awaited.length > 0 ? "wait" : key.ran.length > 0 ? "hit" : fallback;
    const ran = key.ran.length > 0 ? key.ran : hits.map(({ action }) => action);
    this.#trace({ keys: keys.map(withoutSides), ran, outcome });
  }

  /** Tries the key as it is, then as the symbol that it types: Shift+/ is also `?`. */
  #match(
    before: Sequence,
    key: HeldKey,
    character: string,
    situation: Situation,
  ): (Resolution & { keys: Sequence }) | undefined {
    const node = this.#context.trie.find(before);
    const found = attempt(node, before, key.stroke, situation);
    if (found || !/^[\p{P}\p{S}]$/u.test(character)) return found;
    const symbol = findKeyCode(character)!;
    const withoutShift = this.#modifiers & ~(SHIFT * 0x111);
    return symbol === key.code
      ? undefined
      : attempt(node, before, strokeOf(symbol, withoutShift), situation);
  }

  /** A handler for the down may bind the key's up: "show this while the key is held". */
  #addLateBindings(key: HeldKey): void {
    const node = this.#context.trie.step(key.stroke);
    const { hits } = resolve(node, [key.stroke], this.#context.situation(false));
    const isUpOnly = ({ phase }: { phase: string }) => phase === "up";
    key.add(hits.filter((b) => b.serial > key.serial && b.handlers.every(isUpOnly)));
  }

  #repeatLater(key: HeldKey): void {
    const { clock } = this.#context;
    const interval = this.repeatIntervals.get(key.code) ?? REPEAT_INTERVAL;
    key.nextRepeat = clock.now + interval;
    // One timer serves all keys and outlives a short tap, so most presses schedule nothing.
    if (this.#repeater && this.#repeater.due <= key.nextRepeat) return;
    this.#repeater?.cancel();
    this.#repeater = clock.after(interval, () => this.#repeat());
  }

  #repeat(): void {
    const { clock } = this.#context;
    const repeating = () => this.#held.filter((key) => key.repeats);
    for (const key of repeating()) {
      if (!key.repeats || key.nextRepeat > clock.now) continue;
      key.nextRepeat = clock.now + (this.repeatIntervals.get(key.code) ?? REPEAT_INTERVAL);
      const situation = this.#context.situation(false);
      const ticks = Math.max(1, Math.round(clock.now - key.since));
      this.#dispatching = key;
      key.repeat(
        this.modifiers,
        ticks,
        situation.chain,
        (binding) => !obstacleOf(binding, situation),
      );
      this.#dispatching = undefined;
    }
    const next = Math.min(...repeating().map((key) => key.nextRepeat));
    this.#repeater = next === Infinity
      ? undefined
      : clock.after(next - clock.now, () => this.#repeat());
  }
}

function attempt(
  node: KeyTrie<KeyEntry> | undefined,
  before: Sequence,
  stroke: Stroke,
  situation: Situation,
) {
  const keys = before.length === 0 ? [stroke] : [...before, stroke];
  const { hits, awaited } = resolve(node?.step(stroke), keys, situation);
  return hits.length > 0 || awaited.length > 0 ? { keys, hits, awaited } : undefined;
}

function hasAloneHandler({ action }: KeyEntry): boolean {
  return action.bindings.some(({ aloneHandlers }) => aloneHandlers.length > 0);
}
