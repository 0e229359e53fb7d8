import assert from "node:assert/strict";
import { eventually, launch, moduleFiles, othost, scratch, startHost, within } from "../support.js";

const SHARED = `
  lia.keybind.add(KEY_H, 'Heal', { serverOnly = true,
    shouldRun = function(player) return CLIENT or player:getName() ~= 'Cheat' end,
    onPress = function(player) print('heals', player:getName(), SERVER) end,
    onRelease = function(player) print('stops', player:getName()) end })
  local ping
  ping = Keybind.add { name = 'Ping', primary = 'P',
    onDown = function() ping:send('ping') end,
    onMessage = function(_, text, player) print(text, SERVER) if SERVER then ping:send('pong', player) end end,
    onPlayerCommand = function(_, text) print('command', text, SERVER) end }`;
const FILES = moduleFiles(
  "demo",
  `
  secret = 1
  _G.bytes = '' for i = 0, 255 do _G.bytes = bytes .. string.char(i) end
  ProtocolGame.registerExtendedOpcode(7, function(_, opcode, buffer) print('got', opcode, buffer == bytes and 'all bytes' or buffer) end)
  dofile('shared')`,
  "  server-scripts: [ server, shared ]\n",
  {
    "shared.lua": SHARED,
    "server.lua": `function onLogin(player) print('joins', player:getName(), secret) end
    function onExtendedOpcode(player, opcode, buffer)
      if opcode == 8 then for _, other in ipairs(Player.getAll()) do other:sendExtendedOpcode(7, buffer) end
      else player:sendExtendedOpcode(opcode, buffer) end
    end`,
  },
);

async function serve(folder, ...args) {
  const server = launch(folder, ["serve", "--port", "0", ...args]);
  return Object.assign(server, { url: (await server.waitFor(/--connect (\S+)\n/))[1] });
}

Deno.test("the embedded server is another VM, and opcodes go both ways with their bytes", () => {
  using host = startHost({ sources: FILES });
  assert.deepEqual(host.play("lua g_game.sendExtendedOpcode(7, 'early')", "login Ann"), [
    "joins\tAnn\tnil",
  ]);
  assert.match(host.log, /no one is logged in/);
  assert.deepEqual(
    host.play(
      "lua g_game.sendExtendedOpcode(7, bytes)",
      "lua g_game.getProtocolGame():sendExtendedOpcode(7, 'x')",
    ),
    ["got\t7\tall bytes", "got\t7\tx"],
  );
  assert.deepEqual(
    host.play("lua ProtocolGame.unregisterExtendedOpcode(7) g_game.sendExtendedOpcode(7, 'x')"),
    [],
  );
});

Deno.test("serverOnly runs on the server, which asks shouldRun again", () => {
  using host = startHost({ sources: FILES });
  assert.deepEqual(host.play("login Ann", "press H").slice(1), ["heals\tAnn\ttrue", "stops\tAnn"]);
  assert.deepEqual(host.play("login Cheat", "press H").slice(1), []);
});

Deno.test("an action messages its other side, and player commands reach both", () => {
  using host = startHost({ sources: FILES });
  assert.deepEqual(host.play("press P", "run PlayerCommand dance"), [
    "ping\ttrue",
    "pong\tfalse",
    "command\tdance\tfalse",
    "command\tdance\ttrue",
  ]);
  host.assertClean();
});

Deno.test("serve joins several hosts, keeps bytes, and hosts come back after its restart", async () => {
  using folder = scratch(within("modules", FILES));
  await using first = await serve(folder);
  const { hostname, port } = new URL(first.url);
  assert.equal(hostname, "127.0.0.1");
  await using listener = launch(folder, ["--no-page", "--connect", first.url]);
  await listener.send("\x10login Bea\r");
  await first.waitFor(/joins\tBea/);
  const script = "login Ann\nlua g_game.sendExtendedOpcode(8, bytes)\ndown H";
  const { code, out } = await othost(folder, ["--connect", first.url, "--script", "-"], script);
  assert.deepEqual([code, out], [0, "got\t7\tall bytes\n"]);
  await listener.waitFor(/got\t7\tall bytes/);
  await first.waitFor(/heals\tAnn\ttrue\n[^]*stops\tAnn/);
  await first.stop();
  await listener.waitFor(/Lost the server/);
  await using second = await serve(folder, "--port", port);
  await second.waitFor(/joins\tBea/);
});

Deno.test("serve refuses a wrong secret, a web page, nonsense, a huge message and a flood", async () => {
  using folder = scratch(within("modules", FILES));
  await using server = await serve(folder, "--secret", "open sesame");
  const { origin } = new URL(server.url);
  const join = (secret) =>
    othost(folder, ["--connect", origin, "--secret", secret, "--script", "-"], "press P");
  const [wrong, right] = await Promise.all([join("guess"), join("open sesame")]);
  assert.deepEqual([wrong.code, right.code, right.out], [1, 0, "pong\tfalse\n"]);
  assert.match(wrong.err, /is the secret right/);
  const page = await fetch(server.url.replace("ws", "http"), {
    headers: { origin: "http://page.test" },
  });
  assert.deepEqual([page.status, await page.text()], [403, "Wrong secret."]);
  const closeCode = (messages) =>
    new Promise((resolve) => {
      const socket = new WebSocket(server.url);
      socket.onopen = () => messages.forEach((message) => socket.send(message));
      socket.onclose = ({ code }) => resolve(code);
    });
  assert.equal(await closeCode(['{"type":"opcode","opcode":999,"data":""}']), 1008);
  assert.equal(await closeCode(["x".repeat(2 ** 20)]), 1009);
  await closeCode(new Array(10_000).fill('{"type":"logout"}'));
  await server.waitFor(/too many messages/);
  await eventually(async () => assert.equal((await join("open sesame")).code, 0));
});
