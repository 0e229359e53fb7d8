/** The requests that look at the program: its stack, its variables, and code that is tried in it. */
import type { DebugProtocol } from "@vscode/debugprotocol";
import { CommandError } from "../../base/problems/errors.ts";
import { printPlace, summaryOf } from "../../base/problems/problem.ts";
import { textOf } from "../../base/text/bytes.ts";
import { completeLua } from "../../commands/completion.ts";
import { describeValue } from "../../commands/values/describe.ts";
import { LuaError } from "../../lua/errors.ts";
import type { Proto } from "../../lua/fengari/internals.ts";
import { shortSource } from "../../lua/frames.ts";
import { fromSlot, type LuaValue } from "../../lua/values.ts";
import { evaluateIn, globalScope, type Scope, scopeOf } from "../../lua/watch/scope.ts";
import { watchedLine } from "../../lua/watch/watchers.ts";
import type { Coordinates } from "./coordinates.ts";
import type { Debugger, Stop } from "./debugger.ts";
import { type Call, loadedTextOf, nameOfCall, type Target } from "./stack.ts";
import { Variables } from "./variables.ts";

const MAX_TRACED = 20;
const PATH_OF_NAMES = /^[A-Za-z_][\w.]*$/;

export function requireStop({ stop }: Debugger): Stop {
  // The protocol has this word for it.
  if (!stop) throw new CommandError("notStopped");
  return stop;
}

export class Inspection {
  private readonly variables = new Variables();
  /** Frames are numbered on from one stop to the next, so that an old number is refused. */
  private firstFrameId = 1;
  private readonly loadedTexts: string[] = [];

  constructor(private readonly engine: Debugger, private readonly coordinates: Coordinates) {}

  forget({ calls }: Stop): void {
    this.variables.forget();
    this.firstFrameId += calls.length + 1;
  }

  stackTrace({ startFrame = 0, levels }: DebugProtocol.StackTraceArguments) {
    const { target, calls } = requireStop(this.engine);
    if (calls.length === 0) {
      const label = { id: this.firstFrameId, name: "(no Lua is running)", line: 0, column: 0 };
      return { stackFrames: startFrame > 0 ? [] : [label], totalFrames: 1 };
    }
    const stackFrames = calls.slice(startFrame, startFrame + (levels || Infinity))
      .map((call, i): DebugProtocol.StackFrame => ({
        id: this.firstFrameId + startFrame + i,
        name: nameOfCall(target, call),
        source: this.sourceOf(target, call.proto),
        line: this.coordinates.editorsLine(watchedLine(call.frame)),
        column: this.coordinates.firstColumn,
      }));
    return { stackFrames, totalFrames: calls.length };
  }

  scopes({ frameId }: DebugProtocol.ScopesArguments) {
    const { globals } = requireStop(this.engine).target.vm;
    return { scopes: this.variables.scopesOf(this.scopeAt(frameId), globals) };
  }

  list(asked: DebugProtocol.VariablesArguments) {
    return { variables: this.variables.list(asked) };
  }

  set({ variablesReference, name, value }: DebugProtocol.SetVariableArguments) {
    const valueIn = (scope: Scope) => this.run(scope, `(${value}\n)`)[0];
    return this.variables.set(variablesReference, name, valueIn);
  }

  evaluate({ expression, frameId }: DebugProtocol.EvaluateArguments) {
    const scope = this.scopeAt(frameId);
    const values = this.run(scope, expression);
    if (values.length !== 1) {
      return {
        result: values.map((value) => describeValue(value)).join(", "),
        variablesReference: 0,
      };
    }
    const code = PATH_OF_NAMES.test(expression) ? expression : `(${expression})`;
    const { value, ...details } = this.variables.show(values[0], scope, code);
    return { result: value, ...details };
  }

  completions({ text, line, column, frameId }: DebugProtocol.CompletionsArguments) {
    const { coordinates, target } = this;
    const { environment, upvalues, locals } = this.scopeAt(frameId);
    const known = new Map<string, LuaValue>();
    for (const [name, value] of environment.entries()) {
      if (typeof name === "string") known.set(name, value);
    }
    for (const [name, slot] of [...upvalues, ...locals]) known.set(name, fromSlot(slot));
    const row = text.split("\n")[line === undefined ? 0 : coordinates.ourLine(line) - 1] ?? "";
    const typed = row.slice(0, column - coordinates.firstColumn);
    const { start, names } = completeLua(target, typed, known);
    const replaced = { start: start + coordinates.firstColumn, length: typed.length - start };
    return { targets: names.map((label) => ({ label, ...replaced })) };
  }

  source({ source, sourceReference }: DebugProtocol.SourceArguments) {
    const content = this.loadedTexts[(source?.sourceReference ?? sourceReference) - 1];
    if (content === undefined) throw new CommandError("There is no source for this code");
    return { content, mimeType: "text/x-lua" };
  }

  exceptionInfo(): DebugProtocol.ExceptionInfoResponse["body"] {
    const { error, target, calls } = requireStop(this.engine);
    if (!error) throw new CommandError("It has not stopped at an error");
    const lineOf = (call: Call) => {
      const file = target.files.of(call.proto)?.path ?? textOf(shortSource(call.proto));
      const place = printPlace({ file, line: watchedLine(call.frame) });
      return `${place}: in ${nameOfCall(target, call)}`;
    };
    return {
      exceptionId: "Lua error",
      description: summaryOf(error.problem),
      breakMode: error.isCaught ? "always" : "unhandled",
      details: {
        message: error.problem.cause,
        stackTrace: calls.slice(0, MAX_TRACED).map(lineOf).join("\n"),
      },
    };
  }

  private get target(): Target {
    const target = this.engine.stop?.target ?? this.engine.host;
    if (!target) throw new CommandError("No host is being debugged");
    return target;
  }

  /** Without a frame, the globals. */
  private scopeAt(frameId: number | undefined): Scope {
    const { vm, callers } = this.target;
    if (frameId === undefined) return globalScope(vm, callers.consoleOwner);
    const { calls } = requireStop(this.engine);
    const call = calls[frameId - this.firstFrameId];
    if (call) return scopeOf(call.thread, call.frame);
    if (frameId === this.firstFrameId) return globalScope(vm, callers.consoleOwner);
    throw new CommandError(`The frame ${frameId} is unknown, or from an earlier stop`);
  }

  private run(scope: Scope, code: string): LuaValue[] {
    const { target } = this;
    try {
      return this.engine.holding(target, () => evaluateIn(target.vm, scope, code));
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      const { place, cause } = error.problem;
      throw new CommandError(cause, { place: place?.file === "debugger" ? undefined : place });
    }
  }

  private sourceOf({ files }: Target, proto: Proto): DebugProtocol.Source {
    const file = files.of(proto);
    if (file) return this.coordinates.sourceAt(file.path);
    const name = textOf(shortSource(proto));
    const text = loadedTextOf(proto);
    if (text === undefined) return { name, presentationHint: "deemphasize" };
    if (!this.loadedTexts.includes(text)) this.loadedTexts.push(text);
    return { name, sourceReference: this.loadedTexts.indexOf(text) + 1 };
  }
}
