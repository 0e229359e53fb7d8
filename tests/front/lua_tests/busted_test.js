import assert from "node:assert/strict";
import { join } from "node:path";
import { planTests } from "../../../core/front/lua_tests/file_run.ts";
import { failureText } from "../../../core/front/lua_tests/report.ts";
import { CASES, execute, findProgram, namesIn } from "../../support.js";

const SPECS = join(CASES, "specs");
const BUSTED = findProgram("busted");
const statusIn = (name) => /\b(passed|failed|pending):/.exec(name)[1];
const run = (path) => planTests({ path, options: {} }).map((test) => test.run());

for (const spec of namesIn(SPECS, ".lua")) {
  const path = join(SPECS, `${spec}.lua`);

  Deno.test(`busted's ${spec} end as their names say`, () => {
    const results = run(path);
    assert.ok(results.length > 10);
    const wrong = results.filter(({ name, status }) => status !== statusIn(name));
    assert.deepEqual(wrong.map((test) => `${test.name}: ${failureText(test)}`), []);
  });

  Deno.test(`busted itself agrees on the ${spec}`, { ignore: !BUSTED }, async () => {
    const { out } = await execute(BUSTED, ["--lua=luajit", "--output=TAP", path]);
    const theirs = [...out.matchAll(/^(not )?ok \d+ - (# SKIP )?(.*)$/gm)].map(
      ([, not, skip, name]) => skip ? "pending" : `${not ? "failed" : "passed"} ${name}`,
    );
    // For a test that calls `pending`, busted gives the reason in place of the name.
    const ours = run(path).map(({ name, status }) =>
      status === "pending" ? status : `${status} ${name}`
    );
    assert.deepEqual(ours, theirs);
  });
}
