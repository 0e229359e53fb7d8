/** Finds a script that a module needs, and that its manifest does not list. */
import type { Report } from "../../base/problems/log.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import { itemName } from "../../loader/manifest.ts";
import type { Module } from "../../loader/module.ts";
import { memberOf } from "./live_values.ts";
import type { SourceFile } from "./source_files.ts";

const LOADS_FILES = /^(?:dofiles?|loadfile|require|loadstring|load)$/;

function mayLoadAnything({ reading }: SourceFile): boolean {
  return !reading.isWhole ||
    reading.uses.some(({ term, args: [first] }) =>
      LOADS_FILES.test(term.name) && (term.name === "dofiles" || first?.kind !== "string")
    );
}

function globalsOf({ reading }: SourceFile): string[] {
  return reading.assignments.flatMap(({ target }) => target.kind === "global" ? target.name : []);
}

/** @param files The module's own. */
export function unloadedFiles(module: Module, files: readonly SourceFile[]): Report[] {
  const { directory, scripts, file: manifestFile } = module.manifest;
  const listed = scripts.map(itemName);
  if (listed.some((item) => item.includes("*")) || files.some(mayLoadAnything)) return [];
  const named = [...listed, ...files.flatMap(({ reading }) => [...reading.strings])];
  const words = new Set(named.flatMap((text) => text.toLowerCase().split(/[/.]/)));
  const isIdle = ({ path }: SourceFile) => {
    const stem = /([^/.]+)\.lua$/i.exec(path)?.[1];
    return stem !== undefined && !words.has(stem.toLowerCase());
  };
  const running = files.filter((file) => !isIdle(file));
  const defined = new Set(running.flatMap(globalsOf));
  const missed = running.flatMap(({ reading }) => reading.uses).filter(({ term }) =>
    term.kind === "global" && !defined.has(term.name) &&
    memberOf(module.environment, bytesOf(term.name)) === undefined
  );
  return files.filter(isIdle).flatMap((file) => {
    const globals = globalsOf(file);
    const use = missed.find(({ term }) => globals.includes(term.name));
    if (!use) return [];
    const name = file.path.slice(directory.length + 1);
    return {
      severity: "warning",
      place: use.place,
      cause: `${use.term.name} is defined in ${name}, which nothing loads`,
      advice: `add it to "scripts" in ${manifestFile.slice(directory.length + 1)}`,
    };
  });
}
