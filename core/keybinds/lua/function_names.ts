import { ProblemError } from "../../base/problems/errors.ts";
import type { FileSystem } from "../../loader/file_system.ts";
import { environmentOf } from "../../lua/compile.ts";
import type { LuaClosure } from "../../lua/fengari/internals.ts";
import { definitionOf } from "../../lua/frames.ts";
import { isClosure, type LuaValue } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";

/** `function a.b(`, `local function a(`, `a.b = function(`, or one that has no name. */
const DEFINITION = /(?:(?<![\w.])([A-Za-z_][\w.]*)\s*=\s*)?\bfunction\b\s*([A-Za-z_][\w.:]*)?/g;
/** Such a function is mostly made once for each key, so the key tells them apart better. */
const SAYS_NOTHING = /^(?:callback|cb|f|fn|func|handler|action)$/i;
/** A function that has no name, and its body of one line. */
const ONE_LINER = /^.*?\bfunction *\([^)]*\)(?: *\n\s*(.+)\n\s*| *(\S.*) )end\b/;
const LINE_END = /\r\n?|\n/;
const MAX_LINE_LENGTH = 1000;
const MAX_SHORT_LINE = 200;

function namesDefinedIn(line: string): (string | undefined)[] {
  const definitions = [...line.slice(0, MAX_LINE_LENGTH).matchAll(DEFINITION)];
  return definitions.map(([, assigned, declared]) => declared ?? assigned);
}

/** A function has no name in Lua. This reads the one that its author wrote where it is defined. */
export class FunctionNames {
  /** A module binds its keys in a row, so one file is enough to keep. */
  private chunk: { source: unknown; lines: readonly string[] } | undefined;

  constructor(private readonly vm: LuaVm, private readonly sources: FileSystem) {}

  nameOf(callback: LuaValue): string | undefined {
    const name = isClosure(callback) ? this.writtenName(callback) : undefined;
    return name !== undefined && SAYS_NOTHING.test(name) ? undefined : name;
  }

  /** The code of a short function, which says what a key with no better name does. */
  bodyOf(callback: LuaValue): string | undefined {
    const lines = isClosure(callback) ? this.firstLinesOf(callback, 3) : [];
    if (namesDefinedIn(lines[0] ?? "").length !== 1) return undefined;
    const text = lines.map((line) => line.length > MAX_SHORT_LINE ? "" : line).join("\n");
    const [, onOwnLine, onFirstLine] = ONE_LINER.exec(text) ?? [];
    return (onOwnLine ?? onFirstLine)?.trim();
  }

  /** Whether the module that a callback is from has a function of some name, or that is not known. */
  mayDefine(callback: LuaValue, name: string): boolean {
    const folder = isClosure(callback) && /^\/[^/]+(?=\/)/.exec(definitionOf(callback).file)?.[0];
    if (!folder) return true;
    try {
      return this.sources.filesUnder(folder, true)
        .filter((file) => /\.lua$/i.test(file))
        .flatMap((file) => this.sources.readText(file).split(LINE_END))
        .some((line) => namesDefinedIn(line).includes(name));
    } catch (error) {
      if (error instanceof ProblemError) return true;
      throw error;
    }
  }

  private firstLinesOf(callback: LuaClosure, count: number): string[] {
    const { file, line } = definitionOf(callback);
    return line ? this.linesOf(callback.p.source, file).slice(line - 1, line - 1 + count) : [];
  }

  private writtenName(callback: LuaClosure): string | undefined {
    const names = namesDefinedIn(this.firstLinesOf(callback, 1)[0] ?? "");
    if (names.length <= 1) return names[0];
    // Of several on one line, only one that can be looked up can be told from the others.
    const environment = environmentOf(callback);
    return names.find((name) => name !== undefined && environment.get(name) === callback);
  }

  private linesOf(source: unknown, file: string): readonly string[] {
    if (this.chunk?.source !== source) {
      const isFile = file.startsWith("/") && this.sources.kind(file) === "file";
      const text = isFile ? this.sources.readText(file) : "";
      this.vm.meter.spend(text.length >> 6);
      this.chunk = { source, lines: text.split(LINE_END) };
    }
    return this.chunk!.lines;
  }
}
