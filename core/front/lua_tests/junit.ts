/** Results as JUnit XML, which CI services read. */
import { readable } from "../../base/text/bytes.ts";
import { failureText } from "./report.ts";
import { countOf, type FileResult, type TestResult } from "./results.ts";

const ENTITIES: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot" };
/** XML 1.0 has no way to write these. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escaped(text: string): string {
  return readable(text).replace(FORBIDDEN, "\ufffd").replace(/[&<>"]/g, (c) => `&${ENTITIES[c]};`);
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escaped(String(value)).replaceAll("\n", "&#10;")}"`)
    .join("");
}

function secondsOf(tests: readonly TestResult[]): string {
  return (tests.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / 1000).toFixed(3);
}

function totalsOf(tests: readonly TestResult[]) {
  const failures = tests.filter(({ failures }) => failures[0]?.isAssertion).length;
  return {
    tests: tests.length,
    failures,
    errors: countOf(tests, "failed") - failures,
    skipped: countOf(tests, "pending"),
    time: secondsOf(tests),
  };
}

function caseOf(file: string, test: TestResult): string[] {
  const { name, place, status, failures, reason, output } = test;
  const inner: string[] = [];
  if (status === "pending") inner.push(`<skipped${attributes({ message: reason || undefined })}/>`);
  if (status === "failed") {
    const tag = failures[0].isAssertion ? "failure" : "error";
    const message = failures[0].cause.split("\n")[0];
    const text = failureText(test);
    inner.push(`<${tag}${attributes({ message })}>${escaped(text)}</${tag}>`);
  }
  if (output.length > 0) inner.push(`<system-out>${escaped(output.join("\n"))}</system-out>`);
  const own = attributes({
    name,
    classname: file,
    file,
    line: place.line,
    time: secondsOf([test]),
  });
  if (inner.length === 0) return [`    <testcase${own}/>`];
  return [`    <testcase${own}>`, ...inner.map((line) => `      ${line}`), "    </testcase>"];
}

export function junitOf(files: readonly FileResult[]): string {
  const all = files.flatMap(({ tests }) => tests);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: "othost", ...totalsOf(all) })}>`,
    ...files.flatMap(({ file, tests }) => [
      `  <testsuite${attributes({ name: file, ...totalsOf(tests) })}>`,
      ...tests.flatMap((test) => caseOf(file, test)),
      "  </testsuite>",
    ]),
    "</testsuites>",
    "",
  ].join("\n");
}
