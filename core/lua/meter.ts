import { WorkTimer } from "../base/clock/work_timer.ts";
import { limitAdvice, LimitError, type Limits, megabytes } from "../base/limits.ts";
import { summaryOf } from "../base/problems/problem.ts";
import { MAX_FILE_BYTES } from "../base/storage/folder.ts";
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
import type { Watcher } from "./watch/watchers.ts";

export type LuaLimits = Pick<Limits, "runMilliseconds" | "stringBytes" | "heapBytes">;

/** Instructions between looks at the time. A short key handler never pays for one. */
const FUEL = 256;
/** A client's own code was written for LuaJIT, and some of it builds thousands of widgets. */
const CLIENT_TIME_FACTOR = 20;
/** Code that fits its time must not be stopped only because a watcher slows it down. */
const WATCHED_TIME_FACTOR = 4;
const FUEL_BETWEEN_MEMORY_CHECKS = 50_000;

/** A smaller input is quick to load, and counts as any other work does. */
const LARGE_INPUT_BYTES = 64 * 1024;
const MAX_LARGE_INPUTS = 16;
/** Enough to read the largest file, and to decode it. */
const MAX_FREE_BYTES = 2 * MAX_FILE_BYTES;
/** Tables take far more room than their text: this much input adds a quarter to the heap limit. */
const HEAP_STEP_BYTES = 4 * 2 ** 20;
/** The time given to go through a large input once it is loaded, such as to build its tables. */
const MILLISECONDS_PER_BYTE = 250 / 2 ** 20;

/** What one call from the host has used. Most are over before they need one. */
class Run {
  readonly timer = new WorkTimer();
  /** The large inputs that it has loaded, and the time that it has gained by them. */
  readonly inputs = new Set<string>();
  inputBytes = 0;
  extraMilliseconds = 0;
  isLoading = false;
  /** The calls that were under way at half time. The deepest that still is holds the loop. */
  oldFrames: Set<CallInfo> | undefined;
}

/** Watches the time and memory of Lua code, and stops it in a way that `pcall` cannot hold up. */
export class Meter {
  /** Instructions until the next check. */
  fuel = FUEL;
  /** Set once the running code must end. From then on, every instruction raises it. */
  stop: LuaError | undefined;
  /** Changed only by `watch`. */
  watchers: readonly Watcher[] = [];
  private run: Run | undefined;
  private fuelSinceMemoryCheck = 0;
  private stringBytesSinceWalk = 0;
  private processBytesAtWalk = Infinity;

  private largestInput = 0;

  constructor(private readonly vm: LuaVm, private readonly limits: LuaLimits) {}

  /** Ends one call from the host. */
  reset(): void {
    this.run = undefined;
    this.stop = undefined;
  }

  /** Runs `work` on a time allowance of its own, without using up the caller's. */
  apart<T>(work: () => T): T {
    if (this.stop) return work();
    const outer = this.vm.isRunning ? this.run ?? new Run() : undefined;
    outer?.timer.sample();
    this.reset();
    try {
      return work();
    } finally {
      this.reset();
      outer?.timer.skip();
      outer?.timer.sample();
      this.run = outer;
    }
  }

  /**
   * Runs `work`, which reads or decodes an input in time that only its size decides. For a large
   * one that time is free, but only the first time in a call: a loop of it is still stopped.
   */
  loading<T>(name: string, bytes: number, work: () => T): T {
    if (bytes < LARGE_INPUT_BYTES || bytes > MAX_FILE_BYTES) return work();
    const run = this.run ??= new Run();
    const hasRoom = run.inputs.size < MAX_LARGE_INPUTS && run.inputBytes + bytes <= MAX_FREE_BYTES;
    if (run.isLoading || run.inputs.has(name) || !hasRoom) return work();
    run.inputs.add(name);
    run.inputBytes += bytes;
    this.largestInput = Math.max(this.largestInput, bytes);
    run.extraMilliseconds = Math.max(run.extraMilliseconds, bytes * MILLISECONDS_PER_BYTE);
    run.timer.sample();
    run.isLoading = true;
    try {
      return work();
    } finally {
      run.isLoading = false;
      run.timer.skip();
      if (this.vm.isRunning) run.timer.sample();
    }
  }

  /** For before and after work that cannot be metered as it goes. Throws if the code must stop. */
  checkNow(): void {
    if (this.vm.isRunning) (this.run ??= new Run()).timer.sample();
    if (this.check()) throw this.stop;
  }

  /** Accounts for work done outside the VM, in instructions. Throws if the code must stop. */
  spend(fuel: number): void {
    if ((this.fuel -= fuel) <= 0 && this.check()) throw this.stop;
  }

