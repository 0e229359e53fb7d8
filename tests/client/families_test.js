/** What differs between the families, on small trees that are written for these tests. */
import assert from "node:assert/strict";
import { checkModules } from "../../core/front/check/check.ts";
import { surveyClient } from "../../core/front/survey/survey.ts";
import { demo, moduleFiles, othost, ROOT, scratch, startHost, within } from "../support.js";

const CORELIB = {
  "modules/corelib/corelib.otmod":
    "Module\n  name: corelib\n  reloadable: false\n  @onLoad: dofile 'base'\n",
  "modules/corelib/base.lua": "rootWidget, modules = g_ui.getRootWidget(), package.loaded",
};
const MARKS = {
  edubart: { "modules/gamelib/.keep": "" },
  mehah: { "modules/gamelib/.keep": "", "data/setup.otml": "" },
  otcv8: {
    "modules/gamelib/.keep": "",
    "init.lua": "APP_NAME = 'x' g_modules.ensureModuleLoaded('corelib')",
  },
};
const treeOf = (family, more) => scratch({ ...CORELIB, ...MARKS[family], ...more });

/** What a module prints over each family's tree, and with no client. */
function printedUnderEach(lua, files) {
  const sources = moduleFiles("m", lua, "", files);
  return Object.fromEntries([...Object.keys(MARKS), "none"].map((family) => {
    using tree = treeOf(family);
    using host = startHost({ client: family === "none" ? undefined : tree.path, sources });
    return [family, host.play("wait 10").join("|")];
  }));
}

Deno.test("the family is told from the tree and said, and the C++ has the last word", () => {
  for (const family of Object.keys(MARKS)) {
    using tree = treeOf(family);
    using host = startHost({ client: tree.path });
    assert.match(host.log, new RegExp(`of the ${family} family`));
  }
  using plain = scratch(CORELIB);
  assert.equal(surveyClient({ client: plain.path }).family, null);
  using older = treeOf("mehah", {
    "src/framework/ui/uiwidget.cpp": 'callLuaField("onGeometryChange", oldRect, newRect);',
  });
  using host = startHost({ client: older.path });
  assert.deepEqual([host.parts.family.name, host.parts.family.givesNewRectFirst], ["mehah", false]);
});

Deno.test("onGeometryChange's rectangles come in the family's order", () => {
  assert.deepEqual(
    printedUnderEach(`local w = UIWidget.create() w:setWidth(1)
      g_dispatcher.scheduleEvent(function()
        function w:onGeometryChange(a, b) print(a.width, b.width) end
        w:setWidth(2)
      end, 1)`),
    { edubart: "1\t2", mehah: "2\t1", otcv8: "1\t2", none: "1\t2" },
  );
});

Deno.test("lower-case styles, variables and children that hide methods go by family", () => {
  assert.deepEqual(
    printedUnderEach(
      `g_ui.importStyle('card')
      local w = g_ui.createWidget('Card')
      print(g_ui.getStyleName('card'), type(w.raise), g_ui.importStyle('ink'))`,
      {
        "card.otui": "Card < UIWidget\n  UIWidget\n    id: raise\n",
        "ink.otui": "$var-ink: red\n",
      },
    ),
    {
      edubart: "\tfunction\tfalse",
      mehah: "Card\tuserdata\tfalse",
      otcv8: "\tuserdata\ttrue",
      none: "Card\tfunction\ttrue",
    },
  );
});

Deno.test("a variable holds in states, layouts, anchors and calls, and goes with its module", () => {
  const otui = `$var-gap: 3\n$var-edge: right\n$var-ink: #010203\nUIWidget\n  id: box\n  size: 50 50
  layout:\n    type: verticalBox\n    spacing: $var-gap\n  anchors.right: parent.$var-edge\n  $on:\n    color: $var-ink\n`;
  using host = demo(
    `local w = g_ui.displayUI('w') w:setOn(true) w:setBackgroundColor('$var-ink')
    print(w:getLayout():getSpacing(), w:getX(), w:getColor().b, w:getBackgroundColor().g, tovar('gap'))
    g_ui.loadUIFromString('UIWidget\\n  width: $var-gpa')`,
    { files: { "w.otui": otui } },
  );
  assert.deepEqual(host.play("run unload demo", "lua print(g_ui.hasOTUIVar('gap'))"), [
    "3\t750\t3\t2\t3",
    "false",
  ]);
  assert.match(host.log, /:2: unknown variable "\$var-gpa" \(did you mean "\$var-gap"\?\)/);
});

Deno.test("check says which families take a form, or that the one at hand does not", () => {
  const sources = moduleFiles(
    "m",
    "g_dispatcher.addEvent('label', function() end)\nfunction f() return g_app.isMobile() end",
  );
  const alone = checkModules({ sources });
  assert.deepEqual([alone.findings, alone.modules[0].notEverywhere], [[], [
    { what: "a label before a timer's callback", families: ["otcv8"] },
    { what: "g_app.isMobile", families: ["otcv8"] },
  ]]);
  const findingsUnder = (family) => {
    using tree = treeOf(family);
    return checkModules({ client: tree.path, sources }).findings.map((
      { line, cause },
    ) => [line, cause]);
  };
  assert.deepEqual(findingsUnder("otcv8"), []);
  assert.deepEqual(findingsUnder("edubart"), [
    [1, "a client of the edubart family does not take a label before a timer's callback"],
    [2, "a client of the edubart family has no g_app.isMobile"],
  ]);
});

