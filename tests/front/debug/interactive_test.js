import assert from "node:assert/strict";
import { eventually, moduleFiles, within } from "../../support.js";
import { Editor } from "./editor.js";

const LUA = `local ticks, since, started = 0
local timer = cycleEvent(function() ticks = ticks + 1 end, 3600000)
Keybind.add { name = 'Hold', primary = 'F2',
  onDown = function()
    since, started = g_clock.millis(), os.clock()
    print('down')
  end,
  onUp = function() print('up') end }
function terminate()
  removeEvent(timer)
  g_settings.set('farewell', 'saved')
end`;

async function openPage(editor) {
  const [, address] = await eventually(() => /Page: (\S+)/.exec(editor.output()) ?? assert.fail());
  const socket = new WebSocket(`${address.replace("http", "ws")}socket`, {
    headers: { origin: new URL(address).origin },
  });
  await new Promise((resolve) => socket.onmessage = resolve);
  const closed = new Promise((resolve) => socket.onclose = resolve);
  return {
    key: (phase) => socket.send(JSON.stringify(["key", { name: "F2", phase, character: "" }])),
    close() {
      socket.close();
      return closed;
    },
  };
}

Deno.test("while it is stopped the clock stands still, and a held key's up waits", async () => {
  await using editor = new Editor(within("modules", moduleFiles("demo", LUA)));
  await editor.begin({}, () => editor.breakAt("modules/demo/demo.lua", "print('down')"));
  const printed = (text) => eventually(() => assert.equal(editor.output("stdout"), text));
  const page = await openPage(editor);
  page.key("down");
  await editor.stopped();
  page.key("up");
  const times = "g_clock.micros(), os.clock()";
  const before = await editor.valueOf(times);
  await new Promise((resolve) => setTimeout(resolve, 50));
  assert.equal(await editor.valueOf(times), before);
  await editor.ask("continue", { threadId: 1 });
  await printed("down\nup\n");

  // A page that goes away during a stop lets go of its keys, and can come back.
  page.key("down");
  await editor.stopped();
  const closing = page.close();
  await editor.ask("continue", { threadId: 1 });
  await closing;
  await printed("down\nup\ndown\nup\n");
  await (await openPage(editor)).close();

  const { reason, frames } = await editor.go("pause");
  assert.deepEqual([reason, frames.map(({ name }) => name)], ["pause", ["(no Lua is running)"]]);
  assert.equal(await editor.valueOf("type(modules.demo.terminate)"), '"function"');
  await editor.ask("terminate");
  await editor.take("terminated");
  assert.match(editor.folder.read("profiles/config.otml"), /farewell: saved/);
});

Deno.test("a save is reloaded under the debugger, and its trial run stops nowhere", async () => {
  const path = "modules/demo/demo.lua";
  await using editor = new Editor(within("modules", moduleFiles("demo", "print('one')")));
  await editor.begin({ args: ["--no-page"] }, () => editor.breakAt(path, "print"));
  await editor.stopped();
  await editor.ask("continue", { threadId: 1 });
  // Only then are the folders watched.
  await editor.untilIdle();
  editor.folder.save(path, "print('two')");
  assert.equal((await editor.stopped()).code, "print('two')");
  await editor.ask("continue", { threadId: 1 });
  await eventually(() => assert.equal(editor.output("stdout"), "one\ntwo\n"));
});
