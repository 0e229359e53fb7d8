/** The one model behind every keybinding API and file format. */
import { readable } from "../base/text/bytes.ts";
import { printSequence, type Sequence } from "./keys/sequence.ts";

/** 1 is chat on, 2 is chat off. */
export type ChatMode = 1 | 2;
export const CHAT_ON = 1;
export const CHAT_OFF = 2;
export const CHAT_MODES: readonly ChatMode[] = [CHAT_ON, CHAT_OFF];
export const CHAT_MODE_NAMES = { [CHAT_ON]: "on", [CHAT_OFF]: "off" } as const;

export function otherMode(mode: ChatMode): ChatMode {
  return mode === CHAT_ON ? CHAT_OFF : CHAT_ON;
}

/** Which of an action's two keys. */
export type Slot = "primary" | "secondary";
export const SLOTS: readonly Slot[] = ["primary", "secondary"];

export type KeyPair = Readonly<Record<Slot, Sequence>>;
export type KeysByMode = Readonly<Record<ChatMode, KeyPair>>;

export const GENERAL_LAYER = "General";

export function keysByMode(keysAt: (mode: ChatMode, slot: Slot) => Sequence): KeysByMode {
  return {
    1: { primary: keysAt(CHAT_ON, "primary"), secondary: keysAt(CHAT_ON, "secondary") },
    2: { primary: keysAt(CHAT_OFF, "primary"), secondary: keysAt(CHAT_OFF, "secondary") },
  };
}

/** "" is no key. */
export function printPair({ primary, secondary }: KeyPair): Record<Slot, string> {
  return { primary: printSequence(primary), secondary: printSequence(secondary) };
}

/** One primary key for both chat modes. */
export function onlyKey(sequence: Sequence): KeysByMode {
  return keysByMode((_, slot) => slot === "primary" ? sequence : []);
}

/** The same whether a name was saved as UTF-8 or as Windows-1252. */
export function actionId(category: string, name: string): string {
  return `${category.length}:${readable(category)}${readable(name)}`;
}

/** A module's hard-coded keys have names of their own, apart from its declared actions. */
export function hardCodedId(module: string, name: string): string {
  return `hard-coded ${actionId(module, name)}`;
}

export type Phase = "down" | "press" | "up";

export interface KeyEvent {
  readonly phase: Phase;
  readonly code: number;
  readonly modifiers: number;
  /** How long the key has been held: 0 for the first press. */
  readonly ticks: number;
}

/** Something that can have the focus: a widget, as far as keys are concerned. */
export interface KeyScope {
  readonly id: string;
  readonly parent: KeyScope | undefined;
  readonly destroyed: boolean;
  readonly autoRepeatDelay: number;
  /** Whether plain typing belongs to it. */
  readonly takesText: boolean;
  /** False if `offerKey` would do nothing but run the bindings. */
  hasOwnHandlers(phase: Phase): boolean;
  /** Runs its own handlers, and `runBindings` among them. True ends the search. */
  offerKey(event: KeyEvent, runBindings: () => boolean): boolean;
  offerText(text: string): boolean;
  /** Says that it has a binding for this phase, which takes its turn among its own handlers. */
  listen(phase: Phase): void;
}

export interface Focus {
  readonly root: KeyScope;
  /** Deepest first. It ends with the root, or with the widget that has grabbed the keyboard. */
  focusChain(): readonly KeyScope[];
}

export interface Handler {
  readonly phase: Phase;
  /** OTClient's flag on a callback: see docs/keys.md. */
  readonly alone?: boolean;
  /** True ends the search. False lets a key fall through a pushed layer. */
  run(event: KeyEvent, scope: KeyScope): boolean | undefined;
}

export interface ActionOwner {
  readonly name: string;
}

