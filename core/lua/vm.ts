import "./fengari/dialect.ts";
import { LimitError } from "../base/limits.ts";
import { type Details, type Place, type Problem, summaryOf } from "../base/problems/problem.ts";
import { type Bytes, bytesOf, textOf } from "../base/text/bytes.ts";
import type { LuaAccount } from "./account.ts";
import { type CodeCache, compileProto, instantiate } from "./compile.ts";
import { LuaError } from "./errors.ts";
import { reserveStack } from "./fengari/calls.ts";
import {
  ALL_RESULTS,
  type CallInfo,
  COUNT_HOOK,
  type LuaClosure,
  type LuaThread,
  type Proto,
  type RawFunction,
  STATUS_EXIT,
  STATUS_OK,
} from "./fengari/internals.ts";
import { ldebug, ldo, lstate } from "./fengari/load.ts";
import { callAcross, causeOf, HOST_DEPTH, isNestedTooDeep } from "./fengari/nesting.ts";
import { originOf } from "./fengari/origins.ts";
import { closureOf, framesOf, placeOf, stackOf } from "./frames.ts";
import { LibraryGuard } from "./guard.ts";
import { LibraryState } from "./library/state.ts";
import { type LuaLimits, Meter } from "./meter.ts";
import { endlessLoop, nativeProblem } from "./native_errors.ts";
import { formatNumber } from "./numbers.ts";
import { LuaTable } from "./table.ts";
import { fromSlot, LuaUserdata, type LuaValue, toSlot, typeName } from "./values.ts";

/** A host function. An array is several results. What it throws becomes a Lua error. */
export type Native = (args: LuaValue[]) => LuaValue | readonly LuaValue[] | void;

/** Where fengari keeps the one metatable of each of these types. */
const TYPE_METATABLES: Record<string, number> = {
  nil: 0,
  boolean: 1,
  number: 3,
  string: 4,
  function: 6,
  thread: 8,
};
const MAX_TRACED = 20;

/** Compiled code never changes, so hosts share what they all load. */
const SHARED_CHUNKS = new Map<string, Proto>();

function callFromHost(L: LuaThread, func: number): void {
  callAcross(L, func, ALL_RESULTS, HOST_DEPTH);
}

/** One Lua state, empty until libraries are opened in it. */
export class LuaVm {
  readonly globals = new LuaTable();
  /** What `getfenv(0)` gives and new chunks get: a module's sandbox while that module loads. */
  environment = this.globals;
  readonly meter: Meter;
  readonly libraryState = new LibraryState();
  readonly accounts = new Set<LuaAccount>();
  /** The main thread, then each coroutine that is resumed. The last one is running. */
  readonly threads: LuaThread[];
  /** Told of each call from the host in which a limit was passed, and whether Lua caught it. */
  onLimit: (account: LuaAccount, caught: boolean) => void = () => {};
  /** Told of each place in a chunk that loads here and that LuaJIT would refuse. */
  onRefusal: (problem: Problem) => void = () => {};
  private readonly guards: LibraryGuard[] = [];
  private readonly handler = toSlot((L) => this.recordError(L));
  private depth = 0;
  /** The error on its way out, so that it keeps its first traceback through host functions. */
  private error: LuaError | undefined;
  private breach: { account: LuaAccount | undefined; value: LuaValue } | undefined;

  constructor(limits: LuaLimits, readonly cache?: CodeCache) {
    const L = lstate.lua_newstate();
    L.hookmask = COUNT_HOOK;
    reserveStack(L);
    this.meter = new Meter(this, limits);
    L.l_G.meter = this.meter;
    // A JavaScript exception, such as a full stack, reaches Lua only as its message.
    L.l_G.atnativeerror = (L) => this.push(L, [bytesOf(causeOf(L.stack[L.top - 1].value))]);
    L.l_G.onRefusal = (problem) => this.onRefusal(problem);
    this.threads = [L];
  }

  get thread(): LuaThread {
    return this.threads[this.threads.length - 1];
  }

