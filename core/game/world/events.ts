import type { FamilyName } from "../../base/family.ts";
import type { Doubled } from "../engine/doubled.ts";

/** An object, or the name of a global table. */
export type Source = Doubled | string;

export interface WorldListener {
  /** Some signals have other arguments in one family. */
  readonly family: FamilyName | undefined;
  onSignal(source: Source, signal: string, args: readonly unknown[]): void;
  /** Something that is drawn may have changed. */
  onChange(): void;
}

/** The world's way out. While no one is logged in it changes in silence. */
export class WorldEvents {
  isLive = false;

  constructor(private readonly listener: WorldListener) {}

  get family(): FamilyName | undefined {
    return this.listener.family;
  }

  emit(source: Source, signal: string, ...args: unknown[]): void {
    this.changed();
    if (this.isLive) this.listener.onSignal(source, signal, args);
  }

  changed(): void {
    this.listener.onChange();
  }
}

/** Values that change together, by their signal. It gets them all, and then their old values. */
export type SignalGroups<Values> = Readonly<Record<string, readonly (keyof Values)[]>>;

/** The signals that a change calls for, each with its arguments. */
export function signalsFor<Values>(
  groups: SignalGroups<Values>,
  now: Values,
  before: Values,
): [signal: string, ...args: unknown[]][] {
  return Object.entries(groups)
    .filter(([, names]) => names.some((name) => now[name] !== before[name]))
    .map(([signal, names]) => [
      signal,
      ...names.map((name) => now[name]),
      ...names.map((name) => before[name]),
    ]);
}
