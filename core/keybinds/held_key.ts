/** "Who gets a key" in docs/keys.md, from the pushed layers on. A capture never comes here. */
import {
  type Action,
  type Binding,
  GENERAL_LAYER,
  type Handler,
  type KeyEvent,
  type KeyScope,
  type Phase,
} from "./action.ts";
import { modifiersOf, type Stroke } from "./keys/sequence.ts";

const NONE: readonly never[] = [];
const LAYERS = Symbol("layers");

/** Where a key stops on its way: at the pushed layers, and then at each focused widget. */
type Stop = typeof LAYERS | KeyScope;

/** A binding that the key completes, with the handlers that have yet to hear the key's up. */
class Recipient {
  readonly scope: KeyScope;
  readonly stop: Stop;
  readonly revision: number;
  /** How far the key's down got with it. */
  down: "missed" | "offered" | "handled" = "missed";
  /** What it last answered, for another key of its action to repeat. */
  downAnswer: boolean | undefined;
  pressAnswer: boolean | undefined;

  constructor(
    readonly binding: Binding,
    public aloneHandlers: readonly Handler[],
    public handlers: readonly Handler[],
    /** The key that put its action down. The up names the same one. */
    public code: number,
  ) {
    this.scope = binding.scope;
    this.stop = binding.action.layer === GENERAL_LAYER ? this.scope : LAYERS;
    this.revision = binding.action.revision;
  }

  /** False for one that has no handlers, or is there only for an `alone` up. */
  get listens(): boolean {
    return this.handlers.length > 0 || this.down === "handled";
  }

  /** Whether it holds the other's action down already, through another of that action's keys. */
  holdsDown(other: Recipient, handler: Handler): boolean {
    if (this.binding !== other.binding || this.revision !== other.revision) return false;
    if (this.down === "missed" || !this.binding.action.canBeHeld) return false;
    return this.handlers.includes(handler) || this.aloneHandlers.includes(handler);
  }

  /** Once unbound it hears only an up: the one that it is owed, or its widget's last. */
  hears(phase: Phase): boolean {
    if (!this.binding.withdrawn) return true;
    return phase === "up" && (this.down === "handled" || this.scope.destroyed);
  }
}

function isLayered({ stop }: Recipient): boolean {
  return stop === LAYERS;
}

/** One event on its way along the stops. A handler that returns true ends it. */
class Search implements KeyEvent {
  isOver = false;

  constructor(
    readonly phase: Phase,
    readonly code: number,
    readonly modifiers: number,
    readonly ticks: number,
    readonly recipients: readonly Recipient[],
  ) {}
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
  /** The widgets that it goes to, deepest first. None, if a layer has kept it. */
  chain: readonly KeyScope[] = NONE;
  private recipients: readonly Recipient[] = NONE;
  /** How many widgets of the chain the down reached. */
  private reached = 0;

  /**
   * @param isForBindingsOnly A widget's own handlers do not hear it, as with a modifier.
   * @param serial The keymap's, as the key went down.
   * @param held The keyboard's keys that are down, oldest first.
   */
  constructor(
    readonly code: number,
    readonly stroke: Stroke,
    readonly isForBindingsOnly: boolean,
    readonly since: number,
    readonly serial: number,
    private readonly held: readonly HeldKey[],
  ) {}

  /** Handlers flagged `alone` hear the key only if it is pressed without modifiers. */
  add(bindings: readonly Binding[]): void {
    const isBare = modifiersOf(this.stroke) === 0;
    for (const binding of bindings) {
      const aloneHandlers = isBare ? binding.aloneHandlers : NONE;
      this.enlist(new Recipient(binding, aloneHandlers, binding.ordinaryHandlers, this.code));
    }
  }

  /** For the bindings of the bare key: `alone` gets the up whatever modifiers are held. */
  addAloneUps(bindings: readonly Binding[]): void {
    for (const binding of bindings) {
      if (binding.aloneHandlers.length === 0) continue;
      const ups = binding.aloneHandlers.filter(({ phase }) => phase === "up");
      if (ups.length > 0) this.enlist(new Recipient(binding, ups, NONE, this.code));
    }
  }

  /** The down, and then the first press. */
  down(chain: readonly KeyScope[]): void {
    const modifiers = modifiersOf(this.stroke);
    const search = new Search("down", this.code, modifiers, 0, this.recipients);
    this.chain = chain;
    if (this.layerKeeps(search)) this.chain = NONE;
    for (const scope of this.chain) {
      this.reached++;
      if (!scope.destroyed) this.offer(search, scope);
      if (search.isOver) break;
    }
    this.press(new Search("press", this.code, modifiers, 0, this.recipients), this.chain);
  }

  /** A later press. It goes to the widgets that have the focus now, each after its own delay. */
  repeat(
    modifiers: number,
    ticks: number,
    chain: readonly KeyScope[],
    isLive: (binding: Binding) => boolean,
  ): void {
    const isDue = (scope: KeyScope) => ticks >= scope.autoRepeatDelay;
    const recipients = this.recipients.filter(({ binding, revision, scope }) =>
      modifiers === modifiersOf(this.stroke) && revision === binding.action.revision &&
      isDue(scope) && isLive(binding)
    );
    this.press(new Search("press", this.code, modifiers, ticks, recipients), chain.filter(isDue));
  }

