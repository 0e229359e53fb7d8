/** What the page and the host say to each other about keys. The page loads this file. */

export type OnConflict = "swap" | "replace" | "keep";

/** Chat on: primary, secondary. Then chat off: primary, secondary. */
export type Cell = 0 | 1 | 2 | 3;

export function cellsOf(chatIsOn: boolean): Cell[] {
  return chatIsOn ? [0, 1] : [2, 3];
}

export interface ActionRow {
  readonly category: string;
  readonly label: string;
  readonly tooltip: string;
  readonly module: string;
  /** Empty for the general layer. */
  readonly layer: string;
  /** By `Cell`. */
  readonly keys: readonly string[];
  readonly defaults: readonly string[];
  readonly rebindable: boolean;
  readonly isHardCoded: boolean;
  /** The profile holds keys for it. */
  readonly isChanged: boolean;
  readonly isGlobal: boolean;
  readonly conflicts: readonly string[];
}

/** Whether a stroke is one of the steps of any of an action's keys. */
export function usesStroke({ keys }: ActionRow, stroke: string): boolean {
  return keys.some((text) => text.split(" ").includes(stroke));
}

export interface ControlsStatus {
  readonly profile: string;
  readonly profiles: readonly { readonly name: string; readonly isProtected: boolean }[];
  readonly chatIsOn: boolean;
  readonly autoSwitches: boolean;
  readonly allowsEditing: boolean;
  /** What Undo would take back, or "". */
  readonly undoable: string;
  readonly layers: readonly string[];
  /** The ids of the actions whose widgets do not have the focus. */
  readonly unfocused: readonly string[];
  readonly pending: string;
  readonly nextKeys: readonly { readonly key: string; readonly action: string }[];
  /** Whether global keys are listened for. */
  readonly hearsGlobalKeys: boolean;
  /** Grows when a command asks for the controls. */
  readonly controlsRequests: number;
}

export interface Trace {
  readonly keys: string;
  readonly outcome: string;
  readonly ran: readonly string[];
  readonly verdicts: readonly { action: string; outcome: string; reason: string }[];
}

export interface ControlsUpdate {
  actionOrder?: readonly string[];
  /** The rows that are new or changed, by id. Null removes one. */
  actions?: Record<string, ActionRow | null>;
  traces?: readonly Trace[];
}

export interface KeyMessage {
  readonly phase: "down" | "repeat" | "up";
  /** A key's name, as in docs/keys.md. */
  readonly name: string;
  readonly character: string;
  /** The sum of 1 for Ctrl, 2 for Alt, 4 for Shift and 8 for Meta. Gamepads do not know them. */
  readonly modifiers?: number;
  /** Option made the character. It is typed unless the key is bound. */
  readonly isComposed?: boolean;
  /** It is the `Home`, `Up` or the like of a keypad without NumLock. */
  readonly isOnKeypad?: boolean;
}

/** A key recorder counts as one of the page's own fields. */
export type PageFocus = "stage" | "own field" | "elsewhere";

export interface Assignment {
  readonly action: string;
  readonly cells: readonly Cell[];
  readonly keys: string;
}

export interface Preview {
  /** In their usual spelling. */
  readonly keys: string;
  readonly conflicts: readonly string[];
  readonly canReplace: boolean;
  readonly canSwap: boolean;
}

export interface Imported {
  readonly name: string;
  /** What was left out, or gave way. */
  readonly warnings: readonly string[];
}

export interface ControlsRequests {
  key(key: KeyMessage): void;
  text(text: string): void;
  releaseAll(nothing: null): void;
  focus(focus: PageFocus): void;
  preview(assignment: Assignment): Preview;
  assign(assignment: Assignment & { onConflict: OnConflict }): void;
  /** One action, or with null all of them. */
  reset(action: string | null): void;
  markGlobal(mark: { action: string; isGlobal: boolean }): void;
  /** Gives what it took back. */
  undo(nothing: null): string;
  /** The words of the `profile` command. */
  profile(words: string[]): string;
  exportProfile(name: string): Promise<string>;
  importProfile(file: { name: string; base64: string }): Promise<Imported>;
  chat(on: boolean): void;
}
