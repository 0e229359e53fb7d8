import { WorkTimer } from "../base/clock/work_timer.ts";
import { limitAdvice, LimitError, type Limits, megabytes } from "../base/limits.ts";
import { summaryOf } from "../base/problems/problem.ts";
import { bytesOf } from "../base/text/bytes.ts";
import type { LuaAccount } from "./account.ts";
import { LuaError } from "./errors.ts";
import { type CallInfo, type LuaThread, STATUS_ERROR } from "./fengari/internals.ts";
import { ldo } from "./fengari/load.ts";
import { closureOf, placeOf, stackOf } from "./frames.ts";
import { HeapWalk } from "./heap.ts";
import { LuaTable } from "./table.ts";
import { toSlot } from "./values.ts";
import type { LuaVm } from "./vm.ts";

export type LuaLimits = Pick<Limits, "runMilliseconds" | "stringBytes" | "heapBytes">;

/** Instructions between looks at the time. A short key handler never pays for one. */
const FUEL = 256;
/** A client's own code was written for LuaJIT, and some of it builds thousands of widgets. */
const CLIENT_TIME_FACTOR = 20;
const FUEL_BETWEEN_MEMORY_CHECKS = 50_000;

/** Watches the time and memory of Lua code, and stops it in a way that `pcall` cannot hold up. */
export class Meter {
  /** Instructions until the next check. */
  fuel = FUEL;
  /** Set once the running code must end. From then on, every instruction raises it. */
  stop: LuaError | undefined;
  readonly #vm: LuaVm;
  readonly #limits: LuaLimits;
  #timer: WorkTimer | undefined;
  /** The calls that were under way at half time. The deepest that still is holds the loop. */
  #oldFrames: Set<CallInfo> | undefined;
  #fuelSinceMemoryCheck = 0;
  #stringBytesSinceWalk = 0;
  #processBytesAtWalk = Infinity;
  #walks = 0;

  constructor(vm: LuaVm, limits: LuaLimits) {
    this.#vm = vm;
    this.#limits = limits;
  }

  /** Ends one call from the host. */
  reset(): void {
    this.#timer = this.#oldFrames = this.stop = undefined;
  }

  /** Runs `work` on a time allowance of its own, without using up the caller's. */
  apart<T>(work: () => T): T {
    if (this.stop) return work();
    const timer = this.#vm.isRunning ? this.#timer ?? new WorkTimer() : undefined;
    timer?.sample();
    this.reset();
    try {
      return work();
    } finally {
      this.reset();
      timer?.skip();
      this.#timer = timer;
    }
  }

  /** For before and after work that cannot be metered as it goes. Throws if the code must stop. */
  checkNow(): void {
    if (this.#vm.isRunning) (this.#timer ??= new WorkTimer()).sample();
    if (this.#check()) throw this.stop;
  }

  /** Accounts for work done outside the VM, in instructions. Throws if the code must stop. */
  spend(fuel: number): void {
    if ((this.fuel -= fuel) <= 0 && this.#check()) throw this.stop;
  }

  /** To be called before a string is built. `fresh` is how much of it is new memory. */
  allowString(length: number, fresh = length): void {
    const limit = this.#limits.stringBytes;
    if (length > limit) {
      throw new LimitError(`string too long: the limit is ${megabytes(limit)}`, "stringBytes");
    }
    this.#stringBytesSinceWalk += fresh;
    this.spend(fresh >> 4);
  }

  checkInstruction(L: LuaThread): void {
    if (this.#check()) this.raiseStop(L);
  }

  checkConcatenation(L: LuaThread, length: number, fresh: number): void {
    try {
      this.allowString(length, fresh);
    } catch (error) {
      this.#vm.raise(L, error as Error, "..", 0);
    }
  }

  /** Goes past any `xpcall` handler, which could not run anyway. */
  raiseStop(L: LuaThread): never {
    L.stack[L.top++] = toSlot(this.stop!.value);
    return ldo.luaD_throw(L, STATUS_ERROR);
  }

  /** The bytes that Lua keeps alive, in all and by the hungriest account other than `suspect`. */
  measureHeap(suspect?: LuaAccount): { total: number; others: number; largestOther: number } {
    const walk = new HeapWalk(++this.#walks);
    const { accounts, globals, threads } = this.#vm;
    const fences = [globals, ...suspect?.held.keys() ?? []].filter((v) => v instanceof LuaTable);
    const shares = [...accounts].filter((account) => account !== suspect)
      .map((account) => walk.measure(account.held.keys(), fences) + account.hostBytes);
    const others = shares.reduce((sum, share) => sum + share, 0);
    const rest = walk.measure([globals, ...threads, ...suspect?.held.keys() ?? []]) +
      (suspect?.hostBytes ?? 0);
    return { total: others + rest, others, largestOther: Math.max(0, ...shares) };
  }

  /** Returns whether the code must stop. */
  #check(): boolean {
    if (!this.#vm.isRunning) return false;
    this.#fuelSinceMemoryCheck += FUEL - this.fuel;
    if (!this.stop) this.#checkTime();
    if (!this.stop && this.#fuelSinceMemoryCheck > FUEL_BETWEEN_MEMORY_CHECKS) this.#checkMemory();
    this.fuel = this.stop ? 0 : FUEL;
    return this.stop !== undefined;
  }

  #checkTime(): void {
    const elapsed = (this.#timer ??= new WorkTimer()).read();
    const limit = this.#limits.runMilliseconds;
    if (elapsed < limit / 2) return;
    const oldFrames = this.#oldFrames ??= new Set(this.#vm.frames());
    if (elapsed < limit) return;
    const frames = this.#vm.frames().filter((frame) => closureOf(frame)?.p.account);
    const looping = frames.find((frame) => oldFrames.has(frame)) ?? frames[0];
    const factor = looping && closureOf(looping)!.p.account!.isClients ? CLIENT_TIME_FACTOR : 1;
    if (elapsed < limit * factor) return;
    this.#halt(
      `stopped after running for ${limit * factor} ms without returning`,
      "runMilliseconds",
      looping,
    );
  }

  /** A walk is slow, so it waits until the process, or Lua's strings, have grown enough. */
  #checkMemory(): void {
    this.#fuelSinceMemoryCheck = 0;
    const limit = this.#limits.heapBytes;
    const { heapUsed, external } = Deno.memoryUsage();
    const processBytes = heapUsed + external;
    this.#processBytesAtWalk = Math.min(this.#processBytesAtWalk, processBytes);
    const growth = Math.max(processBytes - this.#processBytesAtWalk, this.#stringBytesSinceWalk);
    if (growth < limit / 4) return;
    const frame = this.#vm.frames().find((frame) => closureOf(frame)?.p.account);
    const { total, others, largestOther } = this.measureHeap(frame && closureOf(frame)!.p.account);
    this.#processBytesAtWalk = Deno.memoryUsage().heapUsed + external;
    this.#stringBytesSinceWalk = 0;
    if (total > limit && total - others >= largestOther) {
      this.#halt(
        `stopped for using too much memory: the limit is ${megabytes(limit)}`,
        "heapBytes",
        frame,
      );
    }
  }

  #halt(cause: string, limit: keyof Limits, frame: CallInfo | undefined): void {
    const place = placeOf(frame ?? this.#vm.frames().find(closureOf));
    const problem = { place, cause, advice: limitAdvice(limit), ...stackOf(this.#vm.thread, 0) };
    this.stop = new LuaError(problem, bytesOf(summaryOf(problem)));
    this.stop.account = frame && closureOf(frame)!.p.account;
  }
}
