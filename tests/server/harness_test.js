import assert from "node:assert/strict";
import { startHost } from "../../core/testing.ts";
import { launch, moduleFiles, othost, scratch, within } from "../support.js";

const COUNTER = `local calls = 0
  function onExtendedOpcode(player, opcode)
    calls = calls + 1
    player:setStorageValue(1, player:getStorageValue(1) + 1)
    local id = db.storeQuery('SELECT points FROM accounts')
    addEvent(player.sendExtendedOpcode, 100, player, opcode, table.concat({ calls, id and result.getNumber(id, 'points') or 0 }, ' '))
  end`;
const MODULE = moduleFiles(
  "demo",
  `function init() ProtocolGame.registerExtendedOpcode(1, function(_, _, text) print(text) end) end
  function terminate() ProtocolGame.unregisterExtendedOpcode(1) end`,
);

Deno.test("each host of a test has a server of its own, which TypeScript steers", () => {
  using folder = scratch({ "counter.lua": COUNTER });
  for (const points of [5, undefined, 7]) {
    using host = startHost({ sources: MODULE, server: [folder.path] });
    if (points) host.server.rows("from accounts", [{ points }]);
    host.server.set({ money: 250 });
    host.login("Mira");
    host.lua("g_game.sendExtendedOpcode(1, '')");
    host.wait(100);
    assert.deepEqual(host.printed, [`1 ${points ?? 0}`]);
    assert.deepEqual([host.server.get().storage, host.server.queries().length], [{ 1: 0 }, 1]);
    assert.equal(host.server.lua("return Player('Mira'):getMoney()"), 250);
  }
});

Deno.test("a script's error fails the action that led to it", () => {
  using folder = scratch({ "a.lua": "function onLogin(player)\n  player:fly()\nend" });
  using host = startHost({ sources: MODULE, server: [folder.at("a.lua")] });
  assert.throws(() => host.login("Mira"), /a.lua:2: .*The server has no Player.fly/);
});

Deno.test("othost test takes --server, and no test sees what another has left there", async () => {
  const body = `function()
    host.login('Mira') g_game.sendExtendedOpcode(1, '') host.wait(100)
    assert.are.same({ '1 0' }, host.printed())
    assert.are.equal(0, ServerDouble.get().storage[1])
    ServerDouble.rows('accounts', { { points = 9 } }) g_game.sendExtendedOpcode(1, '')
  end`;
  using folder = scratch({
    ...within("modules", MODULE),
    "modules/demo/demo_test.lua": `for i = 1, 3 do it('run ' .. i, ${body}) end`,
    "server/counter.lua": COUNTER,
  });
  const { code, out } = await othost(folder, ["test", "--server", "server"]);
  assert.equal(code, 0, out);
  assert.match(out, /3 passed/);
});

Deno.test("serve takes --server, reloads it on a save, and its text messages cross the link", async () => {
  const greets = (word) =>
    `function onLogin(player) player:sendTextMessage(MESSAGE_LOOK, '${word} ' .. player:getName()) end`;
  const probe = "connect(g_game, { onTextMessage = function(_, text) print(text) end })";
  using folder = scratch({
    ...within("modules", moduleFiles("demo", probe)),
    "a.lua": greets("hello"),
  });
  await using server = launch(folder, ["serve", "--port", "0", "--server", "a.lua"]);
  const [, url] = await server.waitFor(/--connect (\S+)\n/);
  const join = async () =>
    (await othost(folder, ["--connect", url, "--script", "-"], "login Ann\nwait 10")).out;
  assert.equal(await join(), "hello Ann\n");
  folder.save("a.lua", greets("bye"));
  await server.waitFor(/Reloaded the server's scripts/);
  assert.equal(await join(), "bye Ann\n");
});
