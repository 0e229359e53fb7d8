/** Calls into a server's scripts, and says what was missing when one of them fails. */
import type { Place } from "../../base/problems/problem.ts";
import type { Callers } from "../../loader/callers.ts";
import { LuaError } from "../../lua/errors.ts";
import type { LuaValue } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";

const MAX_REMEMBERED = 8;

export class ScriptCalls {
  /** The newest names that were read and are not there. Scripts test for such, so each is nil. */
  private readonly misses: { readonly name: string; readonly place: Place }[] = [];

  constructor(private readonly vm: LuaVm, private readonly callers: Callers) {}

  /** @param name As a script would define it: `Player.getFoo`, or `FOO`. */
  noteMissing(name: string): void {
    const place = this.vm.callerPlace();
    if (place && this.misses.push({ name, place }) > MAX_REMEMBERED) this.misses.shift();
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

  /** An error on a line that has just read a missing name, with that name and what to do. */
  explained(error: unknown): unknown {
    const misses = this.misses.splice(0);
    if (!(error instanceof LuaError) || error.isLimit || error.problem.advice) return error;
    const { place, trace = [] } = error.problem;
    const at = [...place ? [place] : [], ...trace].find(({ file }) => !file.startsWith("["));
    const here = misses.filter(({ place }) => place.file === at?.file && place.line === at.line);
    if (here.length === 0) return error;
    const names = [...new Set(here.map(({ name }) => name))].join(" and no ");
    const advice = `The server has no ${names}: define it in a Lua file, and name that ` +
      "before this one, with --server or in server-scripts";
    const explained = new LuaError({ ...error.problem, advice }, error.value);
    explained.account = error.account;
    return explained;
  }
}
