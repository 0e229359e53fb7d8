import assert from "node:assert/strict";
import { join } from "node:path";
import { checkModules } from "../../../core/front/check/check.ts";
import { moduleFiles, namesIn, othost, ROOT, scratch, within } from "../../support.js";
import { lua, testEachFinds } from "./findings.js";

const manifest = (fields) => moduleFiles("m", "", fields);

/** Each gives exactly one finding. */
const MISTAKES = {
  "a misspelt field": [
    manifest("  sandbox: true\n"),
    /^warning m.otmod:6 unknown field "sandbox" -> write "sandboxed"/,
  ],
  "a missing dependency": [
    manifest("  dependencies: [ game_x ]\n"),
    /^error m.otmod:6 missing dependency.* -> .*--client/,
  ],
  "an error while loading": [
    lua("\nnope()"),
    /^error m.lua:2 attempt to call global 'nope'.* -> check the spelling/,
  ],
  "an error at login": [lua("function g_game.onGameStart()\n error('x') end"), /^error m.lua:2 x/],
  "a syntax error in a file that never ran": [
    lua("", { "later.lua": "\n\nif x" }),
    /^error later.lua:3 'then' expected/,
  ],
  "an unknown style in a file that was never built": [
    lua("", { "w.otui": "Panel\n  Buton\n" }),
    /^error w.otui:2 unknown style "Buton" -> write "Button"/,
  ],
  "a bad value there": [
    lua("", { "w.otui": "Panel\n  size: big\n" }),
    /^error w.otui:2 "size" must be 2 whole numbers/,
  ],
  "bad code there": [lua("", { "w.otui": "Button\n  @onClick: f(\n" }), /^error w.otui:2 /],
  "an unknown key": [
    lua("\nKeybind.new('A', 'b', 'Ctlr+K', '')"),
    /^error m.lua:2 .*unknown modifier "Ctlr"/,
  ],
  "clashing defaults": [
    lua(
      "Keybind.new('A', 'a', 'F1', '')\nKeybind.new('A', 'b', 'F1', '') Keybind.delete('A', 'a') Keybind.delete('A', 'b')",
    ),
    /^warning m.lua:2 F1 is the default of \[A: a\].* -> give one/,
  ],
  "a leftover": [
    lua("\ncycleEvent(function() end, 50)"),
    /^warning m.lua:2 the timer .* -> call removeEvent/,
  ],
  "a misspelt engine function that never ran": [
    lua("-- g_game.nope()\nfunction f() g_game.tlak('g_x.y()') end"),
    /^error m.lua:2 there is no function g_game.tlak -> write "g_game.talk"/,
  ],
  "init with no hook": [
    lua("function init() end"),
    /^warning m.otmod:undefined the real client calls init\(\) only if/,
  ],
  "our own API": [
    lua("\nCommand.register('x', print)"),
    /^warning m.lua:2 the real client has no Command.register/,
  ],
  "a sequence": [
    lua("g_keyboard.unbindKeyDown('G G')"),
    /^warning m.lua:1 the real client has no key sequences/,
  ],
  "a key alias": [lua("g_keyboard.unbindKeyDown('Esc')"), /^warning m.lua:1 .* -> write Escape/],
  "a dot in a path": [
    lua("\nfunction f() dofile('./x') end"),
    /^warning m.lua:2 the real client has no ".\/" in dofile/,
  ],
  "an indented blank line": [
    lua("", { "w.otui": "Panel\n \n" }),
    /^warning w.otui:2 the real client refuses a blank line/,
  ],
  "an omitted secondary key": [
    lua("Keybind.new('A', 'a', 'F1') Keybind.delete('A', 'a')"),
    /^warning m.lua:1 the real client needs both keys/,
  ],
  "a byte-order mark": [
    lua("", { "w.otui": "\ufeffPanel\n" }),
    /^warning w.otui:1 the real client cannot read a byte-order mark/,
  ],
  "a dash comment": [
    lua("", { "w.otui": "Panel\n  width: 5 -- five\n" }),
    /^warning w.otui:2 the real client reads this comment as data/,
  ],
  "the wrong letter case": [{
    ...moduleFiles("m", ""),
    "m/m.otmod": "Module\n  name: m\n  autoload: true\n  scripts: [ M ]\n",
  }, /^warning m.otmod:4 the file is \/m\/m.lua/],
  "the wrong letter case in dofile": [
    lua("\ndofile('Lib/util')", { "lib/util.lua": "" }),
    /^warning m.lua:2 the file is \/m\/lib\/util.lua/,
  ],
  "a name that Windows keeps": [
    lua("", { "aux.lua": "" }),
    /^warning aux.lua:undefined Windows does not allow the name "aux.lua"/,
  ],
  "names that differ only in case": [
    lua("", { "Icon.png": "", "icon.png": "" }),
    /^warning icon.png:undefined on Windows this is the same file as \/m\/Icon.png/,
  ],
  "the tutorial form": [
    { "m/m.otmod": "name: m\nautoload: true\n" },
    /^warning m.otmod:1 the real client needs a root/,
  ],
};

