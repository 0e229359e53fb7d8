import assert from "node:assert/strict";
import { checkModules } from "../../core/front/check/check.ts";
import { demo, moduleFiles } from "../support.js";

function findings(lua) {
  return checkModules({ sources: moduleFiles("m", lua) }).findings
    .map(({ file, line, cause, fix }) => [file, line, cause, fix]);
}

/** The record of the one error that a key's callback logs. */
function reportOf(body) {
  using host = demo(`g_keyboard.bindKeyDown('F1', function()\n${body}\nend)`);
  const reports = [];
  host.parts.log.listeners.add((report) => reports.push(report));
  host.play("press F1");
  assert.equal(reports.length, 1);
  return reports[0];
}

Deno.test("a message that looks like a place or a mistake of ours is only a cause", () => {
  assert.deepEqual(findings("\nerror('/other.lua:99: must be kept', 0)"), [
    ["m/m.lua", 2, "/other.lua:99: must be kept", "correct this line"],
  ]);
  assert.deepEqual(findings(`error('attempt to call you (did you mean "me"?)')`), [
    ["m/m.lua", 1, 'attempt to call you (did you mean "me"?)', "correct this line"],
  ]);
});

Deno.test("an error is a record: severity, place, owner, cause, fix and traceback", () => {
  const { severity, place, owner, cause, fix, traceback } = reportOf("local t t.x = 1");
  assert.deepEqual({ severity, place, owner, cause, fix }, {
    severity: "error",
    place: { file: "/demo/demo.lua", line: 2 },
    owner: "demo",
    cause: "attempt to index local 't' (a nil value)",
    fix: "check that it has a value here",
  });
  assert.match(traceback, /^stack traceback:\n\t\/demo\/demo.lua:2/);
});

Deno.test("an error that is caught and raised again keeps its place and its suggestion", () => {
  const { place, suggestion } = reportOf(
    "local _, e = pcall(function() GameDouble.calls('g_game.tlak') end)\nerror(e, 0)",
  );
  assert.deepEqual([place.line, suggestion], [2, "g_game.talk"]);
});

Deno.test("error with a level is placed at that caller", () => {
  const { place, cause } = reportOf("local function f() error('no', 2) end\nf()");
  assert.deepEqual([place.line, cause], [3, "no"]);
});
