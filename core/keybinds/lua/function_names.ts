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
/** The body of a function that has no name, and ends on its line. */
const ONE_LINER = /\bfunction\s*\([^)]*\)\s*(\S.*\S)\s+end\b/;
const LINE_END = /\r\n?|\n/;
const MAX_LINE_LENGTH = 1000;
const MAX_BODY_LENGTH = 100;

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
    const line = isClosure(callback) ? this.firstLineOf(callback) : "";
    if (namesDefinedIn(line).length !== 1) return undefined;
    const body = ONE_LINER.exec(line)?.[1];
    return body !== undefined && body.length <= MAX_BODY_LENGTH ? body : undefined;
  }

  /** Gives a function that says whether the callback's file defines a name. */
  definitionsBeside(callback: LuaValue): (name: string) => boolean {
    const file = isClosure(callback) ? definitionOf(callback).file : "";
    return (name) =>
      this.textOf(file).split(LINE_END).some((line) => namesDefinedIn(line).includes(name));
  }

  private firstLineOf(callback: LuaClosure): string {
    const { file, line = 0 } = definitionOf(callback);
    return this.linesOf(callback.p.source, file)[line - 1]?.slice(0, MAX_LINE_LENGTH) ?? "";
  }

  private writtenName(callback: LuaClosure): string | undefined {
    const names = namesDefinedIn(this.firstLineOf(callback));
    if (names.length <= 1) return names[0];
    // Of several on one line, only one that can be looked up can be told from the others.
    const environment = environmentOf(callback);
    return names.find((name) => name !== undefined && environment.get(name) === callback);
  }

  private linesOf(source: unknown, file: string): readonly string[] {
    if (this.chunk?.source !== source) {
      const text = this.textOf(file);
      this.vm.meter.spend(text.length >> 6);
      this.chunk = { source, lines: text.split(LINE_END) };
    }
    return this.chunk!.lines;
  }

  private textOf(file: string): string {
    const isFile = file.startsWith("/") && this.sources.kind(file) === "file";
    return isFile ? this.sources.readText(file) : "";
  }
}