  get isRunning(): boolean {
    return this.depth > 0;
  }

  /** Throws a `LuaError` for a syntax error. */
  compile(source: Bytes, name: Bytes, account = this.caller(), env = this.environment): LuaClosure {
    return instantiate(this.thread, compileProto(this.thread, source, name, account), env);
  }

  /** The same for a module's file, whose code may be in the cache. */
  compileFile(path: string, text: string, account = this.caller()): LuaClosure {
    const proto = compileProto(
      this.thread,
      bytesOf(text),
      bytesOf(`@${path}`),
      account,
      this.cache,
    );
    return instantiate(this.thread, proto, this.environment);
  }

  /** Compiles a chunk of the host's own, once for all hosts. */
  compileShared(name: Bytes, source: Bytes): LuaClosure {
    if (!SHARED_CHUNKS.has(name)) {
      SHARED_CHUNKS.set(name, compileProto(this.thread, source, name, undefined, this.cache));
    }
    return instantiate(this.thread, SHARED_CHUNKS.get(name)!, this.globals);
  }

  /** Runs Lua files of the host's own, by name. */
  runOwnFiles(files: Readonly<Record<string, string>>): void {
    for (const [name, source] of Object.entries(files)) {
      this.call(this.compileShared(`=[othost]/${name}.lua`, bytesOf(source)));
    }
  }

  /** Calls Lua from the host. Throws a `LuaError` with a traceback. */
  call(callee: LuaValue, args: readonly LuaValue[] = []): LuaValue[] {
    const L = this.thread;
    const base = L.top;
    const environment = this.environment;
    if (this.depth > 0 && isNestedTooDeep(L)) throw this.overflow();
    ldo.luaD_checkstack(L, args.length + 4);
    L.stack[L.top++] = this.handler;
    this.pushCall(L, callee, args);
    this.depth++;
    const status = ldo.luaD_pcall(L, callFromHost, base + 1, base + 1, base);
    const results = status === STATUS_EXIT ? [] : this.pop(L, base + 1);
    const hasFailed = status !== STATUS_OK && status !== STATUS_EXIT;
    ldo.adjust_top(L, base);
    const error = this.meter.stop ?? (hasFailed ? this.errorOf(results[0]) : undefined);
    if (error && this.breach && error.value === this.breach.value) error.isLimit = true;
    if (--this.depth === 0) {
      this.environment = environment;
      this.finishOutermostCall(error);
    }
    if (error) throw error;
    return results;
  }

  /** Calls Lua from inside a native function, and lets errors pass straight through it. */
  callInline(callee: LuaValue, args: readonly LuaValue[]): LuaValue[] {
    const L = this.thread;
    const base = L.top;
    if (isNestedTooDeep(L)) throw this.overflow();
    ldo.luaD_checkstack(L, args.length + 4);
    this.pushCall(L, callee, args);
    callAcross(L, base, ALL_RESULTS);
    return this.pop(L, base);
  }

  /** @param isStandard Whether it is one of LuaJIT's own, and its errors must read as there. */
  native(name: string, run: Native, isStandard = false): RawFunction {
    return (L) => {
      let result;
      try {
        result = run(this.read(L, L.ci.funcOff + 1));
      } catch (error) {
        // fengari unwinds Lua errors and yields by throwing objects that are not Errors.
        if (!(error instanceof Error)) throw error;
        this.raise(L, error, name, isStandard);
      }
      if (Array.isArray(result)) return this.push(L, result);
      L.stack[L.top++] = toSlot(result as LuaValue);
      return 1;
    };
  }

  /** A table of native functions, whose errors read as those of LuaJIT's library do. */
  library(functions: Record<string, Native>, table = new LuaTable()): LuaTable {
    for (const name in functions) table.set(name, this.native(name, functions[name], true));
    return table;
  }

