/** The modules' files as text, and what they declare whether or not they ran. */
import type { OtmlNode } from "../../base/otml/node.ts";
import { ProblemError } from "../../base/problems/errors.ts";
import { hookChunkOf, styleChunkOf } from "../../loader/embedded_code.ts";
import type { FileSystem } from "../../loader/file_system.ts";
import type { Loader } from "../../loader/loader.ts";
import { itemName } from "../../loader/manifest.ts";
import type { Module } from "../../loader/module.ts";
import { LUA_TEST_FILE } from "../../loader/module_runner.ts";
import { parseOtui } from "../../widgets/styles.ts";
import { codeNodesUnder } from "../source_code.ts";
import { Reading } from "./lua_reading.ts";
import { printTerm, sharedNameOf, type Term, UNKNOWN } from "./terms.ts";

const WIDGET: Term = { kind: "instance", className: "UIWidget" };
const SERVER_FOLDER = /\/server(?:[ _-]?side)?\//i;
const SERVER_CALL = /^(?:CreatureEvent|GlobalEvent|TalkAction|NetworkMessage|db\.storeQuery)$/;
const HAS_CODE = /\.(?:lua|otui|otmod|html?)$/i;

function descendantsOf(node: OtmlNode): OtmlNode[] {
  return node.children.flatMap((child) => [child, ...descendantsOf(child)]);
}

export class SourceFile {
  #reading: Reading | undefined;

  constructor(readonly module: Module, readonly path: string, readonly text: string) {}

  /** Also one that a module only carries, for its users to copy to their server. */
  get isServerSide(): boolean {
    const { scripts, serverScripts, directory } = this.module.manifest;
    const namesIt = (item: OtmlNode) =>
      this.path.startsWith(`${directory}/${itemName(item).replace(/\*.*/, "")}`);
    if (serverScripts.some(namesIt)) return true;
    if (scripts.some(namesIt)) return false;
    return SERVER_FOLDER.test(this.path.slice(directory.length)) ||
      this.reading.uses.some(({ term }) => SERVER_CALL.test(printTerm(term)));
  }

  /** Of all the Lua in it. */
  get reading(): Reading {
    return this.#reading ??= this.#read();
  }

  #read(): Reading {
    const reading = new Reading(this.path);
    const { manifest } = this.module;
    if (/\.lua$/i.test(this.path)) reading.add(this.text);
    else if (/\.otui$/i.test(this.path)) this.#readStyles(reading);
    else if (this.path !== manifest.file) reading.isWhole = false;
    else {
      for (const hook of Object.values(manifest.hooks)) {
        if (hook) reading.add(hookChunkOf(hook), hook.valueLine);
      }
    }
    return reading;
  }

  #readStyles(reading: Reading): void {
    try {
      const document = parseOtui(this.text, this.path);
      for (const node of codeNodesUnder(document)) {
        reading.add(styleChunkOf(node), node.valueLine, node.tag[0] === "@" ? WIDGET : undefined);
      }
      for (const node of descendantsOf(document)) {
        if (/^[@&]/.test(node.tag)) reading.addField(node.tag.slice(1), UNKNOWN, node);
      }
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      reading.isWhole = false;
    }
  }
}

/** A place in the code that may give a name its value. */
export interface Definition {
  readonly module: Module;
  /** `anything` stands for a file that has the name in it, and that could not be read. */
  readonly kind: "global" | "field" | "anything";
  /** For a field: the name of its table, if that is not a local one. */
  readonly table?: string;
  readonly value: Term;
}

function definitionsIn({ module, reading }: SourceFile, name: string): Definition[] {
  if (!reading.isWhole) return [{ module, kind: "anything", value: UNKNOWN }];
  const assignments = reading.assignments.filter(({ target }) => target.name === name);
  return assignments.map(({ target, value }) => ({
    module,
    kind: target.kind,
    table: target.kind === "field" ? sharedNameOf(target.base) : undefined,
    value,
  }));
}

/** A client's files are read only when a name is looked for in them, and parsed only if they have it. */
export class SourceFiles {
  readonly #loader: Loader;
  readonly #sources: FileSystem;
  readonly #files = new Map<Module, SourceFile[]>();
  readonly #definitions = new Map<string, Definition[]>();

  constructor({ loader, sources }: { loader: Loader; sources: FileSystem }) {
    this.#loader = loader;
    this.#sources = sources;
  }

  pathsOf({ manifest }: Module): string[] {
    return this.#sources.filesUnder(manifest.directory, true)
      .filter((path) => !LUA_TEST_FILE.test(path) && !/\/(?:\.|node_modules\/)/.test(path));
  }

  /** Those that may hold Lua. */
  of(module: Module): SourceFile[] {
    return this.#files.getOrInsertComputed(module, () => this.#readFiles(module));
  }

  #readFiles(module: Module): SourceFile[] {
    return this.pathsOf(module).filter((path) => HAS_CODE.test(path)).flatMap((path) => {
      try {
        return [new SourceFile(module, path, this.#sources.readText(path))];
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
        return [];
      }
    });
  }

  /** The author's, and the client's. */
  get all(): SourceFile[] {
    return this.#loader.all.flatMap((module) => this.of(module));
  }

  definitionsOf(name: string): Definition[] {
    return this.#definitions.getOrInsertComputed(
      name,
      () => this.mentioning(name).flatMap((file) => definitionsIn(file, name)),
    );
  }

  /** The files that have a name in them as a whole word. */
  mentioning(name: string): SourceFile[] {
    const word = new RegExp(`(?<!\\w)${RegExp.escape(name)}(?!\\w)`);
    return this.all.filter(({ text }) => text.includes(name) && word.test(text));
  }

  /** What the first group of a pattern gives, in any file. Styles are written in Lua's strings too. */
  gather(pattern: RegExp): Set<string> {
    return new Set(
      this.all.flatMap(({ text }) => [...text.matchAll(pattern)].map(([, hit]) => hit)),
    );
  }
}
