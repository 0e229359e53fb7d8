import { modifiersOf, type Stroke } from "../keys/sequence.ts";
import {
  type Action,
  type Binding,
  GENERAL_LAYER,
  type KeyEvent,
  type KeyScope,
} from "./action.ts";

interface Recipient {
  readonly binding: Binding;
  readonly scope: KeyScope;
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
  readonly ran: Action[] = [];
  repeats = true;
  nextRepeat = 0;
  /** The scopes whose own handlers hear it, deepest first. */
  chain: readonly KeyScope[] = [];
  #recipients: Recipient[] = [];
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
      const { scope, action: { revision } } = binding;
      this.#recipients.push({ binding, scope, revision, owed, reached: false, gotDown: false });
    }
  }

  /** @param hearsOwn Whether the scopes' own handlers hear it: they never hear a modifier. */
  down(modifiers: number, hearsOwn: boolean): void {
    const event: KeyEvent = { phase: "down", code: this.code, modifiers, ticks: 0 };
    this.#hearsOwn = hearsOwn;
    if (this.#downLayers(event)) this.chain = [];
    else {
      this.#reached = this.chain.findIndex((scope) => this.#offer(scope, event)) + 1 ||
        this.chain.length;
    }
    this.press({ ...event, phase: "press" }, this.chain, () => true);
  }

  /** @param isLive Whether a binding may still repeat. */
  press(event: KeyEvent, chain: readonly KeyScope[], isLive: (binding: Binding) => boolean): void {
    const isDue = (scope: KeyScope) => event.ticks === 0 || event.ticks >= scope.autoRepeatDelay;
    const hears = ({ binding, revision }: Recipient) =>
      event.ticks === 0 ||
      (event.modifiers === modifiersOf(this.stroke) && revision === binding.action.revision &&
        isLive(binding));
    if (this.#run(event, (r) => isLayered(r) && isDue(r.scope) && hears(r))) return;
    if (this.chain.length > 0) chain.some((s) => isDue(s) && this.#offer(s, event, hears));
  }

  /** Delivers the up, once. */
  up(modifiers: number): void {
    const event: KeyEvent = { phase: "up", code: this.code, modifiers, ticks: 0 };
    const [recipients, chain] = [this.#recipients, this.chain];
    this.repeats = false;
    this.chain = [];
    // After a handler ends the search, only those that got the down are still owed the up.
    let ended = false;
    const release = (included: (recipient: Recipient) => boolean) => {
      const owed = recipients.filter(included);
      for (const recipient of owed) this.#runHandlers(recipient, event, true);
      for (const recipient of owed) {
        if (!ended || wasReached(recipient)) {
          ended = this.#runHandlers(recipient, event, false) || ended;
        }
      }
      return ended;
    };
    this.#recipients = [];
    if (recipients.some(isLayered)) release(isLayered);
    chain.forEach((scope, i) => {
      const inScope = (recipient: Recipient) => recipient.scope === scope && !isLayered(recipient);
      if (ended && i >= this.#reached) return;
      let released = false;
      const run = () => (released = true) && release(inScope);
      if (this.#hearsOwn && !scope.destroyed ? scope.offerKey(event, run) : run()) ended = true;
      if (!released) release((recipient) => inScope(recipient) && wasReached(recipient));
    });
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
    for (let i = 0; i < recipients.length && isLayered(recipients[i]); i++) {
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
    const run = () =>
      this.#run(event, (r) => r.scope === scope && !isLayered(r) && (!hears || hears(r)));
    return this.#hearsOwn ? scope.offerKey(event, run) : run();
  }

  /** Handlers flagged `alone` go first, and cannot end the search. */
  #run(event: KeyEvent, included: (recipient: Recipient) => boolean): boolean {
    const recipients = this.#recipients;
    if (event.phase === "down") {
      for (const r of recipients) if (included(r)) this.#runHandlers(r, event, true);
    }
    for (const r of recipients) if (included(r) && this.#runHandlers(r, event, false)) return true;
    return false;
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
      if (event.ticks === 0 && !this.ran.includes(binding.action)) this.ran.push(binding.action);
      this.#lastResult = handler.run(event, scope);
      if (this.#lastResult && !alone) return true;
    }
    return false;
  }
}

function isLayered({ binding }: Recipient): boolean {
  return binding.action.layer !== GENERAL_LAYER;
}

function wasReached({ reached, gotDown }: Recipient): boolean {
  return reached || gotDown;
}
