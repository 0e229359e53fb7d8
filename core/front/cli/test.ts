/** `test [DIR]`: runs the tests that are written in Lua. */
import { resolve } from "node:path";
import { styleText } from "node:util";
import { CommandError } from "../../base/problems/errors.ts";
import { saveText, shownPath } from "../../base/storage/disk_entry.ts";
import { printable } from "../../base/text/bytes.ts";
import { typedPath } from "../../base/typed_path.ts";
import { planTests } from "../lua_tests/file_run.ts";
import { findTestFiles, type Search } from "../lua_tests/find.ts";
import { junitOf } from "../lua_tests/junit.ts";
import { closingLines, type Line, progressLines } from "../lua_tests/report.ts";
import { countOf, type FileResult, type TestResult } from "../lua_tests/results.ts";
import type { TestFile } from "../lua_tests/session.ts";
import { printError, printJson, printLine, writeAll } from "../terminal/output.ts";
import { TestCoverage } from "./coverage.ts";
import { type Call, hostOptionsOf } from "./options.ts";
import { untilSignalled } from "./signals.ts";
import { watchTested } from "./test_watch.ts";

export function searchOf(call: Call): Search {
  const { profiles, ...options } = hostOptionsOf(call);
  const modules = call.modules && options.modules;
  const project = typedPath(".");
  return {
    paths: call.words.length > 0 ? call.words.map(typedPath) : modules ?? [project],
    project,
    skipped: [profiles, options.client].flatMap((path) => path ? [resolve(path)] : []),
    options: { ...options, modules },
  };
}

/** Colours are added to lines that are printable already, so no module steers the terminal. */
function print(lines: readonly Line[]): void {
  const hasColors = Deno.stdout.isTerminal() && !Deno.noColor;
  for (const { text, color } of lines) {
    if (!color || !hasColors) printLine(text);
    else writeAll(Deno.stdout, `${styleText(color, printable(text), { validateStream: false })}\n`);
  }
}

/** Undefined if the filter leaves none of its tests. */
export function runFile(
  testFile: TestFile,
  { filter, update }: Call,
  show: (lines: readonly Line[]) => void,
): FileResult | undefined {
  const planned = planTests({ ...testFile, update }, filter);
  if (planned.length === 0) return undefined;
  const file = shownPath(testFile.path);
  show([{ text: file }]);
  const tests: TestResult[] = [];
  for (const { run } of planned) {
    const result = run();
    tests.push(result);
    show(progressLines(result));
  }
  return { file, tests };
}

export function havePassed(files: readonly FileResult[]): boolean {
  return files.length > 0 && files.every(({ tests }) => countOf(tests, "failed") === 0);
}

function runAll(call: Call, search: Search): boolean {
  const startedAt = performance.now();
  const found = findTestFiles(search);
  const coverage = call.coverage === undefined ? undefined : new TestCoverage(call.coverage);
  const show = call.json ? () => {} : print;
  const files = found.flatMap((testFile) => {
    const options = { ...testFile.options, onVm: coverage?.attach };
    return runFile({ ...testFile, options }, call, show) ?? [];
  });
  if (call.junit !== undefined) saveText(typedPath(call.junit), junitOf(files));
  if (call.json) printJson({ files });
  else if (files.length > 0) print(closingLines(files, performance.now() - startedAt));
  if (coverage && files.length > 0) {
    ["", ...coverage.report(search, found)].forEach(call.json ? printError : printLine);
  }
  if (found.length === 0) {
    const where = search.paths.map(shownPath).join(" or ");
    printError(`error: There is no *_test.lua or *_spec.lua file in ${where}`);
  } else if (files.length === 0) {
    printError(`error: No test's name matches ${call.filter!.join(" or ")}`);
  }
  return havePassed(files);
}

async function watch(call: Call, search: Search): Promise<boolean> {
  const runAndWait = () => {
    try {
      runAll(call, search);
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      printError(`error: ${error.message}`);
    }
    printError("Watching for changes. Ctrl+C quits.");
  };
  const reports = [call.junit, call.coverage].flatMap((path) => path ? [typedPath(path)] : []);
  using _watchers = watchTested(search, reports, () => {
    if (!call.json) printLine("");
    runAndWait();
  });
  runAndWait();
  await untilSignalled();
  return true;
}

export function test(call: Call): boolean | Promise<boolean> {
  const search = searchOf(call);
  return call.watch ? watch(call, search) : runAll(call, search);
}
