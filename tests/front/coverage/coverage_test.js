import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { wayFrom } from "../../../core/base/storage/disk_paths.ts";
import { execute, findProgram, moduleFiles, othost, ROOT, scratch, within } from "../../support.js";

const LUA = `local window

local function sign(n)
  if n > 0 then
    return 'plus'
  elseif n < 0 then
    return 'minus'
  else
    return 'zero'
  end
end

-- Nothing calls this.
function unused()
  print('one')

  print('two')
end

function total(list)
  local sum = 0
  for _, n in ipairs(list) do
    if n > 0 then
      sum = sum + n
    end
  end
  return string.format('%d %s',
    sum,
    sign(sum))
end

function init()
  window = g_ui.displayUI('demo')
end

function terminate()
  window:destroy()
end`;

const OTUI = `UIWidget
  size: 100 100
  Button
    id: used
    size: 20 20
    anchors.top: parent.top
    @onClick: |
      if self then
        print('clicked')
      else
        print('never')
      end
  Button
    id: idle
    size: 20 20
    anchors.bottom: parent.bottom
    @onClick: print('idle')
`;

const FILES = within("modules", {
  ...moduleFiles(
    "demo",
    LUA,
    "  server-scripts: [ server ]\n  @onLoad: init()\n  @onUnload: terminate()\n",
    {
      "demo.otui": OTUI,
      "server.lua": "local ready = true",
      "extra/late.lua": "local a = 1\n\nreturn a",
      "broken.lua": "-- unfinished\nlocal x = = 1",
      "plain.otui": "Plain < Label\n  color: red\n",
      "demo_test.lua": `test('sums', function() assertEqual(total { 1, 2 }, '3 plus') end)
test('is empty', function() assertEqual(total {}, '0 zero') host.click('used') end)`,
    },
  ),
  ...moduleFiles("untested", "print('alone')"),
});

/** By file: the hits of each line, and the calls of each function. */
function readLcov(folder, name) {
  const records = folder.read(name).split("end_of_record\n").slice(0, -1);
  return Object.fromEntries(records.map((record) => {
    const pairs = (pattern) => [...record.matchAll(pattern)].map(([, a, b]) => [a, b]);
    const lines = pairs(/^DA:(\d+),(\d+)$/gm).map(([line, hits]) => [line, Number(hits)]);
    const calls = pairs(/^FNDA:(\d+),(.*)$/gm).map(([calls, name]) => [name, Number(calls)]);
    assert.match(record, new RegExp(`^LF:${lines.length}$`, "m"));
    assert.match(record, new RegExp(`^LH:${lines.filter(([, hits]) => hits).length}$`, "m"));
    const path = wayFrom(folder.at("modules"), /^SF:(.*)$/m.exec(record)[1]);
    return [path, { lines: Object.fromEntries(lines), calls: Object.fromEntries(calls) }];
  }));
}

Deno.test("test --coverage counts lines and calls, also of files that never loaded", async (t) => {
  using folder = scratch(FILES);
  const { code, out, err } = await othost(folder, ["test", "--coverage", "out/lcov.info"]);
  assert.equal(code, 0, out + err);
  // deno-fmt-ignore
  assert.deepEqual(readLcov(folder, "out/lcov.info"), {
    "demo/broken.lua": { lines: { 2: 0 }, calls: {} },
    "demo/demo.lua": {
      lines: {
        1: 2, 3: 2, 4: 2, 5: 1, 6: 1, 7: 0, 9: 1, 14: 2, 15: 0, 17: 0, 20: 2, 21: 2, 22: 4, 23: 2,
        24: 2, 27: 2, 28: 2, 29: 2, 32: 2, 33: 2, 36: 2, 37: 2,
      },
      calls: { sign: 2, unused: 0, total: 2, init: 2, terminate: 2 },
    },
    "demo/demo.otui": { lines: { 8: 1, 9: 1, 11: 0, 17: 0 }, calls: { "@onClick": 1, "@onClick@17": 0 } },
    "demo/extra/late.lua": { lines: { 1: 0, 3: 0 }, calls: {} },
    "demo/server.lua": { lines: { 1: 2 }, calls: {} },
    "untested/untested.lua": { lines: { 1: 0 }, calls: {} },
  });
  assert.match(out, /demo.lua +86.3% +19\/22 +4\/5 +7, 15-17\n/);
  assert.match(out, /All files +70.9% +22\/31 +5\/7\n/);

  await t.step({
    name: "genhtml takes the report without a warning",
    ignore: !findProgram("genhtml"),
    async fn() {
      const args = ["out/lcov.info", "--output-directory", "html"];
      const { code, out, err } = await execute("genhtml", args, { cwd: folder.path });
      assert.deepEqual([code, err], [0, ""]);
      assert.match(out, /22 of 31 lines/);
      assert.match(out, /5 of 7 functions/);
    },
  });

  await t.step("with --json, standard output stays JSON", async () => {
    const args = ["test", "modules/demo", "--json", "--coverage", "lcov.info"];
    const { out, err } = await othost(folder, args);
    assert.equal(JSON.parse(out).files.length, 1);
    assert.match(err, /Never ran/);
    assert.equal(readLcov(folder, "lcov.info")["untested/untested.lua"], undefined);
  });
});

Deno.test("the harness adds up the hosts that name one report, and prints the table last", async () => {
  const testing = JSON.stringify(new URL("core/testing.ts", pathToFileURL(`${ROOT}/`)));
  using folder = scratch({
    ...FILES,
    "play.js": `import { startHost } from ${testing};
      for (const id of ["used", "idle"]) {
        using host = startHost({ modules: ["modules/demo"], coverage: "lcov.info" });
        host.click(id);
      }`,
  });
  const args = ["run", "-A", "--quiet", "--config", `${ROOT}/deno.json`, "play.js"];
  const { code, out, err } = await execute(Deno.execPath(), args, { cwd: folder.path });
  assert.equal(code, 0, err);
  assert.deepEqual(readLcov(folder, "lcov.info")["demo/demo.otui"].lines, {
    8: 1,
    9: 1,
    11: 0,
    17: 1,
  });
  assert.equal(out.match(/demo.otui +75.0% +3\/4 +2\/2 +11\n/g).length, 1);
});

Deno.test("the server scripts that the tests were given count, wherever they lie", async () => {
  using folder = scratch({
    ...within("modules", moduleFiles("demo", "", "", { "demo_test.lua": "test('a', print)" })),
    "scripts/one.lua": "local function idle()\n  return 1\nend\n",
    "loose/other.lua": "local ran = true\n",
  });
  const servers = ["--server", "scripts", "--server", "loose/other.lua"];
  const { code, out } = await othost(folder, ["test", "modules", ...servers, "--coverage", "c"]);
  assert.equal(code, 0, out);
  assert.match(out, /other.lua +100.0% +1\/1 [^]*one.lua +50.0% +1\/2 +0\/1 +2\n/);
});
