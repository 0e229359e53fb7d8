import assert from "node:assert/strict";
import { Understudy } from "../../core/host/understudy.ts";
import { reloadChanged } from "../../core/loader/live_reload.ts";
import { launch, moduleFiles, scratch, startHost } from "../support.js";

const version = (n) =>
  `print('v${n} loads') Keybind.add { name = 'Say', primary = 'A', onDown = function() print('v${n} says') end }`;

Deno.test("while it runs: drop in, save, break, mend and remove", async () => {
  using folder = scratch();
  await using host = launch(folder, ["--no-page"]);
  const saveBase = (lua) => folder.save("modules/base/base.lua", lua);
  const next = async (pattern, keys) => {
    if (keys) await host.send(keys);
    await host.waitFor(pattern);
    host.output = "";
  };
  await next(/Modules: none/);
  using downloads = scratch({
    ...moduleFiles("base", version(1)),
    ...moduleFiles("user", "print('user loads')", "  dependencies: [ base ]\n"),
  });
  for (const name of ["base", "user"]) {
    Deno.renameSync(downloads.at(name), folder.at("modules", name));
  }
  await next(/Loaded user/);
  await next(/has B/, "\x10keys set Say B\r");
  saveBase(version(2));
  await next(/v2 loads[^]*user loads/);
  await next(/v2 says/, "b");
  saveBase("\nif then");
  await next(/base.lua:2: [^]*base keeps running as it was/);
  await next(/v2 says/, "b");
  saveBase(version(3));
  await host.waitFor(/Reloaded user/);
  await next(/v3 loads/);
  Deno.removeSync(folder.at("modules/user"), { recursive: true });
  await next(/Unloaded user/);
  Deno.removeSync(folder.at("modules/base"), { recursive: true });
  await next(/Unloaded base/);
  await next(/B -> no action/, "b");
  await host.assertCleanStop();
});

const WINDOW = "MainWindow\n  id: window\n  Label\n    id: label\n    text: old\n";
const SCRIPT = `local presses, window = 0
function init()
  window = g_ui.displayUI('demo')
  window.label:show()
  Keybind.add { name = 'Count', primary = 'F1', onDown = function() presses = presses + 1 print(presses) end }
end
function terminate() window:destroy() end`;
const HOOKS = "  @onLoad: init()\n  @onUnload: terminate()\n";
const GOOD = moduleFiles("demo", SCRIPT, HOOKS, { "demo.otui": WINDOW });
const MANIFEST = GOOD["demo/demo.otmod"];

/** A running host. `save` writes files, or with undefined removes them, and gives the new log. */
function editing(files) {
  const folder = scratch(files);
  const options = { modules: [folder.path] };
  const host = startHost(options);
  const understudy = new Understudy(host.parts, options);
  const save = (changes) => {
    const before = host.log.length;
    for (const [name, text] of Object.entries(changes)) {
      if (text === undefined) Deno.removeSync(folder.at(name));
      else folder.write(name, text);
    }
    const paths = Object.keys(changes).map((name) => folder.at(name));
    reloadChanged(host.parts, paths, (modules) => understudy.objectionTo(modules));
    return host.log.slice(before).trim();
  };
  return {
    host,
    save,
    [Symbol.dispose]() {
      host.core.stop();
      folder[Symbol.dispose]();
    },
  };
}

const BAD_SAVES = {
  "an unknown style": ["demo.otui", WINDOW.replace("Label", "Lable"), /otui:3: unknown style/],
  "a bad value": ["demo.otui", `${WINDOW}    size: big\n`, /otui:6: "size" must be/],
  "an expression that fails": ["demo.otui", `${WINDOW}    !text: nope()\n`, /otui:6: attempt/],
  "an id that the script needs": ["demo.otui", WINDOW.replace("id: label", "id: x"), /lua:4: /],
  "a window that is gone": ["demo.otui", undefined, /no such file/],
  "a script that is gone": ["demo.lua", undefined, /there is no file/],
  "an empty script": ["demo.lua", "", /attempt to call global 'init'/],
  "an error at the top": ["demo.lua", `nope()\n${SCRIPT}`, /lua:1: attempt to call/],
  "an error just after loading": [
    "demo.lua",
    `addEvent(function() nope() end)\n${SCRIPT}`,
    /lua:1: /,
  ],
  "a missing dependency": ["demo.otmod", `${MANIFEST}  dependencies: [ x ]\n`, /missing dep/],
  "a misspelt hook": ["demo.otmod", MANIFEST.replace("init()", "inti()"), /'inti'/],
};

for (const [kind, [file, text, cause]] of Object.entries(BAD_SAVES)) {
  Deno.test(`a save with ${kind} keeps the running version, and the next one is not blamed`, () => {
    using edit = editing(GOOD);
    const { host, save } = edit;
    const path = `demo/${file}`;
    assert.equal(save({ [path]: GOOD[path] }), "Reloaded demo");
    const window = host.requireWidget("window");
    host.play("press F1");
    const log = save({ [path]: text });
    assert.match(log, cause);
    assert.match(log, /^error: (?![^]*\nerror: )[^]*\ndemo keeps running as it was$/);
    assert.deepEqual([window.destroyed, host.play("press F1")], [false, ["2"]]);
    assert.equal(save({ [path]: GOOD[path] }), "Reloaded demo");
    assert.deepEqual([window.destroyed, host.play("press F1")], [true, ["1"]]);
  });
}

Deno.test("the old version unloads by its own manifest", () => {
  using edit = editing(GOOD);
  const renamed = (path) => GOOD[path].replace("terminate", "shutDown");
  const log = edit.save({
    "demo/demo.lua": renamed("demo/demo.lua"),
    "demo/demo.otmod": renamed("demo/demo.otmod"),
  });
  assert.equal(log, "Reloaded demo");
});

Deno.test("a version that loaded with errors is replaced, and its terminate is not blamed", () => {
  const lua =
    "function init() window = g_ui.displayUI('demo') end function terminate() window:destroy() end";
  using edit = editing({ ...GOOD, "demo/demo.lua": lua, "demo/demo.otui": "Lable\n" });
  assert.match(
    edit.save({ "demo/demo.otui": "Labell\n" }),
    /^error: .*\nReloaded demo, with errors$/,
  );
  assert.equal(edit.save({ "demo/demo.otui": "Label\n" }), "Reloaded demo");
});

Deno.test("a save that would break a dependent waits until that one is saved too", () => {
  using edit = editing({
    ...moduleFiles("base", "function old() end"),
    ...moduleFiles("user", "modules.base.old()", "  dependencies: [ base ]\n"),
  });
  assert.match(edit.save({ "base/base.lua": "function new() end" }), /user.lua:1[^]*base keeps/);
  assert.equal(
    edit.save({ "user/user.lua": "modules.base.new()" }),
    "Reloaded base\nReloaded user",
  );
});

Deno.test("a save is tried with the user's settings, and the trial leaves no trace", () => {
  using edit = editing(moduleFiles("demo", "g_settings.set('runs', 1) g_settings.save()"));
  const lua = "g_settings.set('runs', g_settings.get('runs') + 1) print(g_settings.get('runs'))";
  assert.equal(edit.save({ "demo/demo.lua": lua }), "Reloaded demo");
  assert.deepEqual(edit.host.printed, ["2"]);
});
