import assert from "node:assert/strict";
import { checkModules } from "../../../core/front/check/check.ts";
import { moduleFiles } from "../../support.js";

export const lua = (code, files) => moduleFiles("m", code, "", files);

export function findingsOf(sources, options) {
  return checkModules({ sources, ...options }).findings.map((
    { severity, file, line, cause, fix },
  ) => `${severity} ${file.replace("m/", "")}:${line} ${cause} -> ${fix}`);
}

/** @param mistakes By name, the files, and the pattern of their one finding. */
export function testEachFinds(mistakes) {
  for (const [name, [sources, expected]] of Object.entries(mistakes)) {
    Deno.test(`check finds ${name}`, () => {
      const lines = findingsOf(sources);
      assert.equal(lines.length, 1, lines.join("\n"));
      assert.match(lines[0], expected);
    });
  }
}
