/** Results as lines of text. */
import { printPlace, printProblem } from "../../base/problems/problem.ts";
import { countOf, type Failure, type FileResult, type TestResult } from "./results.ts";

export interface Line {
  readonly text: string;
  readonly color?: "green" | "red" | "yellow";
}

const MARKS = { passed: "ok", failed: "FAILED", pending: "pending" };
const STATUS_COLORS = { passed: undefined, failed: "red", pending: "yellow" } as const;
const DIFFERENCE_COLORS: Record<string, Line["color"]> = { "-": "green", "+": "red" };
const BLANK: Line = { text: "" };

function plain(texts: readonly string[]): Line[] {
  return texts.flatMap((text) => text.split("\n")).map((text) => ({ text }));
}

function indented(lines: readonly Line[]): Line[] {
  return lines.map(({ text, color }) => ({ text: text && `  ${text}`, color }));
}

function failureLines(failure: Failure): Line[] {
  const { place, trace = [], difference } = failure;
  const callers = [...new Set(trace.map(printPlace))]
    .filter((line) => line !== (place && printPlace(place)));
  const colored = ["- expected", "+ actual", "", ...difference]
    .map((text) => ({ text, color: DIFFERENCE_COLORS[text[0]] }));
  return [
    ...plain([printProblem(failure)]),
    ...indented(plain(callers.map((line) => `from ${line}`))),
    ...difference.length > 0 ? [BLANK, ...indented(colored)] : [],
  ];
}

export function failureText({ failures }: TestResult): string {
  return failures.flatMap(failureLines).map(({ text }) => text).join("\n");
}

/** What is told of a test as soon as it has run. */
export function progressLines({ name, status, reason, output }: TestResult): Line[] {
  const text = `${name} ... ${MARKS[status]}${reason ? ` (${reason})` : ""}`;
  const printed = status === "failed" ? [] : indented(plain(output));
  return indented([{ text, color: STATUS_COLORS[status] }, ...printed]);
}

/** Each failure in full, and the counts. */
export function closingLines(files: readonly FileResult[], milliseconds: number): Line[] {
  const tests = files.flatMap((file) => file.tests);
  const failed = tests.filter(({ status }) => status === "failed");
  const counts = [`${countOf(tests, "passed")} passed`, `${failed.length} failed`];
  if (countOf(tests, "pending") > 0) counts.push(`${countOf(tests, "pending")} pending`);
  return [
    ...failed.flatMap(({ name, failures, output }): Line[] => [
      BLANK,
      { text: `FAILED ${name}`, color: "red" },
      ...indented(failures.flatMap(failureLines)),
      ...output.length > 0 ? indented([...plain(["", "Output:"]), ...indented(plain(output))]) : [],
    ]),
    BLANK,
    {
      text: `${counts.join(", ")} (${Math.round(milliseconds)} ms)`,
      color: failed.length > 0 ? "red" : "green",
    },
  ];
}
