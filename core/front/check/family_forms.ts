/** What modules use that only some families of client take. */
import type { FamilyForm } from "../../base/problems/log.ts";
import type { Problem } from "../../base/problems/problem.ts";
import type { Parts } from "../../host/parts.ts";
import { closureOf } from "../../lua/frames.ts";
import type { EngineCalls } from "./engine_calls.ts";

const KEYBIND_FILE = "/corelib/keybind.lua";

/** Whether there is a client, and `Keybind` is there only because othost brings it. */
export function lacksKeybind({ mounts, sources }: Parts): boolean {
  return mounts.hasClient && !sources.kind(KEYBIND_FILE);
}

/** With a client it warns of what that one does not take. With none, it keeps a list. */
export class FamilyForms {
  readonly #parts: Parts;
  /** By module, the families that take each form that it uses. */
  readonly #forms = new Map<string, Map<string, readonly string[]>>();

  constructor(parts: Parts, warn: (problem: Problem) => void) {
    this.#parts = parts;
    parts.log.onFamilyForm = (form) => this.#hear(form, warn);
  }

  usedBy(module: string): { what: string; families: readonly string[] }[] {
    return [...this.#formsOf(module)].map(([what, families]) => ({ what, families }));
  }

  /** Returns the warnings. */
  judgeCalls(module: string, { notEverywhere, keybindUse }: EngineCalls): Problem[] {
    const family = this.#parts.family.name;
    if (family === undefined) {
      for (const { name, families } of notEverywhere) this.#formsOf(module).set(name, families);
      return [];
    }
    const problems = notEverywhere.filter(({ name }) => this.#isOnlyOurs(name))
      .map(({ name, place }) => ({
        place,
        cause: `a client of the ${family} family has no ${name}`,
        fix: "ask whether it exists before you call it",
      }));
    if (keybindUse && lacksKeybind(this.#parts)) {
      problems.push({
        place: keybindUse,
        cause: "this client has no Keybind",
        fix: "bind the key with g_keyboard, which every client has",
      });
    }
    return problems;
  }

  #hear({ what, fix, families, place }: FamilyForm, warn: (problem: Problem) => void): void {
    const { family, callers, vm } = this.#parts;
    // The stock widgets, and a client's libraries, answer for their own ways.
    const account = vm.frames().map(closureOf).find(Boolean)?.p.account;
    if (!place && (!account || account.isClients)) return;
    if (family.name === undefined) this.#formsOf(callers.owner().name).set(what, families);
    else warn({ place, cause: `a client of the ${family.name} family does not take ${what}`, fix });
  }

  /** Whether a function works here, though neither the client's engine nor its Lua has it. */
  #isOnlyOurs(name: string): boolean {
    const { vm, double } = this.#parts;
    const [table, member] = name.split(/[.:]/);
    const isNative = typeof vm.index(vm.globals.get(table), member) === "function";
    return isNative && double.engine.lineOf(table, member) === undefined;
  }

  #formsOf(module: string): Map<string, readonly string[]> {
    return this.#forms.getOrInsertComputed(module, () => new Map());
  }
}
