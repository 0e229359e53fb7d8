/** The changes that forks make to a client, on small trees that are written for these tests. */
import assert from "node:assert/strict";
import { surveyClient } from "../../core/front/survey/survey.ts";
import { describeState } from "../../core/loader/module_state.ts";
import { moduleFiles, ROOT, scratch, startHost, within } from "../support.js";

/** The files of a client's own module, which loads by itself. */
function clientsModule(name, lua) {
  return within("modules", moduleFiles(name, lua, "  autoload-priority: 500\n"));
}

function causesIn(files) {
  using tree = scratch(files);
  const { modules } = surveyClient({ client: tree.path });
  return Object.fromEntries(modules.map(({ name, cause }) => [name, cause]));
}

Deno.test("a tree is told, and boots, in any letter case", () => {
  using tree = scratch({
    "Init.lua": "APP_NAME = 'x'\r\ng_modules.ensureModuleLoaded('corelib')\r\n",
    "Modules/CoreLib/Core.OTMOD": "Module\r\n  name: corelib\r\n",
  });
  const { family, modules } = surveyClient({ client: tree.path });
  assert.deepEqual([family, modules], ["otcv8", [{ name: "corelib", state: "loaded" }]]);
});

Deno.test("a folder that is no checkout is told where the client is", () => {
  for (
    const [file, advice] of [
      ["data.zip", /\. Unpack its data\.zip$/],
      ["corelib/corelib.otmod", /\. Name the folder above it$/],
      ["client-master/modules/corelib/corelib.otmod", /\. Name .*client-master$/],
      ["notes.txt", /it has no modules folder$/],
    ]
  ) {
    using tree = scratch({ [file]: "" });
    assert.throws(() => surveyClient({ client: tree.path }), { message: advice });
  }
});

Deno.test("what a closed engine may have leads to the file that declares it", () => {
  const files = {
    ...clientsModule("call", "g_game.feedPet()"),
    ...clientsModule("class", "UIPet.create()"),
    ...clientsModule("method", "UIWidget.create():setGlow(1)"),
    ...clientsModule("table", "g_pets.list()"),
    ...clientsModule("other", "settings.pets = 1"),
  };
  const isLed = ([, cause]) => cause.endsWith("declare it in othost-engine.txt");
  assert.deepEqual(
    Object.entries(causesIn(files)).filter(isLed).map(([name]) => name),
    ["call", "class", "method", "table"],
  );
  const declared = "table g_game\n  feedPet()\nclass UIPet < UIWidget\n  static create(): UIPet\n" +
    "class UIWidget\n  setGlow(glow: integer)\ntable g_pets\n  list(): table\n";
  const causes = causesIn({ ...files, "othost-engine.txt": declared });
  assert.deepEqual(Object.keys(causes).filter((name) => causes[name]), ["other"]);

  using tree = scratch({ "modules/.keep": "" });
  using host = startHost({ client: tree.path, sources: moduleFiles("mine", "g_game.tlak()") });
  assert.match(host.log, /'tlak' \(a nil value\)\n/);
});

Deno.test("a compiled or an encrypted file is named as such", () => {
  assert.deepEqual(
    causesIn({ ...clientsModule("a", "\x1bLJ\x02\x00"), ...clientsModule("b", "ENC3\x07\x01") }),
    {
      a: "/a/a.lua is compiled for LuaJIT: othost needs its source",
      b: "/b/b.lua is encrypted: othost needs its source",
    },
  );
});

Deno.test("an updater is canceled, and the rest of the start script runs around the mods", () => {
  using tree = scratch({
    "init.lua": `g_modules.ensureModuleLoaded('updater')
      order = {}
      Updater.init(function()
        table.insert(order, 'game')
        g_modules.autoLoadModules(9999)
        table.insert(order, 'rest')
      end)`,
    "modules/updater/updater.otmod": "Module\n  name: updater\n  scripts: [ updater ]\n",
    "modules/updater/updater.lua": `Updater = {}
      function Updater.init(load) Updater.load = load end
      function Updater.abort() Updater.load() end`,
  });
  const sources = moduleFiles("mine", "table.insert(order, 'mine')");
  using host = startHost({ client: tree.path, sources });
  assert.deepEqual(host.play("lua print(table.concat(order, ' '))"), ["game mine rest"]);
  host.assertClean();
});

Deno.test("a start script may try a search path outside its checkout", () => {
  using tree = scratch({
    "init.lua": "found = g_resources.addSearchPath('../data') or g_resources.addSearchPath('C:/x')",
    "modules/.keep": "",
  });
  using host = startHost({ client: tree.path });
  assert.deepEqual(host.play("lua print(found)"), ["false"]);
  host.assertClean();
});

Deno.test("the modules that stand aside for a client are not told of at each start", () => {
  using tree = scratch({ "modules/gamelib/.keep": "" });
  using host = startHost({ client: tree.path, modules: [`${ROOT}/modules`] });
  assert.equal(host.log, "The client is of the edubart family");
  assert.match(describeState(host.parts.loader.find("chat")), /with-client: false/);
});

Deno.test("the assets are loaded once a client has asked, and the world has its name", () => {
  using tree = scratch(clientsModule("things", "function load() g_things.loadDat('/x') end"));
  using host = startHost({ client: tree.path });
  const ask = "lua print(g_things.isDatLoaded(), g_game.getWorldName())";
  assert.deepEqual(
    host.play(ask, "lua package.loaded.things.load()", "login Ann", ask, "logout", ask),
    ["false\t", "true\tothost", "true\t"],
  );
});

Deno.test("for an early corelib, g_configs itself is the settings", () => {
  using profiles = scratch();
  using tree = scratch({
    "init.lua": "assert(g_configs.load('/config.otml')) dofile('/corelib/settings')",
    "modules/corelib/settings.lua": `g_settings = { getNode = g_configs.getNode }
      function g_settings.set(key, value) g_configs.set(key, tostring(value)) end`,
  });
  const play = (line) => {
    using host = startHost({ client: tree.path, profiles: profiles.path });
    host.assertClean();
    return host.play(`lua ${line}`);
  };
  play("g_settings.set('sound', true) g_configs.setNode('map', { zoom = 2 })");
  assert.deepEqual(
    play("print(g_configs.get('sound'), g_settings.getNode('map').zoom, g_configs.exists('none'))"),
    ["true\t2\tfalse"],
  );
});
