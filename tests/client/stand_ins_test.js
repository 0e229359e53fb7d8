import assert from "node:assert/strict";
import { demo, moduleFiles, startHost } from "../support.js";

const namesOf = (host) => host.parts.loader.loaded.map(({ name }) => name);

Deno.test("a stand-in loads only when it is named, as a dependency or through modules", () => {
  using plain = demo("print(modules.game_console)");
  assert.deepEqual([namesOf(plain), plain.printed], [["demo"], ["nil"]]);
  using host = demo("", { fields: "  dependencies: [ gamelib, client_topmenu ]\n" });
  host.play("lua modules.game_textmessage.clearMessages()");
  assert.deepEqual(namesOf(host), [
    "gamelib",
    "client_topmenu",
    "demo",
    "game_interface",
    "game_textmessage",
  ]);
  host.assertClean();
});

Deno.test("a module of that name comes first, loaded or not", () => {
  const own = { "game_interface/a.otmod": "Module\n  name: game_interface\n  enabled: false" };
  using host = startHost({
    sources: { ...own, ...moduleFiles("demo", "print(modules.game_interface)") },
  });
  assert.deepEqual(host.printed, ["nil"]);
});

Deno.test("a button and a root panel's key work, and outlast nothing but their module", () => {
  using host = demo(`
    function open() button = modules.client_topmenu.addRightGameToggleButton('info', 'Info (Ctrl+I)', '/images/x', say('clicked')) end
    function init() g_keyboard.bindKeyDown('F5', say('key'), modules.game_interface.getRootPanel()) end
    function terminate() print(button:isDestroyed()) end`);
  assert.deepEqual(host.play("lua modules.demo.open()", "click info", "login Mira", "press F5"), [
    "clicked",
    "key",
  ]);
  assert.deepEqual(host.play("reload"), ["false"]);
  assert.match(host.log, /demo did not clean up .*info/);
  assert.equal(host.findWidget("info"), undefined);
  assert.deepEqual(host.play("press F5", "lua modules.demo.open()"), ["key"]);
  host.core.stop();
  assert.deepEqual(host.printed, ["false"]);
});

Deno.test("a server's text message is shown for a while, and reaches its mode's callbacks", () => {
  using host = demo(`panel = modules.game_textmessage.messagesPanel
    function onLoot(mode, text) print(mode, text) end registerMessageMode(MessageModes.Loot, onLoot)`);
  const shown =
    "lua local label = modules.demo.panel.highCenterLabel print(label:isVisible() and label:getText())";
  assert.deepEqual(
    host.play(
      "login Mira",
      "lua GameDouble.message('cheese', 'loot') GameDouble.message('other')",
      shown,
      "wait 4000",
      shown,
    ),
    ["29\tcheese", "cheese", "false"],
  );
  host.play("lua unregisterMessageMode(MessageModes.Loot, modules.demo.onLoot)");
  assert.deepEqual(host.play("lua GameDouble.message('more', 'loot')"), []);
});

Deno.test("the map walks on a click, has a menu with hooks, and takes a use", () => {
  using host = demo(
    `modules.game_interface.addMenuHook('demo', 'Name', function(_, _, _, creature) print(creature:getName()) end)`,
  );
  const { x, y, width, height } = host.requireWidget("gameMapPanel").rect;
  const east = `move ${Math.round(x + width / 2 + width / 15)} ${Math.round(y + height / 2)}`;
  host.play("login Mira", east, "mousedown", "mouseup", "wait 1000");
  assert.equal(host.parts.game.player.position.x, 101);
  host.play("lua GameDouble.add { monster = 'Rat', position = { x = 102, y = 100 } }");
  assert.deepEqual(host.play("mousedown right", "mouseup right", "press 4"), ["Rat"]);
  host.play("lua modules.game_interface.startUseWith(Item.create(3155))", "mousedown", "mouseup");
  assert.equal(host.parts.double.callsOf("g_game.useWith")[0][1].name, "Rat");
});

Deno.test("JSON opcodes go in parts when they are long, both ways", () => {
  using host = demo(
    "ProtocolGame.registerExtendedJSONOpcode(9, function(_, _, data) print(#data.text) end)",
    {
      fields: "  server-scripts: [ echo ]\n",
      files: {
        "echo.lua": "function onExtendedOpcode(player, ...) player:sendExtendedOpcode(...) end",
      },
    },
  );
  const send = (length) =>
    `lua g_game.getProtocolGame():sendExtendedJSONOpcode(9, { text = ('x'):rep(${length}) })`;
  assert.deepEqual(host.play("login Mira", send(3), send(150_000)), ["3", "150000"]);
  assert.deepEqual(host.parts.remote.sentOpcodes.map(({ buffer }) => buffer[0]), [
    "{",
    "S",
    "P",
    "E",
  ]);
});

Deno.test("HTTP calls back with what a test answers, or with the error", () => {
  using host = demo(`HTTP.get('http://localhost/text', print)
    HTTP.postJSON('http://localhost/json', { a = 1 }, function(data, err) print(data.b, err) end)
    HTTP.getJSON('http://localhost/bad', function(_, err) print(err:sub(1, 10)) end)
    HTTP.get('http://localhost/gone', function(_, err) print(err) end)
    HTTP.cancel(HTTP.get('http://localhost/never', print))`);
  assert.deepEqual(
    host.play(
      "lua print(#GameDouble.requests(), GameDouble.requests()[2].body)",
      "lua GameDouble.respond('text', 'hi') GameDouble.respond('json', '{\"b\":2}')",
      "lua GameDouble.respond('bad', '{') GameDouble.respond('gone', { status = 404 })",
    ),
    ['4\t{"a":1}', "hi", "2\tnil", "JSON ERROR", "HTTP error 404"],
  );
  host.assertClean();
});

Deno.test("a player's shield tells its place in a party", () => {
  using host = demo("");
  const places = ["WhiteYellow", "BlueSharedExp", "YellowNoSharedExp", "Gray"].map((name) =>
    `lua GameDouble.set('LocalPlayer', { shield = Shield${name} })
    local me = g_game.getLocalPlayer() print(me:isPartyMember(), me:isPartyLeader())`
  );
  assert.deepEqual(host.play("login Mira", ...places), [
    "false\tfalse",
    "true\tfalse",
    "true\ttrue",
    "false\tfalse",
  ]);
});
