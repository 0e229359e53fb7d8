/** Where the editor has asked to stop, and where that can be. */
import type { DebugProtocol } from "@vscode/debugprotocol";
import { DEFAULT_LIMITS } from "../../base/limits.ts";
import { CommandError, ProblemError } from "../../base/problems/errors.ts";
import { CodeFile } from "../../loader/code_files.ts";
import { LuaVm } from "../../lua/vm.ts";
import { begunLinesOf } from "../../lua/watch/code_lines.ts";
import { compileSnippet } from "../../lua/watch/scope.ts";
import { type Piece, piecesOf } from "../source_code.ts";

const HIT_TESTS: Record<string, (hits: number, wanted: number) => boolean> = {
  "": (hits, wanted) => hits === wanted,
  "=": (hits, wanted) => hits === wanted,
  "==": (hits, wanted) => hits === wanted,
  ">": (hits, wanted) => hits > wanted,
  ">=": (hits, wanted) => hits >= wanted,
  "<": (hits, wanted) => hits < wanted,
  "<=": (hits, wanted) => hits <= wanted,
  "%": (hits, wanted) => hits % wanted === 0,
};

export interface Breakpoint {
  readonly id: number;
  readonly path: string;
  line: number;
  /** A pending one is in a kind of file whose lines are known to have code only once they run. */
  state: "verified" | "pending" | "failed";
  message?: string;
  readonly condition?: string;
  readonly logMessage?: string;
  /** How often it has been reached with its condition true. */
  hits: number;
  wantsHit(hits: number): boolean;
}

function hitTestOf(text: string): Breakpoint["wantsHit"] {
  const [, operator, count] = /^\s*([=<>%]*)\s*(\d+)\s*$/.exec(text) ?? [];
  if (Object.hasOwn(HIT_TESTS, operator)) return (hits) => HIT_TESTS[operator](hits, Number(count));
  throw new CommandError(`A hit count is written as 5, >= 5 or % 5, not as "${text}"`);
}

function linesOf({ functions }: Piece): number[] {
  return functions.flatMap((proto) => begunLinesOf(proto));
}

/** The lines of a file at which a breakpoint stays where it is put. */
export function breakableLinesOf(path: string): number[] {
  const file = CodeFile.onDisk(path);
  const lines = (file && piecesOf(file))?.flatMap(linesOf);
  return [...new Set(lines)].sort((a, b) => a - b);
}

/** Returns the function that moves a line on to the next with code, or throws. */
function placerFor(path: string): ((line: number) => number) | undefined {
  const file = CodeFile.onDisk(path);
  if (!file) throw new CommandError(`There is no file ${path}`);
  const pieces = piecesOf(file);
  return pieces && ((wanted) => {
    const piece = pieces.find(({ firstLine, lastLine }) =>
      firstLine <= wanted && wanted <= lastLine
    );
    if (piece?.mistake) throw new CommandError(piece.mistake.cause, piece.mistake);
    const later = piece ? linesOf(piece).filter((line) => line >= wanted) : [];
    if (later.length === 0) throw new CommandError("No Lua runs at this line");
    return later.reduce((a, b) => Math.min(a, b));
  });
}

export class Breakpoints {
  private all: Breakpoint[] = [];
  private byLine = new Map<number, Breakpoint[]>();
  private lastId = 0;

  /** Those of any file, since that is the quicker to ask before each line. */
  at(line: number): readonly Breakpoint[] | undefined {
    return this.byLine.get(line);
  }

  /** Replaces those of one file. */
  set(path: string, wishes: readonly DebugProtocol.SourceBreakpoint[]): Breakpoint[] {
    const vm = new LuaVm(DEFAULT_LIMITS);
    let place: ReturnType<typeof placerFor>;
    const made = wishes.map(({ line, condition, hitCondition, logMessage }) => {
      const breakpoint: Breakpoint = {
        id: ++this.lastId,
        path,
        line,
        state: "pending",
        message: "No Lua has run at this line yet",
        condition: condition?.trim(),
        logMessage,
        hits: 0,
        wantsHit: () => true,
      };
      try {
        if (condition) compileSnippet(vm, condition);
        if (hitCondition) breakpoint.wantsHit = hitTestOf(hitCondition);
        place ??= placerFor(path);
        if (place) verify(breakpoint, place(line));
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
        breakpoint.state = "failed";
        breakpoint.message = error.message;
      }
      return breakpoint;
    });
    const kept = this.all.filter((breakpoint) => breakpoint.path !== path);
    this.all = [...kept, ...made.filter(({ state }) => state !== "failed")];
    this.byLine = Map.groupBy(this.all, ({ line }) => line);
    return made;
  }
}

export function verify(breakpoint: Breakpoint, line = breakpoint.line): void {
  breakpoint.line = line;
  breakpoint.state = "verified";
  breakpoint.message = undefined;
}
