/** Whatever a test does, the next one gets a host that is the same as a fresh one, and acts so. */
import assert from "node:assert/strict";
import { openHost } from "../../../../core/front/testing/test_host.ts";
import { scratch } from "../../../support.js";
import { observe } from "./observe.js";
import { CLIENT, mod } from "./small_client.js";

const SEEDS = Number(Deno.env.get("OTHOST_SEEDS") ?? 12);
const ACTIONS_PER_SEED = 40;

const LUA = [
  "shared = { n = (shared and shared.n or 0) + 1 } table.insert(shared, math.random(100))",
  "string.upper, loadOrder = string.lower, nil",
  "setmetatable(modules.shell, { __index = _G, changed = true })",
  "print(modules.shell.counts())",
  "print(modules.shell.nextNumber(), modules.shell.nextWord(), modules.shell.nextLine())",
  "modules.shell.once:cancel()",
  "modules.shell.notes:write('more\\n') modules.shell.notes:flush()",
  "g_resources.writeFileContents('new.txt', tostring(g_clock.millis()))",
  "g_configs.getSettings():setValue('size', g_clock.millis())",
  "g_ui.createWidget('Row', modules.shell.window):setText(math.random(100))",
  "modules.shell.window:getLastChild():destroy()",
  "modules.shell.window:setWidth(math.random(50, 300)) modules.shell.window.note = {}",
  "g_ui.importStyleFromString('Row < UIWidget\\n  height: 30')",
  "g_keyboard.bindKeyDown('F4', function() print('bound') end, modules.shell.window)",
  "Keybind.onChatModeChange = print Keybind.setChatMode(CHAT_MODE.OFF)",
  "KeybindManager:createCapturer('Press a key', print)",
  "g_dispatcher.scheduleEvent(function() print('late') end, 700)",
  "g_game.walk(1) g_game.talk('hello')",
  "g_game.getProtocolGame():sendExtendedOpcode(7, 'ping')",
  "g_window.setClipboardText('copied') g_window.resize({ width = 500, height = 400 })",
];

const ACTIONS = [
  ...LUA.map((code) => (host) => host.lua(code)),
  (host, random) => host.wait(random(600)),
  (host, random) => host.press(["F2", "F3", "F4", "F6", "Tab", "Ctrl+V"][random(6)]),
  (host, random) => host.keyDown(["F3", "Shift"][random(2)]),
  (host, random) => host.move(random(200), random(60)),
  (host, random) => host.click(["button", "field", "label"][random(3)]),
  (host) => host.mouseDown(),
  (host) => host.type("text"),
  (host) => host.login("Mira"),
  (host) => host.logout(),
  (host, random) => host.reload(["mine", "shell"][random(2)]),
  (host, random) => host.game.set("LocalPlayer", { health: 1 + random(99) }),
  (host) => host.game.add({ monster: "Rat" }),
  (host) => host.game.refuse("g_game.walk"),
  (host) => host.run("keys set Shell/Count F6"),
  (host) => host.run("addhotkey echo hello"),
  (host, random) => host.keybinds.createProfile(`profile ${random(3)}`).activate(),
  (host) => host.expose("app.version", 2),
  (host) => host.spy("g_game.talk"),
];

/** What a host shows at its start, what each random action gives, and what it shows then. */
function play(options, seed, succeeded) {
  let state = seed;
  const random = (n) => {
    state = Math.imul(state, 1664525) + 1013904223 >>> 0;
    return (state >>> 8) % n;
  };
  let core;
  const host = openHost({ ...options, allowLeaks: true }, (opened) => core = opened);
  const atStart = observe(host, core.parts);
  const errors = [];
  for (let i = 0; i < ACTIONS_PER_SEED; i++) {
    const action = ACTIONS[random(ACTIONS.length)];
    try {
      action(host, random);
      succeeded.add(action);
    } catch (error) {
      errors.push(error.message);
    }
  }
  const atEnd = observe(host, core.parts);
  try {
    host.dispose();
  } catch (error) {
    errors.push(error.message);
  }
  return { core, seen: { atStart, errors, atEnd } };
}

const WAYS = {
  "the same modules": () => ({ sources: mod() }),
  "other modules each time": (seed) => ({ sources: mod(`print(${seed})`) }),
  "a module that loads early": () => ({ sources: mod("", "  autoload-priority: 600\n") }),
  "a module with a server half": () => ({
    sources: {
      ...mod("", "  server-scripts: [ half ]\n"),
      "mine/half.lua": "local n = 0 addEvent(function() n = n + 1 print('server', n) end, 300)",
    },
  }),
};

for (const [name, optionsFor] of Object.entries(WAYS)) {
  Deno.test(`a rewound host equals a fresh one, with ${name}`, () => {
    using client = scratch(CLIENT);
    const cores = new Set();
    const succeeded = new Set();
    for (let seed = 1; seed <= SEEDS; seed++) {
      const options = { client: client.path, ...optionsFor(seed) };
      const rewound = play(options, seed, succeeded);
      const fresh = play({ ...options, fresh: true }, seed, succeeded);
      cores.add(rewound.core);
      assert.deepEqual(rewound.seen, fresh.seen);
    }
    assert.equal(cores.size, 1);
    const neverWorked = ACTIONS.filter((action) => !succeeded.has(action));
    assert.deepEqual(neverWorked.map((action) => LUA[ACTIONS.indexOf(action)] ?? `${action}`), []);
  });
}
