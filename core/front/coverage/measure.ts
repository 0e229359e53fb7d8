/** Sets the counts beside all that the author's files hold, whether those loaded or not. */
import { FileError } from "../../base/problems/errors.ts";
import { DiskFolder } from "../../base/storage/disk_folder.ts";
import { isSamePath } from "../../base/storage/disk_paths.ts";
import { byteOrder, type Folder, joinPath } from "../../base/storage/folder.ts";
import { CodeFile } from "../../loader/code_files.ts";
import { LUA_TEST_FILE } from "../../loader/module_runner.ts";
import { isClutter, isTestFolder } from "../../loader/project_folders.ts";
import { begunLinesOf } from "../../lua/watch/code_lines.ts";
import { type Piece, piecesOf } from "../source_code.ts";
import { type Counts, FileCounts, functionKeyOf } from "./counts.ts";

const MEASURED_FILE = /\.(?:lua|otui|html?)$/i;
const MAX_DEPTH = 16;
/** An editor's declarations, which never run. */
const DECLARATIONS = /^\s*---\s*@meta\b/;
/** The compiler puts some jumps on such lines, but nobody would call them code. */
const ONLY_CLOSES = /^(?:[\s,;)}\]]|\b(?:end|else|then|do)\b)*(?:--.*)?$/;

export interface FunctionCoverage {
  /** No other of its file has the same. */
  readonly name: string;
  readonly line: number;
  readonly calls: number;
}

export interface FileCoverage {
  /** On disk, and absolute. */
  readonly path: string;
  /** Those with code, in order. */
  readonly lines: readonly { readonly line: number; readonly hits: number }[];
  readonly functions: readonly FunctionCoverage[];
}

function filesIn(folder: Folder, skipped: readonly string[], path = "", depth = 0): CodeFile[] {
  return folder.list(path).flatMap((name) => {
    const entry = joinPath(path, name);
    if (folder.kind(entry) === "file") {
      const isMeasured = MEASURED_FILE.test(name) && !LUA_TEST_FILE.test(name) && name[0] !== ".";
      return isMeasured ? [new CodeFile(folder, entry)] : [];
    }
    const isSkipped = isClutter(name) || isTestFolder(name) || depth >= MAX_DEPTH ||
      skipped.some((other) => isSamePath(other, folder.describe(entry)));
    return isSkipped ? [] : filesIn(folder, skipped, entry, depth + 1);
  });
}

/** @param path Of a file or a folder on disk. */
function filesAt(path: string, skipped: readonly string[]): CodeFile[] {
  const file = CodeFile.onDisk(path);
  if (!file) return filesIn(new DiskFolder(path), skipped);
  return MEASURED_FILE.test(path) ? [file] : [];
}

/** Of a piece that does not compile, every line is taken for code. */
function linesOf({ firstLine, lastLine, functions, mistake }: Piece): number[] {
  if (mistake) return Array.from({ length: lastLine - firstLine + 1 }, (_, i) => firstLine + i);
  return functions.flatMap((proto) => begunLinesOf(proto, { withEnd: false }));
}

function functionsOf(file: CodeFile, pieces: Piece[], { calls }: FileCounts): FunctionCoverage[] {
  const taken = new Set<string>();
  // The first of a piece is its main chunk.
  return pieces.flatMap(({ functions }) => functions.slice(1)).map((proto) => {
    const written = file.nameOf(proto);
    let name = written && !taken.has(written)
      ? written
      : `${written ?? "anonymous"}@${proto.linedefined}`;
    while (taken.has(name)) name += "'";
    taken.add(name);
    return { name, line: proto.linedefined, calls: calls.get(functionKeyOf(proto)) ?? 0 };
  });
}

function readablePiecesOf(file: CodeFile): Piece[] {
  try {
    return DECLARATIONS.test(file.content) ? [] : piecesOf(file)!;
  } catch (error) {
    // What cannot be read holds no handler that could run.
    if (error instanceof FileError) return [];
    throw error;
  }
}

function measureFile(file: CodeFile, counts = new FileCounts()): FileCoverage {
  const pieces = readablePiecesOf(file);
  const lines = [...new Set(pieces.flatMap(linesOf))]
    .filter((line) => !ONLY_CLOSES.test(file.line(line)))
    .sort((a, b) => a - b)
    .map((line) => ({ line, hits: counts.lines[line] ?? 0 }));
  return { path: file.path, lines, functions: functionsOf(file, pieces, counts) };
}

/**
 * @param folders Measured besides those of the modules that the hosts had.
 * @param skipped The paths of folders within them that are not the author's.
 */
export function measure(
  counts: Counts,
  folders: readonly Folder[] = [],
  skipped: readonly string[] = [],
): FileCoverage[] {
  const roots = [...counts.moduleFolders.values(), ...folders];
  const found = [...new Map(roots.map((folder) => [folder.describe(""), folder])).values()]
    .flatMap((folder) => filesIn(folder, skipped));
  for (const path of counts.givenPaths) found.push(...filesAt(path, skipped));
  return [...new Map(found.map((file) => [file.path, file])).values()]
    .sort((a, b) => byteOrder(a.path, b.path))
    .map((file) => measureFile(file, counts.files.get(file.path)))
    .filter(({ lines }) => lines.length > 0);
}