  /** Raises a host error in Lua, placed at the line that is running. */
  raise(L: LuaThread, error: Error, name: string, isStandard = false): never {
    if (this.meter.stop) this.meter.raiseStop(L);
    let value: LuaValue;
    if (error instanceof LuaError) {
      value = error.value;
      if (error.problem.traceback) this.error = error;
    } else {
      const { problem, asSeen } = nativeProblem(L, error, name);
      value = this.messageFor(problem, isStandard ? asSeen() : problem);
      if (error instanceof LimitError) this.breach = { account: this.caller(), value };
    }
    L.stack[L.top++] = toSlot(value);
    return ldebug.luaG_errormsg(L);
  }

  /**
   * The value to raise for a problem. An error with that value has the problem again.
   *
   * @param asSeen What Lua code is told, where LuaJIT knows less than we do.
   */
  messageFor(problem: Problem, asSeen = problem): Bytes {
    const message = bytesOf(summaryOf(asSeen));
    this.thread.l_G.origin = { message, problem };
    return message;
  }

  /** Where the newest error was raised, if a text quotes it, and then the calls under way. */
  traceFor(text: string): Place[] {
    const { origin } = this.thread.l_G;
    const quoted = origin && text.includes(textOf(origin.message)) && origin.problem.place;
    const running = this.frames().slice(0, MAX_TRACED).flatMap((frame) => placeOf(frame) ?? []);
    return quoted ? [quoted, ...running] : running;
  }

  /** The values on a stack from `start` up. */
  read(L: LuaThread, start: number): LuaValue[] {
    const values = new Array<LuaValue>(Math.max(L.top - start, 0));
    for (let i = 0; i < values.length; i++) values[i] = fromSlot(L.stack[start + i]);
    return values;
  }

  pop(L: LuaThread, start: number): LuaValue[] {
    const values = this.read(L, start);
    ldo.adjust_top(L, start);
    return values;
  }

  push(L: LuaThread, values: readonly LuaValue[]): number {
    if (values.length > 8) ldo.luaD_checkstack(L, values.length + 1);
    for (const value of values) L.stack[L.top++] = toSlot(value);
    if (L.ci.top < L.top) L.ci.top = L.top;
    return values.length;
  }

  /** The calls under way, innermost first, through every resumed coroutine. */
  frames(): CallInfo[] {
    return this.threads.toReversed().flatMap(framesOf);
  }

  /** The innermost call under way whose code `accepts`. */
  findFrame(accepts: (proto: Proto) => unknown): CallInfo | undefined {
    for (let i = this.threads.length - 1; i >= 0; i--) {
      const { ci, base_ci } = this.threads[i];
      for (let frame = ci; frame !== base_ci; frame = frame.previous!) {
        const closure = closureOf(frame);
        if (closure && accepts(closure.p)) return frame;
      }
    }
  }

  /** Whose code is running, looking past the host's own Lua. */
  caller(accepts = (_account: LuaAccount) => true): LuaAccount | undefined {
    const frame = this.findFrame(({ account }) => account && accepts(account));
    return frame && closureOf(frame)!.p.account;
  }

  /** The same, also looking past a client's libraries, unless only they are running. */
  callerPastLibraries(): LuaAccount | undefined {
    return this.caller(({ isLibrary }) => !isLibrary) ?? this.caller();
  }

  /** The line of module code that is running. */
  callerPlace(): Place | undefined {
    const frame = this.findFrame(({ account }) => account && !account.isLibrary);
    return placeOf(frame ?? this.findFrame((proto) => proto.account));
  }

  /** The file of the module code that is running. */
  callerFile(): string | undefined {
    const frame = this.findFrame(({ source }) => source.bytes.startsWith("@/"));
    return frame && textOf(closureOf(frame)!.p.source.bytes.slice(1));
  }

  metatableOf(value: LuaValue): LuaTable | undefined {
    if (value instanceof LuaTable || value instanceof LuaUserdata) {
      return value.metatable ?? undefined;
    }
    return this.thread.l_G.mt[TYPE_METATABLES[typeName(value)]];
  }

