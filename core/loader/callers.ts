import type { Limits } from "../base/limits.ts";
import type { Log } from "../base/problems/log.ts";
import { type Details, placed, printProblem, type Problem } from "../base/problems/problem.ts";
import { bytesOf } from "../base/text/bytes.ts";
import { LuaError } from "../lua/errors.ts";
import type { LuaValue } from "../lua/values.ts";
import type { LuaVm } from "../lua/vm.ts";
import { failureOf } from "./failure.ts";
import { type ModuleRunner, sourceAtLine } from "./module_runner.ts";
import type { Mounts } from "./mounts.ts";
import { Owner } from "./owner.ts";

export interface CallerServices {
  readonly vm: LuaVm;
  readonly log: Log;
  readonly limits: Limits;
  readonly mounts: Mounts;
  readonly runner: ModuleRunner;
}

/** On whose behalf Lua runs: who owns what it makes, and who is told of what goes wrong. */
export class Callers {
  /** Owns what is done from the console, a script or the embedding program. */
  readonly consoleOwner: Owner;
  /** Owns a client's start script. */
  readonly clientOwner: Owner;
  /** Why Lua is being called: "timer", "key" or the name of a signal. The profiler takes it. */
  occasion: string | undefined;
  private readonly vm: LuaVm;
  private readonly log: Log;
  private readonly mounts: Mounts;
  private readonly runner: ModuleRunner;
  private callbackOwner: Owner | undefined;

  constructor({ vm, log, limits, mounts, runner }: CallerServices) {
    this.vm = vm;
    this.log = log;
    this.mounts = mounts;
    this.runner = runner;
    this.consoleOwner = new Owner("console", limits);
    this.consoleOwner.active = true;
    vm.accounts.add(this.consoleOwner);
    this.clientOwner = new Owner("client", limits);
    this.clientOwner.active = true;
    this.clientOwner.isClients = true;
  }

  /**
   * Whom what is registered now belongs to: the module that is loading, or else the one whose
   * code is nearest on the stack, so that a module called by another keeps its own things.
   */
  owner(): Owner {
    const loading = this.runner.running.at(-1)?.owner;
    if (loading) return loading;
    const caller = this.caller();
    if (caller?.active) return caller;
    return this.callbackOwner?.active ? this.callbackOwner : this.consoleOwner;
  }

  /** The module whose code is running, looking past the client's libraries. */
  caller(): Owner | undefined {
    return this.vm.callerPastLibraries() as Owner | undefined;
  }

  /** Calls a Lua callback. If it fails, the error is logged and the result is undefined. */
  invoke(
    callback: LuaValue,
    args: readonly LuaValue[],
    owner?: Owner,
    occasion?: string,
  ): LuaValue[] | undefined {
    this.occasion = occasion;
    const outer = this.callbackOwner;
    this.callbackOwner = owner ?? outer;
    try {
      return this.vm.call(callback, args);
    } catch (error) {
      this.report(error);
    } finally {
      this.callbackOwner = outer;
    }
  }

  report(error: unknown): void {
    if (this.vm.meter.stop) return;
    const culprit = error instanceof LuaError ? error.account as Owner | undefined : undefined;
    const failure = failureOf(error, this.mounts);
    const isModule = culprit && culprit !== this.consoleOwner;
    const problem = isModule
      ? { ...failure, owner: culprit.name, during: `In ${culprit.name}` }
      : failure;
    if (!culprit || culprit.mayLog(printProblem(problem).length)) this.log.error(problem);
    else if (error instanceof LuaError && error.isLimit) this.log.once("error", problem);
  }

  /** The problem, at the line of the module code that is running. */
  here(problem: Problem): Problem {
    return placed(problem, this.vm.callerPlace());
  }

  /** Warns once, at that line. */
  warnCaller(cause: string, details?: Details): void {
    this.log.once("warning", this.here({ ...details, cause }));
  }

  /** Runs Lua in the shared environment. Throws a `LuaError`. */
  evaluate(code: string, name: string, line = 1): LuaValue[] {
    const vm = this.vm;
    const source = sourceAtLine(code, line);
    return vm.call(vm.compile(source, bytesOf(`=${name}`), this.consoleOwner, vm.globals));
  }
}
