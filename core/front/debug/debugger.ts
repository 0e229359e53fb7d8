/** Decides before each line whether to stop, and holds the host still while it is stopped. */
import { holdingTime } from "../../base/clock/running_time.ts";
import type { Problem } from "../../base/problems/problem.ts";
import { textOf } from "../../base/text/bytes.ts";
import { describeValue } from "../../commands/values/describe.ts";
import { CodeFiles } from "../../loader/code_files.ts";
import type { VmSite } from "../../loader/vm_site.ts";
import { LuaError } from "../../lua/errors.ts";
import type { LuaThread } from "../../lua/fengari/internals.ts";
import { originOf } from "../../lua/fengari/origins.ts";
import { closureOf } from "../../lua/frames.ts";
import { isTruthy, type LuaValue } from "../../lua/values.ts";
import { willBeCaught } from "../../lua/watch/catching.ts";
import { aside, evaluateIn, scopeOf } from "../../lua/watch/scope.ts";
import { watch } from "../../lua/watch/watchers.ts";
import { type Breakpoint, Breakpoints, verify } from "./breakpoints.ts";
import { type Call, callsIn, hasSource, type Target } from "./stack.ts";
import { Step, type StepKind } from "./step.ts";

/** How long a pause waits for Lua to run, before it stops the host where it rests. */
const PAUSE_WAIT_MS = 250;
/** `{code}` in a log message. The code may hold a table of its own. */
const PLACEHOLDER = /\{((?:[^{}]|\{[^{}]*\})+)\}/g;

export interface Cause {
  readonly reason: "entry" | "pause" | "step" | "breakpoint" | "exception";
  readonly breakpoints?: readonly Breakpoint[];
  readonly error?: { readonly problem: Problem; readonly isCaught: boolean };
}

export interface Stop extends Cause {
  readonly target: Target;
  readonly calls: readonly Call[];
}

/** The other end of a debugging session. */
export interface Editor {
  hasRequests(): boolean;
  serveWaiting(): void;
  /** Blocks until it has some request to serve. */
  serveSome(): void;
  realPath(path: string): string;
  onStop(stop: Stop): void;
  onVerified(breakpoint: Breakpoint): void;
  onLog(line: string): void;
}

export class Debugger {
  readonly breakpoints = new Breakpoints();
  stopsOn = { uncaught: false, caught: false };
  /** The reason to stop at the next line. */
  wish: "entry" | "pause" | undefined;
  stop: Stop | undefined;
  /** The newest host's VM, as opposed to a server's. */
  host: Target | undefined;
  private step: Step | undefined;
  /** Set while Lua runs for the editor, which must not stop. */
  private isAside = false;
  /** An error is raised again at each boundary that it passes, but stops only once. */
  private isUnwinding = false;

  constructor(private readonly editor: Editor) {}

  attach(site: VmSite): void {
    const target = { ...site, files: new CodeFiles(site.sources) };
    if (!site.vm.globals.get("SERVER")) this.host = target;
    watch(site.vm, {
      onInstruction: (L, line) => this.beforeInstruction(target, L, line),
      onError: (L, value) => this.onError(target, L, value),
    });
  }

  pause(): void {
    if (this.stop) return;
    this.wish = "pause";
    setTimeout(() => {
      if (this.wish === "pause" && this.host) this.halt(this.host, { reason: "pause" });
    }, PAUSE_WAIT_MS);
  }

  resume(kind?: StepKind): void {
    const { target, calls } = this.stop!;
    this.step = kind && new Step(kind, calls.filter(({ proto }) => hasSource(target, proto)));
    this.stop = undefined;
  }

  /** Runs `work` with the time standing still, and with nothing counted or stopped at. */
  holding<T>({ vm }: Target, work: () => T): T {
    const { isAside } = this;
    this.isAside = true;
    try {
      return holdingTime(() => aside(vm, work));
    } finally {
      this.isAside = isAside;
    }
  }

  private beforeInstruction(target: Target, L: LuaThread, line: number): void {
    if (line === 0 && !this.step) return;
    if (this.isAside || target.vm.meter.stop) return;
    if (this.editor.hasRequests()) this.holding(target, () => this.editor.serveWaiting());
    const proto = closureOf(L.ci)!.p;
    if (!proto.account) return;
    this.isUnwinding = false;
    const candidates = this.breakpoints.at(line);
    if (!(candidates || this.step || this.wish) || !hasSource(target, proto)) return;
    const file = candidates && target.files.of(proto);
    const path = file && this.editor.realPath(file.path);
    const breakpoints = candidates?.filter((breakpoint) =>
      breakpoint.path === path && this.reach(breakpoint, target, L)
    );
    if (breakpoints?.length) this.halt(target, { reason: "breakpoint", breakpoints });
    else if (this.step?.endsAt(L.ci, line > 0)) this.halt(target, { reason: "step" });
    else if (this.wish === "pause" || (this.wish === "entry" && !proto.account.isClients)) {
      this.halt(target, { reason: this.wish });
    }
  }

  /** Returns whether to stop. A condition that fails stops, so that it can be mended. */
  private reach(breakpoint: Breakpoint, target: Target, L: LuaThread): boolean {
    const { condition, logMessage } = breakpoint;
    if (breakpoint.state === "pending") {
      verify(breakpoint);
      this.editor.onVerified(breakpoint);
    }
    const valueOf = (code: string) =>
      this.holding(target, () => evaluateIn(target.vm, scopeOf(L, L.ci), code)[0]);
    try {
      if (condition && !isTruthy(valueOf(condition))) return false;
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      this.editor.onLog(`error: The condition ${condition} failed: ${error.problem.cause}`);
      return true;
    }
    if (!breakpoint.wantsHit(++breakpoint.hits)) return false;
    if (!logMessage) return true;
    this.editor.onLog(filledIn(logMessage, valueOf));
    return false;
  }

  private onError(target: Target, L: LuaThread, value: LuaValue): void {
    const { uncaught, caught } = this.stopsOn;
    if (this.isAside || this.isUnwinding || !(uncaught || caught)) return;
    const origin = originOf(L, value);
    if (origin?.isHarmless) return;
    const isCaught = willBeCaught(target.vm);
    if (!caught && isCaught) return;
    const problem = target.vm.meter.stop?.problem ?? origin?.problem ?? { cause: plainly(value) };
    this.halt(target, { reason: "exception", error: { problem, isCaught } });
    this.isUnwinding = true;
  }

  private halt(target: Target, cause: Cause): void {
    this.wish = undefined;
    this.step = undefined;
    this.stop = { ...cause, target, calls: callsIn(target) };
    this.editor.onStop(this.stop);
    this.holding(target, () => {
      while (this.stop) this.editor.serveSome();
    });
  }
}

function filledIn(logMessage: string, valueOf: (code: string) => LuaValue): string {
  return logMessage.replace(PLACEHOLDER, (_, code) => {
    try {
      return plainly(valueOf(code));
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      return `<${error.problem.cause}>`;
    }
  });
}

/** A string without quotes. */
function plainly(value: LuaValue): string {
  return typeof value === "string" ? textOf(value) : describeValue(value);
}
