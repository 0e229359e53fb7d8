import type { Callers } from "../../loader/callers.ts";
import { asResult, declarers, Results, type TableDeclaration } from "../../lua/bridge/declare.ts";
import type { LuaKey, LuaValue } from "../../lua/values.ts";

/** The functions that `hook.Add` has added, by event and then by name. */
export class Hooks {
  /** What `hook.Run` does for an event, unless a handler returns a value. */
  readonly defaults = new Map<string, (args: LuaValue[]) => void>();
  private readonly byEvent = new Map<string, Map<LuaKey, { callback: LuaValue; remove(): void }>>();

  constructor(private readonly callers: Callers) {}

  add(event: string, name: LuaKey, callback: LuaValue): void {
    const owner = this.callers.owner();
    owner.checkRoom("signal");
    this.remove(event, name);
    const hooks = this.byEvent.get(event) ?? new Map();
    const remove = () => {
      if (hooks.delete(name)) release();
    };
    const release = owner.own("signal", { keeps: callback, dispose: remove });
    this.byEvent.set(event, hooks.set(name, { callback, remove }));
  }

  remove(event: string, name: LuaKey): void {
    this.byEvent.get(event)?.get(name)?.remove();
  }

  has(event: string): boolean {
    return Boolean(this.byEvent.get(event)?.size);
  }

  run(event: string, args: LuaValue[] = []): LuaValue[] {
    for (const { callback } of [...this.byEvent.get(event)?.values() ?? []]) {
      const results = this.callers.invoke(callback, args);
      if (results?.[0] !== undefined) return results;
    }
    return [];
  }
}

const { fn } = declarers<Hooks>();

export const HOOK: TableDeclaration<Hooks> = {
  name: "hook",
  isOthostOnly: true,
  doc:
    "Named handlers for events. The host runs `InitializedKeybinds` after the modules load, and `PlayerButtonDown` and `PlayerButtonUp` with the player and the key.",
  members: [
    fn(
      "Add(event: string, name: any, callback: function)",
      "Adds or replaces a handler.",
      (hooks, event, name = "", callback) => hooks.add(event, name, callback),
    ),
    fn(
      "Remove(event: string, name: any)",
      "Removes one.",
      (hooks, event, name = "") => hooks.remove(event, name),
    ),
    fn(
      "Run(event: string, ...): any",
      "Runs them until one returns a value.",
      (hooks, event, ...args) => {
        const results = hooks.run(event, args);
        if (results.length === 0) hooks.defaults.get(event)?.(args);
        return new Results(results.map(asResult));
      },
    ),
  ],
};
