/** Calls into a server's scripts, and says what was missing when one of them fails. */
import type { Place } from "../../base/problems/problem.ts";
import type { Callers } from "../../loader/callers.ts";
import { LuaError } from "../../lua/errors.ts";
import type { LuaValue } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";

const MAX_REMEMBERED = 8;

function isInScript({ file }: Place): boolean {
  return !file.startsWith("[");
}

function adviceFor(missing: readonly string[]): string | undefined {
  if (missing.length === 0) return undefined;
  return `The server has no ${missing.join(" and no ")}: define it in a Lua file, and name that ` +
    "before this one, with --server or in server-scripts";
}

export class ScriptCalls {
  /** The newest names that were read and are not there. Scripts test for such, so each is nil. */
  private readonly misses: { readonly name: string; readonly place: Place }[] = [];

  constructor(private readonly vm: LuaVm, private readonly callers: Callers) {}

  /** @param name As a script would define it: `Player.getFoo`, or `FOO`. */
  noteMissing(name: string): void {
    const place = this.vm.callerPlace();
    if (place) this.misses.push({ name, place });
    if (this.misses.length > MAX_REMEMBERED) this.misses.shift();
  }

  /** If it fails, the error is logged and the result is undefined. */
  invoke(callback: LuaValue, args: readonly LuaValue[] = []): LuaValue[] | undefined {
    try {
      return this.vm.call(callback, args);
    } catch (error) {
      this.report(error);
    }
  }

  report(error: unknown): void {
    this.callers.report(this.explained(error));
  }

  /** The error at the script's own line, with any missing name that the line has just read. */
  explained(error: unknown): unknown {
    const misses = this.misses.splice(0);
    if (!(error instanceof LuaError) || error.isLimit || !error.problem.place) return error;
    const { problem } = error;
    const place = [problem.place!, ...problem.trace ?? []].find(isInScript) ?? problem.place!;
    const names = misses
      .filter((miss) => miss.place.file === place.file && miss.place.line === place.line)
      .map(({ name }) => name);
    const advice = problem.advice ?? adviceFor([...new Set(names)]);
    const explained = new LuaError({ ...problem, place, advice }, error.value);
    explained.account = error.account;
    return explained;
  }
}
