/** The installed command on a display of its own, where xdotool presses the keys. */
import assert from "node:assert/strict";
import { join } from "node:path";
import {
  eventually,
  execute,
  findProgram,
  IS_WINDOWS,
  launch,
  moduleFiles,
  othost,
  ROOT,
  scratch,
  within,
} from "../../support.js";

const [XVFB, XDOTOOL, SETXKBMAP, NODE] = ["Xvfb", "xdotool", "setxkbmap", "node"].map((name) =>
  findProgram(name)
);
const ignore = !(XVFB && XDOTOOL && SETXKBMAP && NODE);
const COMMAND = [NODE, join(ROOT, "bin", "othost.js"), "--global-keys", "--no-page"];
const NO_WAYLAND = { WAYLAND_DISPLAY: "", XDG_SESSION_TYPE: "x11" };

const FILES = {
  ...within(
    "modules",
    moduleFiles(
      "m",
      `local function say(text) return function() print('<' .. text .. '>') end end
      Keybind.add { name = 'Talk', primary = 'F7', onDown = say('down'), onUp = say('up') }
      Keybind.add { name = 'Local', primary = 'F8', onDown = say('local') }
      Command.register('say', function(text) say(text)() end)`,
    ),
  ),
  "profiles/keybinds.json5":
    `{ "Control+Alt+O": "say(macro)", F9: "say(mark)", F10: "say(probe)" }`,
};

async function startDisplay() {
  const server = new Deno.Command(XVFB, {
    args: ["-displayfd", "1", "-nolisten", "tcp", "-noreset"],
    stdout: "piped",
    stderr: "null",
  }).spawn();
  const reader = server.stdout.pipeThrough(new TextDecoderStream()).getReader();
  let number = "";
  while (!number.endsWith("\n")) number += (await reader.read()).value ?? assert.fail("no display");
  const env = { ...NO_WAYLAND, DISPLAY: `:${number.trim()}` };
  return {
    variables: Object.entries(env).map((pair) => pair.join("=")),
    async run(program, line) {
      const { code, err } = await execute(program, line.split(" "), { env });
      assert.equal(code, 0, err);
    },
    async [Symbol.asyncDispose]() {
      server.kill();
      await Promise.all([server.status, reader.cancel()]);
    },
  };
}

Deno.test("global keys fire from another program, under X11", { ignore }, async (t) => {
  using folder = scratch(FILES);
  await using display = await startDisplay();
  await using host = launch(folder, [], ["env", ...display.variables, ...COMMAND]);
  await eventually(async () => {
    await display.run(XDOTOOL, "key F10");
    assert.match(host.output, /<probe>/);
  }, 60);
  /** What xdotool's commands make the module say. F9 shows that all of it has come. */
  const saidAfter = async (commands) => {
    host.output = "";
    await display.run(XDOTOOL, `${commands} key F9`);
    await host.waitFor(/<mark>/);
    return [...host.output.matchAll(/<(?!mark|probe)(\w+)>/g)].map(([, word]) => word);
  };

  await t.step("fifty fast taps run a macro fifty times", async () => {
    const said = await saidAfter("key --delay 0 --repeat 50 ctrl+alt+o");
    assert.deepEqual(said, Array(50).fill("macro"));
  });
  await t.step("an action fires only once the user has marked it", async () => {
    assert.deepEqual(await saidAfter("key F7 F8 o ctrl+o"), []);
    assert.equal((await othost(folder, ["keys", "set", "Talk", "F7", "--global"])).code, 0);
    await eventually(async () => assert.deepEqual(await saidAfter("key F7 F8"), ["down", "up"]));
  });
  await t.step("a held key that the terminal also sends fires once", async () => {
    assert.deepEqual(await saidAfter("keydown F7"), ["down"]);
    host.output = "";
    await host.send("\x1b[18~\x1b[18~\x1b[19~");
    await host.waitFor(/<local>/);
    assert.doesNotMatch(host.output, /<down>/);
    assert.deepEqual(await saidAfter("keyup F7"), ["up"]);
  });
  await t.step("a change of layout is followed", async () => {
    await display.run(SETXKBMAP, "us -variant dvorak");
    assert.deepEqual(await saidAfter("key ctrl+alt+32 ctrl+alt+39"), ["macro"]);
    await display.run(SETXKBMAP, "ru");
    assert.deepEqual(await saidAfter("key ctrl+alt+32"), ["macro"]);
  });
  assert.equal(await host.stop(), 0);
});

Deno.test(
  "on Wayland, --global-keys says that it is not supported",
  { ignore: !NODE || IS_WINDOWS },
  async () => {
    using folder = scratch();
    const { code, err } = await execute(NODE, COMMAND.slice(1), {
      cwd: folder.path,
      env: { DISPLAY: "", WAYLAND_DISPLAY: "wayland-0" },
    });
    assert.equal(code, 2);
    assert.match(err, /^error: System-wide keys are not supported on (?:Wayland|macOS)\./);
  },
);

Deno.test("the start task prints the command that can hear global keys", {
  ignore: Deno.build.os === "darwin",
}, async () => {
  using folder = scratch();
  const { code, err } = await othost(folder, ["--global-keys", "--modules", "my modules"]);
  assert.equal(code, 2);
  assert.match(err, /\n {2}othost --global-keys --modules "my modules"\n/);
  assert.match(err, /deno run -A .*othost\.js"? --global-keys --modules "my modules"\n$/);
});
