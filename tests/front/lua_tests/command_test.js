import assert from "node:assert/strict";
import { parseXml } from "@rgrove/parse-xml";
import { inShell, launch, moduleFiles, othost, scratch, within } from "../../support.js";

const SPEC = `describe('<sums> & "more"', function()
  it('adds', function() print('seen') assert.equal(3, add(1, 2)) end)
  it('is wrong', function() assert.same({ 1 }, { add(1, 1) }) end)
  it('throws', function() error('\\1 ]]> \\255') end)
  pending('later')
end)`;
const project = (lua = "function add(a, b) return a + b end", spec = SPEC) =>
  scratch(within("modules", moduleFiles("sums", lua, "", { "sums_spec.lua": spec })));
const elements = (node) => node.children.filter(({ type }) => type === "element");

Deno.test("test reports each test, writes JUnit XML, and exits with 1 on a failure", async () => {
  using folder = project();
  const { code, out } = await othost(folder, ["test", "--junit", "out/junit.xml"]);
  assert.equal(code, 1);
  assert.match(
    out,
    /^modules\/sums\/sums_spec.lua\n {2}<sums> & "more" adds \.\.\. ok\n {4}seen\n/,
  );
  assert.match(out, /modules\/sums\/sums_spec.lua:3: expected \{ 1 \}, but got \{ 2 \}/);
  assert.match(out, /\n1 passed, 2 failed, 1 pending \(\d+ ms\)\n$/);
  const { root } = parseXml(folder.read("out/junit.xml"));
  const { tests, failures, errors, skipped } = root.attributes;
  assert.deepEqual([tests, failures, errors, skipped], ["4", "1", "1", "1"]);
  assert.deepEqual(
    elements(elements(root)[0]).map((test) => [test.attributes.name, elements(test)[0].name]),
    [
      ['<sums> & "more" adds', "system-out"],
      ['<sums> & "more" is wrong', "failure"],
      ['<sums> & "more" throws', "error"],
      ['<sums> & "more" later', "skipped"],
    ],
  );
});

Deno.test("test passes only if a test ran, and refuses a path that is not there", async () => {
  using folder = project();
  using empty = scratch();
  const [some, none, absent, nothing] = await Promise.all([
    othost(folder, ["test", "modules/sums", "--filter", "adds", "--json"]),
    othost(folder, ["test", "--filter", "subtracts"]),
    othost(folder, ["test", "nowhere"]),
    othost(empty, ["test"]),
  ]);
  assert.deepEqual([some.code, none.code, absent.code, nothing.code], [0, 1, 2, 1]);
  assert.deepEqual(JSON.parse(some.out).files[0].tests.map(({ status }) => status), ["passed"]);
  assert.match(none.err, /No test's name matches subtracts/);
  assert.match(nothing.err, /There is no \*_test.lua or \*_spec.lua file/);
});

Deno.test("test runs over a client", async () => {
  using folder = project(
    "function add() return fromClient end",
    "it('a', function() assert.equal(7, add()) end)",
  );
  folder.write(
    "client/modules/corelib/corelib.otmod",
    "Module\n  name: corelib\n  @onLoad: fromClient = 7\n",
  );
  folder.write("client/modules/corelib/its_own_test.lua", "error('not the author\\'s')");
  const { code, out } = await othost(folder, ["test", "--client", "client"]);
  assert.deepEqual([code, /\d+ passed, \d+ failed/.exec(out)[0]], [0, "1 passed, 0 failed"]);
});

Deno.test("test --watch runs again after a save, and finds a new file", async () => {
  using folder = project("function add() return 0 end");
  await using watcher = launch(folder, ["test", "--watch", "--filter", "adds"]);
  // These come on two streams, in either order.
  await watcher.waitFor(/0 passed, 1 failed/);
  await watcher.waitFor(/Watching/);
  folder.save("modules/sums/sums.lua", "function add(a, b) return a + b end");
  await watcher.waitFor(/1 passed, 0 failed/);
  folder.save("modules/sums/more_test.lua", "test('adds too', function() end)");
  await watcher.waitFor(/2 passed, 0 failed/);
  await watcher.assertCleanStop();
});

Deno.test("the command that new prints runs the new module's tests", async () => {
  using folder = scratch({ "a b/.keep": "" });
  const place = { path: folder.at("a b") };
  const { out } = await othost(place, ["new", "demo", "--modules", "my modules"]);
  const [, command] = /^Test it with: (.*)$/m.exec(out);
  const ran = await inShell(command, place.path);
  assert.match(ran.out + ran.err, /2 passed, 0 failed/);
});
