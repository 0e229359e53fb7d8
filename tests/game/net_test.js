import assert from "node:assert/strict";
import { playing } from "./support.js";

Deno.test("what an OutputMessage writes, an InputMessage reads", () => {
  using host = playing();
  assert.deepEqual(
    host.lua(`local out, back = OutputMessage.create(), InputMessage.create()
      out:addU8(257) out:addU16(513) out:addU32(-1) out:addU64(2 ^ 40) out:addString('\\255é') out:addPaddingBytes(2, 7)
      back:setBuffer(out:getBuffer())
      return { out:getMessageSize(), back:getU8(), back:peekU8(), back:getU16(), back:getU32(), back:getU64(),
        back:getString() == '\\255é', back:getUnreadSize(), back:getU16(), back:eof(), select(2, pcall(back.getU8, back)) }`),
    [22, 1, 1, 513, 2 ** 32 - 1, 2 ** 40, true, 2, 0x0707, true, "InputMessage eof reached"],
  );
  assert.throws(
    () => host.lua("OutputMessage.create():addPaddingBytes(2 ^ 30)"),
    /max buffer size/,
  );
});

Deno.test("addresses, directions and outfit colours are worked out", () => {
  using host = playing();
  assert.deepEqual(
    host.lua(
      `return { stringtoip('127.0.0.1'), iptostring(16777343), #listSubnetAddresses(stringtoip('10.0.0.9'), 24),
      getDirectionFromPos(at(0, 0), at(-3, -3)), getDirectionFromPos(at(0, 0), at(1, 5)), getAngleFromPos(at(1, 1), at(1, 1)) }`,
    ),
    [16777343, "127.0.0.1", 254, 7, 2, -1],
  );
  const colours = [0, 19, 94, 88, 114, 133].map((index) =>
    host.lua(`return colortostring(getOutfitColor(${index}))`)
  );
  assert.deepEqual(colours.map((text) => text.slice(0, 7).toLowerCase()), [
    "#ffffff",
    "#dadada",
    "#ff0000",
    "#0000ff",
    "#242424",
    "#ffffff",
  ]);
  assert.throws(() => host.lua("stringtoip('1.2.3')"), /not an IPv4 address/);
});

Deno.test("a test answers requests by their id or address, once", () => {
  using host = playing();
  host.lua(`watch(g_http, 'onGet', 'onPost', 'onDownload')
    g_http.get('http://a.test/news') g_http.post('http://a.test/login', '{}') g_http.download('http://a.test/x', 'x.png')`);
  assert.deepEqual(host.game.requests().map(({ id, method, body }) => [id, method, body]), [
    [1, "get", undefined],
    [2, "post", "{}"],
    [3, "download", undefined],
  ]);
  host.game.respond("/login", { status: 403 });
  host.lua("GameDouble.respond(1, 'fresh')");
  host.game.respond(3, "123456789");
  assert.deepEqual(host.heard(), [
    "onPost 2 http://a.test/login HTTP error 403 ",
    "onGet 1 http://a.test/news  fresh",
    "onDownload 3 http://a.test/x  x.png cbf43926 nil",
  ]);
  assert.throws(() => host.game.respond(1), /No request "1" awaits an answer/);
});

Deno.test("an engine that takes headers gives its handlers a table", () => {
  using host = playing();
  host.lua(
    "function g_http.onGet(_, _, _, result) print(result.status, result.body) end g_http.get('http://a.test', 5, {})",
  );
  host.game.respond(1, { body: "made", status: 201 });
  assert.deepEqual(host.heard(), ["201\tmade"]);
});

Deno.test("a WebSocket sends only while it is open", () => {
  using host = playing();
  host.lua(
    "watch(g_http, 'onWsOpen', 'onWsMessage', 'onWsClose') print(g_http.wsSend(g_http.ws('ws://a.test'), 'early'))",
  );
  host.game.respond(1, "hello");
  host.lua("g_http.wsSend(1, 'hi')");
  assert.deepEqual(host.game.requests()[0].sent, ["hi"]);
  host.lua("g_http.wsClose(1)");
  assert.deepEqual(host.heard(), ["false", "onWsOpen 1 ", "onWsMessage 1 hello", "onWsClose 1 "]);
});

Deno.test("opcodes are delivered and listed with no server script", () => {
  using host = playing();
  host.lua(
    "ProtocolGame.registerExtendedOpcode(90, function(protocol, _, text) protocol:sendExtendedOpcode(91, text) end)",
  );
  host.game.opcode(90, "é");
  host.run("opcode 90 a;  b");
  host.game.fire("ProtocolGame", "onExtendedOpcode", 90, "fired");
  host.lua(`GameDouble.fire(g_game.getProtocolGame(), 'onExtendedOpcode', 90, 'from Lua')
    local packet = OutputMessage.create()
    packet:addU8(50) packet:addU8(92) packet:addString('by hand')
    g_game.getProtocolGame():send(packet)`);
  assert.deepEqual(host.game.opcodes().map(({ opcode, buffer }) => `${opcode} ${buffer}`), [
    "91 é",
    "91 a;  b",
    "91 fired",
    "91 from Lua",
    "92 by hand",
  ]);
  host.game.opcode(7, "");
  assert.match(host.log.at(-1).message, /No module has registered extended opcode 7/);
  assert.throws(() => host.run("opcode 256 x"), /from 0 to 255/);
});
