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
const MAX_LINE_LENGTH = 1000;

/** A function has no name in Lua. This reads the one that its author wrote where it is defined. */
export class FunctionNames {
  /** A module binds its keys in a row, so one file is enough to keep. */
  private chunk: { source: unknown; lines: readonly string[] } | undefined;

  constructor(private readonly vm: LuaVm, private readonly sources: FileSystem) {}

  nameOf(callback: LuaValue): string | undefined {
    const name = isClosure(callback) ? this.writtenName(callback) : undefined;
    return name !== undefined && SAYS_NOTHING.test(name) ? undefined : name;
  }

  private writtenName(callback: LuaClosure): string | undefined {
    const { file, line = 0 } = definitionOf(callback);
    const text = this.linesOf(callback.p.source, file)[line - 1] ?? "";
    const definitions = [...text.slice(0, MAX_LINE_LENGTH).matchAll(DEFINITION)];
    const names = definitions.map(([, assigned, declared]) => declared ?? assigned);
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
      this.chunk = { source, lines: text.split(/\r\n?|\n/) };
    }
    return this.chunk!.lines;
  }
}