Deno.test("nothing suggests --client when one is given", () => {
  using tree = treeOf("edubart");
  const sources = {
    ...moduleFiles("a", "modules.game_gone.show()"),
    ...moduleFiles("b", "", "  dependencies: [ elsewhere ]\n"),
    ...moduleFiles("c", "function f() g_game.zzzzzz() end", "", { "w.otui": "Qqqqqqq\n" }),
  };
  const advising = (options) =>
    checkModules({ sources, ...options }).findings.map(({ cause, fix }) =>
      (cause + fix).includes("--client")
    );
  assert.deepEqual(advising({}), [true, true, true, true]);
  assert.deepEqual(advising({ client: tree.path }), [false, false, false, false]);
});

Deno.test("a login builds the character list, and hides it again", () => {
  using tree = treeOf("edubart", {
    "modules/corelib/base.lua": `CharacterList = {}
      function CharacterList.create(list, account) shown = list[1].name .. account.premDays end
      function CharacterList.hide() shown = shown .. ' hidden' end
      function g_game.onGameStart() atStart = shown end`,
  });
  using host = startHost({ client: tree.path });
  assert.deepEqual(host.play("login Ann", "lua print(atStart)"), ["Ann0 hidden"]);
});

Deno.test("a second login keeps the character list, and the first hides the language window", () => {
  using tree = treeOf("edubart", {
    "modules/corelib/base.lua": `CharacterList, lists = {}, 0
      function CharacterList.create(list) G.characters, lists = list, lists + 1 end
      languages = g_ui.createWidget('UIWidget', g_ui.getRootWidget())
      languages:setId('localesWindow')`,
  });
  using host = startHost({ client: tree.path });
  host.play("login Ann", "logout", "login Ann");
  assert.deepEqual(host.play("lua print(lists, languages:isVisible())"), ["1\tfalse"]);
});

Deno.test("check warns of Keybind over a client that has none", () => {
  const sources = moduleFiles("m", "function later()\n  Keybind.delete('A', 'B')\nend");
  using without = treeOf("edubart");
  using having = treeOf("edubart", { "modules/corelib/keybind.lua": "" });
  const causes = ({ path }) =>
    checkModules({ client: path, sources }).findings.map(({ line, cause }) => `${line}: ${cause}`);
  assert.deepEqual([causes(without), causes(having)], [["2: this client has no Keybind"], []]);
});

Deno.test("inside a checkout, --client . does not take its modules for the author's", async () => {
  using tree = treeOf("edubart", { "modules/corelib/base.lua": "print('from corelib')" });
  const { out, err } = await othost(tree, ["--client", ".", "--script", "-"]);
  assert.equal(out, "");
  assert.match(err, /from corelib/);
});

Deno.test("the bundled modules stand aside for a client, and can still be loaded", () => {
  using tree = treeOf("edubart");
  using host = startHost({ client: tree.path, modules: [`${ROOT}/modules`] });
  assert.deepEqual(host.parts.loader.loaded.map(({ name }) => name), ["corelib"]);
  host.assertClean();
  using other = startHost({
    client: tree.path,
    sources: moduleFiles("m", "print('in')", "  with-client: false\n"),
  });
  assert.deepEqual([other.play(), other.play("run load m")], [[], ["in"]]);
  using folder = scratch(moduleFiles("m", "print('named')", "  with-client: false\n"));
  using named = startHost({ client: tree.path, modules: [folder.at("m")] });
  assert.deepEqual(named.printed, ["named"]);
});

Deno.test("survey is a command, and follows the actions through a key that reloads them", async () => {
  const keys = moduleFiles(
    "keys",
    `g_keyboard.bindKeyDown('F1', function() g_modules.reloadModules() end)
    g_keyboard.bindKeyUp('F2', function() error('up') end)
    g_keyboard.bindKeyDown('F3', function() end)`,
  );
  using folder = scratch(
    within("client", { ...CORELIB, ...MARKS.edubart, ...within("modules", keys) }),
  );
  const { code, out } = await othost(folder, ["survey", "client", "--json"]);
  assert.deepEqual([code, JSON.parse(out)], [0, {
    family: "edubart",
    modules: [{ name: "corelib", state: "loaded" }, { name: "keys", state: "loaded" }],
    keys: { fired: 3, silent: [] },
    errors: { start: [], login: [], keys: ["/keys/keys.lua:2: up"], unload: [] },
  }]);
  assert.equal((await othost(folder, ["survey"])).code, 2);
});

Deno.test("edubart's engine turns on the features of the client version", () => {
  assert.deepEqual(
    printedUnderEach(`local spellList, unjustifiedPoints = 23, 68
      for _, version in ipairs({ 1098, 870, 860 }) do
        g_game.setClientVersion(version)
        print(tostring(g_game.getFeature(spellList)) .. ' ' .. tostring(g_game.getFeature(unjustifiedPoints)))
      end`),
    {
      edubart: "true true|true false|false false",
      mehah: "false false|false false|false false",
      otcv8: "false false|false false|false false",
      none: "false false|false false|false false",
    },
  );
});
