import type { Action, ActionOwner } from "../action.ts";
import type { KeyDisplay } from "../associations.ts";
import type { KeybindSystem } from "../system.ts";

/** What differs between the manager that TypeScript sees and the one that Lua sees. */
export interface ManagerContext<Widget> {
  readonly system: KeybindSystem;
  /** The capture that this manager has under way. */
  capturer?: { cancel(): void };
  /** Whom what is registered now belongs to. */
  owner(): ActionOwner;
  /** Takes note of a new action. */
  adopt(action: Action): void;
  /** Called at the end of each change. */
  commit(): void;
  /** Logs what a callback threw. */
  report(error: unknown): void;
  wrap(widget: KeyDisplay): Widget;
  unwrap(widget: Widget): KeyDisplay;
}

/** The same handle for the same thing, so that handles can be compared. */
export function memoized<Key extends object, Handle>(make: (key: Key) => Handle) {
  const handles = new WeakMap<Key, Handle>();
  return (key: Key): Handle => handles.getOrInsertComputed(key, make);
}
