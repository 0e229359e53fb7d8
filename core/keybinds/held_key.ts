import {
  type Action,
  type Binding,
  GENERAL_LAYER,
  type KeyEvent,
  type KeyScope,
} from "./action.ts";
import { modifiersOf, type Stroke } from "./keys/sequence.ts";

/** Bindings of pushed layers hear a key before any scope's do. */
const LAYERS = "layers";
type Group = KeyScope | typeof LAYERS;

const NONE: readonly never[] = [];

interface Recipient {
  readonly binding: Binding;
  readonly scope: KeyScope;
  readonly group: Group;
  readonly revision: number;
  /** What it hears: everything, only the up, or the up only through handlers flagged `alone`. */
  readonly owed: "all" | "up" | "alone up";
  /** The search for the down came this far. */
  reached: boolean;
  /** One of its handlers ran for the down or a press. */
  gotDown: boolean;
}

/**
 * A key from its down to its up. Who hears it is settled when it goes down, so whoever got the
 * down gets the up, whatever changes in between.
 */
export class HeldKey {
  /** The actions whose handlers have run. */
  ran: readonly Action[] = NONE;
  repeats = true;
  nextRepeat = 0;
  /** The scopes whose own handlers hear it, deepest first. */
  chain: readonly KeyScope[] = NONE;
  #recipients: readonly Recipient[] = NONE;
  #isLayered = false;
  #hasAlone = false;
  /** How many scopes of the chain the down reached. */
  #reached = 0;
  #hearsOwn = true;
  #lastResult: boolean | undefined;

  /** @param serial The keymap's, as the key went down. */
  constructor(
    readonly code: number,
    readonly stroke: Stroke,
    readonly since: number,
    readonly serial: number,
  ) {}

  add(bindings: readonly Binding[], owed: Recipient["owed"] = "all"): void {
    for (const binding of bindings) {
      const { scope, hasAlone, action: { revision, layer } } = binding;
      if (owed === "alone up" && !hasAlone) continue;
      const group = layer === GENERAL_LAYER ? scope : LAYERS;
      const recipient: Recipient = {
        binding,
        scope,
        group,
        revision,
        owed,
        reached: false,
        gotDown: false,
      };
      this.#recipients = this.#recipients === NONE ? [recipient] : [...this.#recipients, recipient];
      this.#isLayered ||= group === LAYERS;
      this.#hasAlone ||= hasAlone;
    }
  }