  /** Tables and userdata each have their own. Any other value shares one with all of its type. */
  setMetatable(value: LuaValue, metatable: LuaTable | undefined): void {
    if (value instanceof LuaTable || value instanceof LuaUserdata) {
      value.metatable = metatable ?? null;
    } else this.thread.l_G.mt[TYPE_METATABLES[typeName(value)]] = metatable;
  }

  /**
   * `object[key]` as Lua code would get it, through `__index`.
   *
   * @param isInline For a native function that lets errors pass straight through it.
   */
  index(object: LuaValue, key: LuaValue, isInline = false): LuaValue {
    for (let hops = 0; hops < 100; hops++) {
      const own = object instanceof LuaTable ? fromSlot(object.slotSeen(key)) : undefined;
      const fallback = own === undefined ? this.metatableOf(object)?.get("__index") : undefined;
      if (fallback === undefined) return own;
      if (!(fallback instanceof LuaTable)) {
        const args = [object, key];
        const [value] = isInline ? this.callInline(fallback, args) : this.call(fallback, args);
        return value;
      }
      object = fallback;
    }
    throw new Error("loop in gettable");
  }

  /** Keeps sandboxed modules from replacing, for others, what `table` holds now, and `key`. */
  guard(table: LuaTable, key?: LuaValue): void {
    if (!table.guard) {
      const guard = new LibraryGuard(table, () => this.caller());
      table.guard = guard;
      this.guards.push(guard);
    }
    if (key !== undefined && table.guard instanceof LibraryGuard) table.guard.include(key);
  }

  /** Makes a client's code unable to replace what `table` holds under these keys. */
  pin(table: LuaTable, keys: readonly LuaValue[]): void {
    for (const key of keys) {
      this.guard(table, key);
      (table.guard as LibraryGuard).pinned.add(key);
    }
  }

  /** Drops an account's private replacements of library functions. */
  forget(account: LuaAccount): void {
    for (const guard of this.guards) guard.forget(account);
  }

  private pushCall(L: LuaThread, callee: LuaValue, args: readonly LuaValue[]): void {
    L.stack[L.top++] = toSlot(callee);
    for (let i = 0; i < args.length; i++) L.stack[L.top++] = toSlot(args[i]);
  }

  private overflow(): LuaError {
    const problem = { ...endlessLoop(this.frames(), this.thread), ...stackOf(this.thread, 0) };
    const error = new LuaError(problem, this.messageFor(problem));
    error.account = this.caller();
    return error;
  }

  private recordError(L: LuaThread): number {
    const value = fromSlot(L.stack[L.top - 1]);
    if (!this.error || this.error.value !== value) {
      this.error = errorFor(L, value, stackOf(L, 1));
      this.error.account = this.caller();
    }
    return 1;
  }

  private errorOf(value: LuaValue): LuaError {
    const recorded = this.error;
    this.error = undefined;
    return recorded && recorded.value === value ? recorded : errorFor(this.thread, value);
  }

  private finishOutermostCall(error: LuaError | undefined): void {
    const { stop } = this.meter;
    const account = (stop ?? this.breach)?.account;
    const caught = !stop && !error?.isLimit;
    this.breach = undefined;
    this.error = undefined;
    this.meter.reset();
    reserveStack(this.threads[0]);
    this.libraryState.output.flush();
    this.libraryState.errorOutput.flush();
    if (account) this.onLimit(account, caught);
  }
}

export function errorFor(L: LuaThread, value: LuaValue, stack: Details = {}): LuaError {
  const origin = originOf(L, value);
  const error = new LuaError(
    { ...origin?.problem ?? { cause: describeError(value) }, ...stack },
    value,
  );
  error.missing = origin?.missing;
  return error;
}

function describeError(value: LuaValue): string {
  if (typeof value === "number") return formatNumber(value);
  const message = value instanceof LuaTable ? value.get("message") : value;
  if (typeof message === "string") return textOf(message);
  return `(error object is a ${typeName(value)} value)`;
}