  /** To be called before a string is built. `fresh` is how much of it is new memory. */
  allowString(length: number, fresh = length): void {
    const limit = this.limits.stringBytes;
    if (length > limit) {
      throw new LimitError(`string too long: the limit is ${megabytes(limit)}`, "stringBytes");
    }
    this.stringBytesSinceWalk += fresh;
    this.spend(fresh >> 4);
  }

  checkInstruction(L: LuaThread): void {
    if (this.check()) this.raiseStop(L);
  }

  checkConcatenation(L: LuaThread, length: number, fresh: number): void {
    try {
      this.allowString(length, fresh);
    } catch (error) {
      this.vm.raise(L, error as Error, "..");
    }
  }

  /** Goes past any `xpcall` handler, which could not run anyway. */
  raiseStop(L: LuaThread): never {
    L.stack[L.top++] = toSlot(this.stop!.value);
    return ldo.luaD_throw(L, STATUS_ERROR);
  }

  /** The bytes that Lua keeps alive, in all and by the hungriest account other than `suspect`. */
  measureHeap(suspect?: LuaAccount): { total: number; others: number; largestOther: number } {
    const walk = new HeapWalk();
    const { accounts, globals, threads } = this.vm;
    const fences = [globals, ...suspect?.held.keys() ?? []].filter((v) => v instanceof LuaTable);
    const shares = [...accounts].filter((account) => account !== suspect)
      .map((account) => walk.measure(account.held.keys(), fences) + account.hostBytes);
    const others = shares.reduce((sum, share) => sum + share, 0);
    const rest = walk.measure([globals, ...threads, ...suspect?.held.keys() ?? []]) +
      (suspect?.hostBytes ?? 0);
    return { total: others + rest, others, largestOther: Math.max(0, ...shares) };
  }

  /** Returns whether the code must stop. */
  private check(): boolean {
    if (!this.vm.isRunning) return false;
    this.fuelSinceMemoryCheck += FUEL - this.fuel;
    if (!this.stop && !this.run?.isLoading) {
      this.checkTime();
      if (!this.stop && this.fuelSinceMemoryCheck > FUEL_BETWEEN_MEMORY_CHECKS) {
        this.checkMemory();
      }
    }
    this.fuel = this.stop ? 0 : FUEL;
    return this.stop !== undefined;
  }

  private checkTime(): void {
    const run = this.run ??= new Run();
    const elapsed = run.timer.read() / (this.watchers.length > 0 ? WATCHED_TIME_FACTOR : 1);
    const limit = this.limits.runMilliseconds;
    const allowed = limit + run.extraMilliseconds;
    if (elapsed < allowed / 2) return;
    const oldFrames = run.oldFrames ??= new Set(this.vm.frames());
    if (elapsed < allowed) return;
    const frames = this.vm.frames().filter((frame) => closureOf(frame)?.p.account);
    const looping = frames.find((frame) => oldFrames.has(frame)) ?? frames[0];
    const factor = looping && closureOf(looping)!.p.account!.isClients ? CLIENT_TIME_FACTOR : 1;
    if (elapsed < allowed * factor) return;
    this.halt(
      `stopped after running for ${limit * factor} ms without returning`,
      "runMilliseconds",
      looping,
    );
  }

  /** A walk is slow, so it waits until the process, or Lua's strings, have grown enough. */
  private checkMemory(): void {
    this.fuelSinceMemoryCheck = 0;
    const limit = this.limits.heapBytes *
      (1 + Math.floor(this.largestInput / HEAP_STEP_BYTES) / 4);
    const { heapUsed, external } = Deno.memoryUsage();
    const processBytes = heapUsed + external;
    this.processBytesAtWalk = Math.min(this.processBytesAtWalk, processBytes);
    const growth = Math.max(processBytes - this.processBytesAtWalk, this.stringBytesSinceWalk);
    if (growth < limit / 4) return;
    const frame = this.vm.frames().find((frame) => closureOf(frame)?.p.account);
    const { total, others, largestOther } = this.measureHeap(frame && closureOf(frame)!.p.account);
    this.processBytesAtWalk = Deno.memoryUsage().heapUsed + external;
    this.stringBytesSinceWalk = 0;
    if (total > limit && total - others >= largestOther) {
      this.halt(
        `stopped for using too much memory: the limit is ${megabytes(limit)}`,
        "heapBytes",
        frame,
      );
    }
  }

  private halt(cause: string, limit: keyof Limits, frame: CallInfo | undefined): void {
    const place = placeOf(frame ?? this.vm.frames().find(closureOf));
    const problem = { place, cause, advice: limitAdvice(limit), ...stackOf(this.vm.thread, 0) };
    this.stop = new LuaError(problem, bytesOf(summaryOf(problem)));
    this.stop.account = frame && closureOf(frame)!.p.account;
  }
}