export interface ActionOptions {
  readonly layer?: string;
  /** Functions, because a module may define its display strings after its actions. */
  readonly label?: () => string;
  readonly categoryLabel?: () => string;
  readonly tooltip?: string;
  readonly hidden?: boolean;
  readonly rebindable?: boolean;
  /** Takes only a single key without modifiers. */
  readonly alone?: boolean;
  /** Refuses the host's reserved keys. */
  readonly avoidsReservedKeys?: boolean;
  /** The user's own keys stand even where a module's default has them. */
  readonly definedByUser?: boolean;
  /** The name of the action whose keys it has until it is rebound. */
  readonly inheritsFrom?: string;
  /** Its place among the actions of its category. */
  readonly position?: number;
  readonly resistsMute?: boolean;
  /** Plain typing in a text field triggers it too. */
  readonly hearsTyping?: boolean;
  /** For a macro in a file of the user's: the keys that the file makes global. */
  readonly globalKeys?: readonly Sequence[];
  /** For a hard-coded key: whether its module may have a function of that name. */
  readonly mayDefine?: (functionName: string) => boolean;
  /** For an action whose keys are saved with it and not as a profile's changes. */
  readonly saveKey?: (mode: ChatMode, slot: Slot, keys: Sequence) => void;
}

export class Action {
  readonly id: string;
  readonly layer: string;
  alone: boolean;
  resistsMute: boolean;
  activeModes: readonly ChatMode[] = CHAT_MODES;
  /** The widget that its bindings listen on, in place of their own. */
  scope: KeyScope | undefined;
  /** The array is replaced, never changed, so that a dispatch can go on over it. */
  bindings: readonly Binding[] = [];
  /** Grows whenever its keys change. */
  revision = 0;
  readonly onRemoved: (() => void)[] = [];

  /** @param isHardCoded Made by a `g_keyboard` call. Its category is its module. */
  constructor(
    readonly owner: ActionOwner,
    readonly category: string,
    readonly name: string,
    public defaults: KeysByMode,
    readonly options: ActionOptions = {},
    readonly isHardCoded = false,
  ) {
    this.id = isHardCoded ? hardCodedId(category, name) : actionId(category, name);
    this.layer = options.layer ?? GENERAL_LAYER;
    this.alone = options.alone ?? false;
    this.resistsMute = options.resistsMute ?? isHardCoded;
  }

  get label(): string {
    return this.options.label?.() ?? this.name;
  }

  get categoryLabel(): string {
    return this.options.categoryLabel?.() ?? this.category;
  }

  get rebindable(): boolean {
    return this.options.rebindable !== false;
  }

  /** One that hears only downs has no such state: as in the client, each of its keys fires it. */
  get canBeHeld(): boolean {
    return this.bindings.some(({ handlers }) => handlers.some(({ phase }) => phase !== "down"));
  }

  /** How messages and lists name it. */
  get title(): string {
    return `${this.categoryLabel}: ${this.label}`;
  }
}

const NO_HANDLERS: readonly Handler[] = [];

function isAlone({ alone, phase }: Handler): boolean {
  return alone === true && phase !== "press";
}

/** The handlers that one call attached to an action. */
export class Binding {
  /** Set once it is unbound. */
  withdrawn = false;
  onWithdrawn: (() => void) | undefined;
  /** The handlers flagged `alone`, and the others. On a press the flag means nothing. */
  readonly aloneHandlers: readonly Handler[];
  readonly ordinaryHandlers: readonly Handler[];

  constructor(
    readonly action: Action,
    readonly owner: ActionOwner,
    readonly ownScope: KeyScope,
    readonly handlers: readonly Handler[],
    readonly serial: number,
  ) {
    this.aloneHandlers = handlers.some(isAlone) ? handlers.filter(isAlone) : NO_HANDLERS;
    this.ordinaryHandlers = handlers.some(isAlone) ? handlers.filter((h) => !isAlone(h)) : handlers;
  }

  get scope(): KeyScope {
    return this.action.scope ?? this.ownScope;
  }
}
