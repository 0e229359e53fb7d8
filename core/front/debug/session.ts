/** One editor's session of the Debug Adapter Protocol: the order of things, and its requests. */
import type { DebugProtocol } from "@vscode/debugprotocol";
import { CommandError, messageOf } from "../../base/problems/errors.ts";
import { summaryOf } from "../../base/problems/problem.ts";
import { checked, type Shape } from "./arguments.ts";
import { breakableLinesOf, type Breakpoint } from "./breakpoints.ts";
import { CAPABILITIES } from "./capabilities.ts";
import { Channel } from "./channel.ts";
import { Coordinates } from "./coordinates.ts";
import { Debugger, type Stop } from "./debugger.ts";
import { Inspection, requireStop } from "./inspection.ts";
import { LAUNCH_SHAPE, type LaunchArguments, type Launcher, type Program } from "./launch.ts";
import type { StepKind } from "./step.ts";

/** Coroutines are shown in its stack, as only one of them runs at a time. */
const THREAD = { id: 1, name: "Lua" };
const BREAKPOINT_SHAPE: Shape = {
  line: "count",
  condition: "string?",
  hitCondition: "string?",
  logMessage: "string?",
};

interface Handler {
  readonly takes?: Shape;
  /** Gives the body of the response, or throws. */
  answer?(args: never): object | void;
  /** What follows once the response is sent. */
  after?(): void;
}

export class Session {
  private readonly channel: Channel = new Channel({
    onRequest: (request) => this.serve(request),
    onEnd: () => this.quit(),
  });
  private readonly coordinates = new Coordinates();
  private readonly engine: Debugger = new Debugger({
    hasRequests: () => this.channel.hasInput,
    serveWaiting: () => this.channel.serveWaiting(),
    serveSome: () => this.channel.serveSome(),
    realPath: (path) => this.coordinates.realPath(path),
    onStop: (stop) => this.tellStop(stop),
    onVerified: (breakpoint) =>
      this.channel.tell("breakpoint", { reason: "changed", breakpoint: this.show(breakpoint) }),
    onLog: (line) => this.channel.print("console", line),
  });
  private readonly inspection = new Inspection(this.engine, this.coordinates);
  private phase: "new" | "configuring" | "configured" | "running" | "ended" = "new";
  private program: Program | undefined;

  private readonly handlers: Record<string, Handler> = {
    initialize: {
      answer: (client) => this.initialize(client),
      after: () => this.channel.tell("initialized"),
    },
    launch: {
      takes: LAUNCH_SHAPE,
      answer: (args) => this.launch(args),
      after: () => this.startIfReady(),
    },
    configurationDone: { after: () => this.endConfiguration() },
    terminate: { after: () => this.end() },
    disconnect: { answer: () => this.stopProgram(), after: () => this.quit() },
    setBreakpoints: {
      takes: { source: "object", breakpoints: "list?", lines: "list?" },
      answer: (args) => this.setBreakpoints(args),
    },
    breakpointLocations: {
      takes: { source: "object", line: "count", endLine: "count?" },
      answer: (args) => this.breakpointLocations(args),
    },
    setExceptionBreakpoints: {
      takes: { filters: "strings" },
      answer: (args) => this.setErrorFilters(args),
    },
    threads: { answer: () => ({ threads: [THREAD] }) },
    pause: { answer: () => this.pause() },
    continue: { answer: () => this.resume() },
    next: { answer: () => this.resume("over") },
    stepIn: { answer: () => this.resume("in") },
    stepOut: { answer: () => this.resume("out") },
    stackTrace: {
      takes: { startFrame: "count?", levels: "count?" },
      answer: (args) => this.inspection.stackTrace(args),
    },
    scopes: { takes: { frameId: "count" }, answer: (args) => this.inspection.scopes(args) },
    variables: {
      takes: { variablesReference: "count", start: "count?", count: "count?" },
      answer: (args) => this.inspection.list(args),
    },
    setVariable: {
      takes: { variablesReference: "count", name: "string", value: "string" },
      answer: (args) => this.inspection.set(args),
    },
    evaluate: {
      takes: { expression: "string", frameId: "count?" },
      answer: (args) => this.inspection.evaluate(args),
    },
    completions: {
      takes: { text: "string", column: "count", line: "count?", frameId: "count?" },
      answer: (args) => this.inspection.completions(args),
    },
    source: { answer: (args) => this.inspection.source(args) },
    exceptionInfo: { answer: () => this.inspection.exceptionInfo() },
  };

  constructor(private readonly launcher: Launcher) {}

  private serve(request: DebugProtocol.Request): void {
    const { command } = request;
    let handler: Handler;
    try {
      handler = this.handlerFor(command, request.arguments?.threadId);
      const args = checked(request.arguments, handler.takes ?? {});
      this.channel.answer(request, handler.answer?.(args as never));
    } catch (error) {
      return this.channel.refuse(request, messageOf(error));
    }
    handler.after?.();
  }