testEachFinds(MISTAKES);

Deno.test("the bundled modules are clean, and so is code that asks before it calls", () => {
  const sources = lua("function f() if g_game.other then g_game.other() end end");
  const { findings, modules } = checkModules({ modules: [join(ROOT, "modules")], sources });
  assert.deepEqual([findings, modules.length], [[], 6]);
});

Deno.test("check exits with 1 on errors, lists doubled and missing functions, and stores nothing", async () => {
  using folder = scratch(
    within(
      "modules",
      lua("g_settings.set('a', 1) g_map.getTile()\nfunction f() g_game.talk('x') g_game.fly() end"),
    ),
  );
  const [text, json] = await Promise.all([
    othost(folder, ["check"]),
    othost(folder, ["check", "--json"]),
  ]);
  assert.deepEqual([text.code, json.code, namesIn(folder.path)], [1, 1, ["modules"]]);
  assert.match(text.out, /^modules\/m\/m.lua:2: error: there is no function g_game.fly\n {2}fix: /);
  assert.deepEqual(JSON.parse(json.out).modules, [{
    name: "m",
    loaded: true,
    doubled: ["g_game.talk", "g_map.getTile"],
    missing: ["g_game.fly"],
  }]);
});

Deno.test("new writes modules that check passes, each with a free key, and replaces nothing", async () => {
  using folder = scratch();
  const run = (...args) => othost(folder, args);
  assert.match((await run("new", "first")).out, /Its key is Alt\+M/);
  assert.match((await run("new", "my_second")).out, /Its key is Alt\+N/);
  assert.equal((await run("check")).out, "Checked 2 modules: 0 errors, 0 warnings\n");
  for (const name of ["First", "../out", "con"]) assert.equal((await run("new", name)).code, 2);
  assert.deepEqual(namesIn(folder.at("modules")), ["first", "my_second"]);
  assert.equal(JSON.parse(folder.read(".luarc.json"))["runtime.version"], "LuaJIT");
});

Deno.test("new binds with g_keyboard for a client that has no Keybind", async () => {
  using folder = scratch({
    "client/modules/corelib/corelib.otmod": "Module\n  name: corelib\n",
  });
  const { out } = await othost(folder, ["new", "mine", "--client", "client"]);
  assert.match(out, /test modules\/mine --client client$/m);
  const script = folder.read("modules/mine/mine.lua");
  assert.match(script, /^ {2}g_keyboard.bindKeyDown\('Alt\+M', toggle\)$/m);
  assert.doesNotMatch(script, /Keybind/);
});

Deno.test("check says so when all that it was given is the client's", async () => {
  using client = scratch({ "modules/corelib/corelib.otmod": "Module\n  name: corelib\n" });
  const { out, err } = await othost(client, ["check", "--client", "."]);
  assert.match(out, /^Checked 0 modules/);
  assert.match(err, /checked only if named/);
});
