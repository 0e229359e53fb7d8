/** When a test gets a rewound host, and when it must not. */
import assert from "node:assert/strict";
import { startHost } from "../../../../core/testing.ts";
import { openHost } from "../../../../core/front/testing/test_host.ts";
import { planTests } from "../../../../core/front/lua_tests/file_run.ts";
import { scratch } from "../../../support.js";
import { CLIENT, mod } from "./small_client.js";

/** Starts and disposes of a host. Gives what was beneath it, and the value of some Lua. */
function visit(options, code = "return loadOrder") {
  let core;
  using host = openHost(options, (opened) => core = opened);
  return { core, value: host.lua(code) };
}

Deno.test("a mod loads at its place among the client's modules, in a first host and a later one", () => {
  using client = scratch(CLIENT);
  const order = (fields, name) => visit({ client: client.path, sources: mod("", fields, name) });
  const first = order("", "mine");
  assert.equal(first.value, "corelib shell mine zebra");
  const later = [order("", "zz"), order("  autoload-priority: 1000\n", "zz")];
  assert.deepEqual(later.map(({ value }) => value), [
    "corelib shell zebra zz",
    "corelib shell zz zebra",
  ]);
  assert.ok(later.every(({ core }) => core === first.core));
});

Deno.test("a mod that the client would have noticed earlier gets a boot with it there", () => {
  using client = scratch({
    ...CLIENT,
    "data/look/ink.txt": "the client's",
    "modules/asks/asks.otmod": [
      "Module",
      "  name: asks",
      "  autoload: true",
      "  autoload-priority: 600",
      "  @onLoad: hasMod = g_modules.getModule('wanted') ~= nil",
      "  scripts: [ asks ]",
    ].join("\n"),
    "modules/asks/asks.lua": "ink = g_resources.readFileContents('/look/ink.txt')",
  });
  const answer = (sources, code) => visit({ client: client.path, sources }, code).value;
  assert.deepEqual(answer(mod(), "return { hasMod, ink }"), [false, "the client's"]);
  assert.equal(answer(mod("", "", "wanted"), "return hasMod"), true);
  assert.equal(answer({ ...mod(), "look/ink.txt": "mine" }, "return ink"), "mine");
  const shell = { "s/shell.otmod": "Module\n  name: shell\n  autoload: true\n  @onLoad: own = 1" };
  assert.deepEqual(answer(shell, "return { own, loadOrder }"), [1, "corelib zebra"]);
});

Deno.test("an edited, added or removed file is never stale, in the mod or in the client", () => {
  using client = scratch(CLIENT);
  using modules = scratch(mod("_G.said = 'one' _G.extra = g_resources.fileExists('extra.txt')"));
  const options = { client: client.path, modules: [modules.path] };
  const look = () => visit(options, "return { said, extra, loadOrder }");
  const first = look();
  assert.deepEqual(first.value, ["one", false, "corelib shell mine zebra"]);

  // The size and the time stay the same.
  const { atime, mtime } = Deno.statSync(modules.at("mine/mine.lua"));
  modules.write("mine/mine.lua", modules.read("mine/mine.lua").replace("'one'", "'two'"));
  Deno.utimeSync(modules.at("mine/mine.lua"), atime, mtime);
  assert.equal(look().value[0], "two");
  modules.write("mine/extra.txt", "");
  assert.equal(look().value[1], true);
  Deno.removeSync(modules.at("mine/extra.txt"));
  assert.equal(look().value[1], false);
  assert.ok(look().core === first.core);

  const shell = "modules/shell/shell.lua";
  client.write(shell, client.read(shell).replace("noteLoad('shell')", "noteLoad('SHELL')"));
  assert.equal(look().value[2], "corelib SHELL mine zebra");
  Deno.removeSync(client.at("modules/zebra"), { recursive: true });
  assert.equal(look().value[2], "corelib SHELL mine");
});

Deno.test("a file that is first read during a test is read anew in the next", () => {
  using client = scratch({ ...CLIENT, "data/late/a.txt": "old" });
  const code = "return { g_resources.readFileContents('/late/a.txt'), " +
    "#g_resources.listDirectoryFiles('/late') }";
  assert.deepEqual(visit({ client: client.path }, code).value, ["old", 1]);
  client.write("data/late/a.txt", "new");
  client.write("data/late/b.txt", "");
  assert.deepEqual(visit({ client: client.path }, code).value, ["new", 2]);
});