  /** @param hearsOwn Whether the scopes' own handlers hear it: they never hear a modifier. */
  down(modifiers: number, hearsOwn: boolean): void {
    const { code, chain } = this;
    const event: KeyEvent = { phase: "down", code, modifiers, ticks: 0 };
    this.#hearsOwn = hearsOwn;
    if (this.#isLayered && this.#downLayers(event)) this.chain = [];
    else while (this.#reached < chain.length && !this.#offer(chain[this.#reached++], event));
    this.press({ phase: "press", code, modifiers, ticks: 0 }, this.chain);
  }

  /** @param isLive For a repeat: whether a binding may still hear it. */
  press(event: KeyEvent, chain: readonly KeyScope[], isLive?: (binding: Binding) => boolean): void {
    const hears = isLive &&
      (({ binding, revision, scope }: Recipient) =>
        event.modifiers === modifiersOf(this.stroke) && revision === binding.action.revision &&
        event.ticks >= scope.autoRepeatDelay && isLive(binding));
    if (this.#isLayered && this.#run(event, LAYERS, hears)) return;
    if (this.chain.length === 0) return;
    for (const scope of chain) {
      const isDue = !isLive || event.ticks >= scope.autoRepeatDelay;
      if (isDue && this.#offer(scope, event, hears)) return;
    }
  }

  /** Delivers the up, once. */
  up(modifiers: number): void {
    const event: KeyEvent = { phase: "up", code: this.code, modifiers, ticks: 0 };
    const { chain } = this;
    const recipients = this.#recipients;
    this.repeats = false;
    this.chain = this.#recipients = NONE;
    // After a handler ends the search, only those that got the down are still owed the up.
    let ended = this.#isLayered && this.#release(event, recipients, LAYERS, false);
    for (let i = 0; i < chain.length && !(ended && i >= this.#reached); i++) {
      const scope = chain[i];
      ended = this.#hearsOwn && !scope.destroyed && scope.hasOwnHandlers("up")
        ? this.#offerUp(event, recipients, scope, ended)
        : this.#release(event, recipients, scope, ended);
    }
  }

  /** Delivers the up early to some bindings, which then hear no more of the key. */
  releaseEarly(modifiers: number, included: (binding: Binding) => boolean): void {
    const leaving = this.#recipients.filter(({ binding }) => included(binding));
    this.#recipients = this.#recipients.filter(({ binding }) => !included(binding));
    const event: KeyEvent = { phase: "up", code: this.code, modifiers, ticks: 0 };
    for (const recipient of leaving) {
      for (const alone of [true, false]) this.#runHandlers(recipient, event, alone);
    }
  }

  /** A pushed layer that binds the key keeps it, unless its handlers return false. */
  #downLayers(event: KeyEvent): boolean {
    const recipients = this.#recipients;
    let kept = false;
    for (let i = 0; i < recipients.length && recipients[i].group === LAYERS; i++) {
      const { binding: { action, handlers }, owed } = recipients[i];
      if (owed !== "all") break;
      this.#lastResult = undefined;
      const ended = this.#runHandlers(recipients[i], event, true) ||
        this.#runHandlers(recipients[i], event, false);
      kept ||= handlers.length > 0 && this.#lastResult !== false;
      if (ended || (kept && recipients[i + 1]?.binding.action.layer !== action.layer)) {
        this.#recipients = this.#recipients.filter((r) => recipients.indexOf(r) <= i);
        return true;
      }
    }
    return kept;
  }

  #offer(scope: KeyScope, event: KeyEvent, hears?: (recipient: Recipient) => boolean): boolean {
    if (scope.destroyed) return false;
    if (!this.#hearsOwn || !scope.hasOwnHandlers(event.phase)) {
      return this.#run(event, scope, hears);
    }
    return scope.offerKey(event, this.#run.bind(this, event, scope, hears));
  }

  /** Handlers flagged `alone` go first, and cannot end the search. */
  #run(event: KeyEvent, group: Group, hears?: (recipient: Recipient) => boolean): boolean {
    const recipients = this.#recipients;
    if (event.phase === "down" && this.#hasAlone) {
      for (const r of recipients) if (r.group === group) this.#runHandlers(r, event, true);
    }
    for (const r of recipients) {
      if (r.group === group && (!hears || hears(r)) && this.#runHandlers(r, event, false)) {
        return true;
      }
    }
    return false;
  }

  #offerUp(
    event: KeyEvent,
    recipients: readonly Recipient[],
    scope: KeyScope,
    ended: boolean,
  ): boolean {
    let released = false;
    const release = () =>
      (released = true) && (ended = this.#release(event, recipients, scope, ended));
    if (scope.offerKey(event, release)) ended = true;
    return released ? ended : this.#release(event, recipients.filter(wasReached), scope, ended);
  }

  /** Returns whether the search has ended. */
  #release(
    event: KeyEvent,
    recipients: readonly Recipient[],
    group: Group,
    ended: boolean,
  ): boolean {
    if (this.#hasAlone) {
      for (const r of recipients) if (r.group === group) this.#runHandlers(r, event, true);
    }
    for (const r of recipients) {
      if (r.group === group && (!ended || wasReached(r))) {
        ended = this.#runHandlers(r, event, false) || ended;
      }
    }
    return ended;
  }

  #runHandlers(recipient: Recipient, event: KeyEvent, alone: boolean): boolean {
    const { binding, owed, scope } = recipient;
    const { phase } = event;
    const isOwed = phase === "up"
      ? (recipient.gotDown || !binding.withdrawn || scope.destroyed) &&
        (alone ? owed === "alone up" || modifiersOf(this.stroke) === 0 : owed !== "alone up")
      : owed === "all" && !binding.withdrawn && !(alone && event.modifiers !== 0);
    if (!isOwed) return false;
    if (phase === "down" && !alone) recipient.reached = true;
    for (const handler of binding.handlers) {
      if (handler.phase !== phase || (handler.alone === true && phase !== "press") !== alone) {
        continue;
      }
      if (phase !== "up") recipient.gotDown = true;
      if (this.ran === NONE) this.ran = [binding.action];
      else if (!this.ran.includes(binding.action)) this.ran = [...this.ran, binding.action];
      this.#lastResult = handler.run(event, scope);
      if (this.#lastResult && !alone) return true;
    }
    return false;
  }
}

function wasReached({ reached, gotDown }: Recipient): boolean {
  return reached || gotDown;
}