  private handlerFor(command: string, threadId: unknown): Handler {
    if (!Object.hasOwn(this.handlers, command)) {
      throw new CommandError(`The request "${command}" is not supported`);
    }
    if (this.phase === "new" && command !== "initialize" && command !== "disconnect") {
      throw new CommandError(`"initialize" must come before "${command}"`);
    }
    if (threadId && threadId !== THREAD.id) {
      throw new CommandError(`There is no thread ${threadId}`);
    }
    return this.handlers[command];
  }

  private initialize(client: DebugProtocol.InitializeRequestArguments): object {
    if (this.phase !== "new") throw new CommandError("The session is initialized already");
    this.coordinates.adopt(client);
    this.phase = "configuring";
    return CAPABILITIES;
  }

  private launch(args: LaunchArguments): void {
    if (this.program || this.phase === "ended") {
      throw new CommandError("A session can launch only once");
    }
    const { engine, channel } = this;
    this.program = this.launcher(
      args,
      args.noDebug ? undefined : (site) => engine.attach(site),
      (category, line) => channel.print(category, line),
    );
    if (args.stopOnEntry) engine.wish = "entry";
  }

  private endConfiguration(): void {
    if (this.phase === "configuring") this.phase = "configured";
    this.startIfReady();
  }

  /** Editors differ in whether `launch` or `configurationDone` comes first. */
  private async startIfReady(): Promise<void> {
    if (!this.program || this.phase !== "configured") return;
    this.phase = "running";
    let exitCode;
    try {
      exitCode = await this.program.run() ? 0 : 1;
    } catch (error) {
      this.channel.print("stderr", `error: ${messageOf(error)}`);
      exitCode = error instanceof CommandError ? 2 : 1;
    }
    this.channel.tell("exited", { exitCode });
    this.end();
  }

  private stopProgram(): void {
    const { program, engine } = this;
    if (program && this.phase === "running") {
      if (engine.host) engine.holding(engine.host, () => program.stop());
      else program.stop();
    }
    this.phase = "ended";
    engine.stop = undefined;
    engine.host = undefined;
  }

  /** It never returns, so that Lua that was under way does not go on. */
  private end(): never {
    const hasEnded = this.phase === "ended";
    this.stopProgram();
    if (!hasEnded) this.channel.tell("terminated");
    while (true) this.channel.serveSome();
  }

  private quit(): never {
    this.stopProgram();
    Deno.exit(0);
  }

  private pause(): void {
    if (this.phase !== "running") throw new CommandError("Nothing is running");
    this.engine.pause();
  }

  private resume(step?: StepKind): object | void {
    this.inspection.forget(requireStop(this.engine));
    this.engine.resume(step);
    if (!step) return { allThreadsContinued: true };
  }

  private tellStop({ reason, breakpoints, error }: Stop): void {
    this.channel.tell("stopped", {
      reason,
      threadId: THREAD.id,
      allThreadsStopped: true,
      hitBreakpointIds: breakpoints?.map(({ id }) => id),
      text: error && summaryOf(error.problem),
    });
  }

  private setBreakpoints(args: DebugProtocol.SetBreakpointsArguments): object {
    const { coordinates } = this;
    const { path } = checked(args.source, { path: "string" });
    const wishes = (args.breakpoints ?? args.lines?.map((line) => ({ line })) ?? [])
      .map((wish) => checked(wish, BREAKPOINT_SHAPE))
      .map((wish) => ({ ...wish, line: coordinates.ourLine(wish.line) }));
    const made = this.engine.breakpoints.set(coordinates.ourPath(path!), wishes);
    return { breakpoints: made.map((breakpoint) => this.show(breakpoint)) };
  }

  private show({ id, path, line, state, message }: Breakpoint): DebugProtocol.Breakpoint {
    return {
      id,
      verified: state === "verified",
      reason: state === "verified" ? undefined : state,
      message,
      source: this.coordinates.sourceAt(path),
      line: this.coordinates.editorsLine(line),
    };
  }

  private breakpointLocations(args: DebugProtocol.BreakpointLocationsArguments): object {
    const { path } = checked(args.source, { path: "string" });
    const lines = breakableLinesOf(this.coordinates.ourPath(path!))
      .map((line) => this.coordinates.editorsLine(line))
      .filter((line) => args.line <= line && line <= (args.endLine ?? args.line));
    return { breakpoints: lines.map((line) => ({ line })) };
  }

  private setErrorFilters({ filters }: DebugProtocol.SetExceptionBreakpointsArguments): object {
    this.engine.stopsOn = {
      uncaught: filters.includes("uncaught"),
      caught: filters.includes("all"),
    };
    const known = CAPABILITIES.exceptionBreakpointFilters!.map(({ filter }) => filter);
    return { breakpoints: filters.map((filter) => ({ verified: known.includes(filter) })) };
  }
}