Deno.test("two hosts that are alive at once stay apart", () => {
  using client = scratch(CLIENT);
  const options = { client: client.path, sources: mod() };
  for (let round = 0; round < 2; round++) {
    using one = startHost(options);
    one.press("F2");
    using other = startHost(options);
    one.press("F2");
    const presses = "return (select(2, modules.shell.counts()))";
    assert.deepEqual([one.lua(presses), other.lua(presses)], [2, 0]);
  }
});

Deno.test("a disposed host keeps what it has recorded, and cannot touch the next one", () => {
  using client = scratch(CLIENT);
  const options = { client: client.path, sources: mod("print('loaded')") };
  const old = startHost(options);
  old.lua("print('old') g_game.talk('old')");
  old.dispose();
  using next = startHost(options);
  next.lua("print('next') g_game.talk('next')");
  old.dispose();
  const uses = [
    () => old.press("F2"),
    () => old.expose("x", 1),
    () => old.snapshot(),
    () => old.game.clear(),
    () => old.keybinds.createProfile("old"),
  ];
  for (const use of uses) assert.throws(use, /The host is disposed/);
  assert.deepEqual([old.printed, old.game.calls("g_game.talk")], [["loaded", "old"], [["old"]]]);
  assert.deepEqual(next.printed, ["loaded", "next"]);
  assert.deepEqual(next.game.calls("g_game.talk"), [["next"]]);
  assert.equal(next.keybinds.profiles.length, 1);
});

Deno.test("a rewound host's setup runs before the mods, and leaves nothing for the next", () => {
  using client = scratch(CLIENT);
  const options = { client: client.path, fresh: false, sources: mod("_G.got = given") };
  const given = (value) => ({ ...options, setup: (host) => host.expose("given", value) });
  const visits = [given(1), given(2), options, given(3), options]
    .map((each) => visit(each, "return got"));
  assert.deepEqual(visits.map(({ value }) => value), [1, 2, undefined, 3, undefined]);
  assert.equal(new Set(visits.map(({ core }) => core)).size, 1);
});

Deno.test("setup comes before the client, and even before a rewound one that fails without it", () => {
  using needy = scratch({ ...CLIENT, "init.lua": "seen = fork.name()" });
  using client = scratch({ ...CLIENT, "init.lua": "seen = fork and fork.name()" });
  const setup = (host) => host.expose("fork.name", () => "mine");
  for (const options of [{ client: client.path }, { client: needy.path, fresh: false }]) {
    assert.equal(visit({ ...options, setup }, "return seen").value, "mine");
    assert.equal(visit({ ...options, setup }, "return seen").value, "mine");
  }
});

Deno.test("Lua tests with before_load share one boot, and leave nothing for each other", () => {
  using client = scratch(CLIENT);
  using modules = scratch({
    ...mod("_G.got = given"),
    "mine/mine_test.lua": `before_load(function() _G.given = (given or 0) + 1 end)
      test('one', function() assertEqual(got, 1) end)
      test('other', function() assertEqual(got, 1) end)`,
  });
  const hosts = new Set();
  const planned = planTests({
    path: modules.at("mine/mine_test.lua"),
    options: { client: client.path, modules: [modules.path] },
    onHost: (parts) => hosts.add(parts),
  });
  assert.deepEqual(planned.map(({ run }) => run().status), ["passed", "passed"]);
  assert.equal(hosts.size, 1);
});

Deno.test("errors and leaks fail a later host as they do the first", () => {
  using client = scratch(CLIENT);
  const over = (lua, more) => startHost({ client: client.path, sources: mod(lua), ...more });
  const leak = "g_ui.createWidget('Row', rootWidget):setId('left')";
  for (let round = 0; round < 2; round++) {
    assert.throws(() => over("error('broken')"), /mine.lua:5: broken/);
    assert.throws(() => over(leak).dispose(), /mine did not clean up.*left/);
    over(leak, { allowLeaks: true }).dispose();
  }
});

Deno.test("a host with a profiles folder, or with other limits, is not the same host", () => {
  using client = scratch(CLIENT);
  using profiles = scratch();
  const options = { client: client.path };
  const stored = { ...options, profiles: profiles.path };
  const all = [options, { ...options, limits: { timers: 50 } }, stored, stored];
  assert.equal(new Set(all.map((each) => visit(each).core)).size, 4);
});