  /** Delivers the up, once. It goes at least as far as the down went. */
  up(modifiers: number): void {
    const search = new Search("up", this.code, modifiers, 0, this.recipients);
    const { chain } = this;
    this.repeats = false;
    this.chain = NONE;
    this.recipients = NONE;
    if (search.recipients.some(isLayered)) {
      this.runBindings(search, LAYERS);
      this.giveOwedUps(search, LAYERS);
    }
    for (let i = 0; i < chain.length; i++) {
      if (search.isOver && i >= this.reached) break;
      this.offer(search, chain[i]);
      this.giveOwedUps(search, chain[i]);
    }
  }

  /** Delivers the up early to some bindings, which then hear no more of the key. */
  releaseEarly(modifiers: number, included: (binding: Binding) => boolean): void {
    const leaving = this.recipients.filter(({ binding }) => included(binding));
    this.recipients = this.recipients.filter(({ binding }) => !included(binding));
    const search = new Search("up", this.code, modifiers, 0, leaving);
    for (const recipient of leaving) {
      this.runAlone(search, recipient);
      this.run(search, recipient);
    }
  }

  private enlist(recipient: Recipient): void {
    this.recipients = this.recipients === NONE ? [recipient] : [...this.recipients, recipient];
  }

  /** From the top: a layer that binds the key keeps it, unless its handlers return false. */
  private layerKeeps(search: Search): boolean {
    const { recipients } = search;
    let keeps = false;
    for (let i = 0; i < recipients.length && isLayered(recipients[i]); i++) {
      const recipient = recipients[i];
      this.runAlone(search, recipient);
      const answer = this.run(search, recipient);
      if (recipient.listens && answer !== false) keeps = true;
      const endsLayer = recipients[i + 1]?.binding.action.layer !== recipient.binding.action.layer;
      if (search.isOver || (keeps && endsLayer)) {
        this.recipients = this.recipients.filter((other) => recipients.indexOf(other) <= i);
        return true;
      }
    }
    return keeps;
  }

  private press(search: Search, chain: readonly KeyScope[]): void {
    if (search.recipients.some(isLayered)) this.runBindings(search, LAYERS);
    if (this.chain.length === 0) return;
    for (const scope of chain) {
      if (search.isOver) return;
      if (!scope.destroyed) this.offer(search, scope);
    }
  }

  /** A widget's bindings take their turn among its own handlers. */
  private offer(search: Search, scope: KeyScope): void {
    if (this.isForBindingsOnly || scope.destroyed || !scope.hasOwnHandlers(search.phase)) {
      this.runBindings(search, scope);
    } else if (scope.offerKey(search, this.runBindings.bind(this, search, scope))) {
      search.isOver = true;
    }
  }

  /** Handlers flagged `alone` go first. Returns whether the search is over. */
  private runBindings(search: Search, stop: Stop): boolean {
    for (const recipient of search.recipients) {
      if (recipient.stop === stop) this.runAlone(search, recipient);
    }
    for (const recipient of search.recipients) {
      if (recipient.stop === stop && !search.isOver) this.run(search, recipient);
    }
    return search.isOver;
  }

  /** Whoever got the down gets the up, even where the search has passed them over. */
  private giveOwedUps(search: Search, stop: Stop): void {
    for (const recipient of search.recipients) {
      if (recipient.stop !== stop || recipient.down === "missed") continue;
      this.runAlone(search, recipient);
      this.run(search, recipient);
    }
  }

  /** These cannot end the search. */
  private runAlone(search: Search, recipient: Recipient): void {
    const handlers = recipient.aloneHandlers;
    if (handlers.length === 0 || !recipient.hears(search.phase)) return;
    if (search.phase === "up") recipient.aloneHandlers = NONE;
    for (const handler of handlers) {
      if (handler.phase === search.phase) this.call(search, recipient, handler);
    }
  }

  /** Returns what the last handler answered. */
  private run(search: Search, recipient: Recipient): boolean | undefined {
    const { handlers } = recipient;
    if (handlers.length === 0 || !recipient.hears(search.phase)) return undefined;
    if (search.phase === "up") recipient.handlers = NONE;
    if (search.phase === "down" && recipient.down === "missed") recipient.down = "offered";
    let answer: boolean | undefined;
    for (const handler of handlers) {
      if (handler.phase === search.phase) answer = this.call(search, recipient, handler);
      if (answer) break;
    }
    if (answer) search.isOver = true;
    return answer;
  }

  /** An action is down while any of its keys is, so its other keys only repeat its answers. */
  private call(search: Search, recipient: Recipient, handler: Handler): boolean | undefined {
    const { phase } = search;
    const twin = this.twinOf(recipient, handler);
    if (phase === "up") return twin ? undefined : this.invoke(search, recipient, handler);
    recipient.down = "handled";
    if (twin) recipient.code = twin.code;
    if (phase === "down") {
      recipient.downAnswer = twin ? twin.downAnswer : this.invoke(search, recipient, handler);
      return recipient.downAnswer;
    }
    recipient.pressAnswer = twin ? twin.pressAnswer : this.invoke(search, recipient, handler);
    return recipient.pressAnswer;
  }

  /** The oldest of an action's keys gives the down and the presses, and the last one left the up. */
  private twinOf(recipient: Recipient, handler: Handler): Recipient | undefined {
    for (const key of this.held) {
      if (key === this && handler.phase !== "up") return undefined;
      if (key === this) continue;
      for (const twin of key.recipients) if (twin.holdsDown(recipient, handler)) return twin;
    }
  }

  private invoke(search: Search, { binding, scope, code }: Recipient, handler: Handler) {
    if (this.ran === NONE) this.ran = [binding.action];
    else if (!this.ran.includes(binding.action)) this.ran = [...this.ran, binding.action];
    return handler.run(code === search.code ? search : { ...search, code }, scope);
  }
}
