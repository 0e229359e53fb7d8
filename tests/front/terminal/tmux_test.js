/** The host in a real terminal. */
import assert from "node:assert/strict";
import {
  eventually,
  execute,
  findProgram,
  moduleFiles,
  ROOT,
  scratch,
  START,
} from "../../support.js";

const TMUX = findProgram("tmux");
const GREETER = moduleFiles(
  "greeter",
  `function init()
    Keybind.new('Demo', 'Greet', 'G', 'Ctrl+Shift+G')
    Keybind.bind('Demo', 'Greet', { { type = KEY_DOWN, callback = function() print('hi \\27[31m') end }, { type = KEY_UP, callback = function() print('bye') end } })
  end
  function terminate() Keybind.delete('Demo', 'Greet') end`,
);

function terminalTest(name, body, { ignore = false } = {}) {
  Deno.test(name, { ignore: ignore || !TMUX }, async () => {
    using folder = scratch({ "modules/.keep": "" });
    const tmux = async (...args) =>
      (await execute(TMUX, ["-S", folder.at("socket"), "-f", "/dev/null", ...args], {
        cwd: folder.path,
      })).out;
    const screen = () => tmux("capture-pane", "-p", "-J");
    const terminal = {
      folder,
      tmux,
      screen,
      keys: (...keys) => tmux("send-keys", ...keys),
      bytes: (text) =>
        tmux("send-keys", "-H", ...[...text].map((char) => char.charCodeAt(0).toString(16))),
      shows: (pattern) => eventually(async () => assert.match(await screen(), pattern)),
      install: (files) =>
        Object.entries(files).forEach(([path, text]) => folder.save(`modules/${path}`, text)),
      async start(main = START.at(-1)) {
        folder.write("after", "");
        folder.write(
          "start",
          `stty -g > before\nsh -c 'echo $$ > pid; exec "$@"' - ${
            [Deno.execPath(), ...START.slice(0, -1), "--config", `${ROOT}/deno.json`, main].join(
              " ",
            )
          }\necho "status $?"; stty -g > after`,
        );
        await terminal.keys("clear; sh start", "Enter");
        await terminal.shows(/Ctrl\+C quits/);
      },
      async assertRestored(status) {
        await terminal.shows(new RegExp(`status ${status}`));
        await eventually(() => assert.equal(folder.read("after"), folder.read("before")));
        assert.equal(
          await tmux("display", "-p", "#{alternate_on}#{cursor_flag}#{keypad_flag}#{wrap_flag}"),
          "0101\n",
        );
      },
    };
    await tmux("new-session", "-d", "-x", "100", "-y", "30", "sh");
    try {
      await body(terminal);
      // The folder can be deleted only once nothing writes to it any more.
      await terminal.keys("C-c");
      await eventually(() => assert.notEqual(folder.read("after"), ""));
    } finally {
      await tmux("kill-server");
    }
  });
}

terminalTest(
  "a folder that is dropped in answers its key, and a rebind outlasts a restart",
  async (terminal) => {
    await terminal.start();
    terminal.install(GREETER);
    await terminal.shows(
      /Modules: greeter\n +G, Ctrl\+Shift\+G\* +Demo: Greet\n\* this terminal cannot send/,
    );
    await terminal.keys("g");
    await terminal.shows(/hi \\x1b\[31m\nG -> Demo: Greet\nbye/);
    await terminal.keys("C-p", "keys set Greet F5", "Enter");
    await terminal.shows(/\[Demo: Greet\] has F5/);
    await terminal.keys("C-c");
    await terminal.assertRestored(0);
    await terminal.start();
    await terminal.keys("g", "F5");
    await terminal.shows(/G -> no action\nhi .*\nF5 -> Demo: Greet/);
  },
);

terminalTest("the console stays open, completes, scrolls and shows values", async (terminal) => {
  terminal.install(GREETER);
  await terminal.start();
  await terminal.keys("C-p", "help", "Enter");
  await terminal.shows(/> help\naddhotkey[^]*\d+ more lines: PageDown/);
  await terminal.keys("NPage", "NPage", "NPage");
  await terminal.shows(/window\.width[^]*Tab completes/);
  await terminal.keys("unl", "Tab", " g", "Tab");
  await terminal.shows(/> unload greeter\n$/);
  await terminal.keys("C-u", "lua { string.re", "Tab");
  await terminal.shows(/rep +reverse\n> lua { string\.re\n$/);
  await terminal.keys("Tab", "('g', 2) }", "Enter");
  await terminal.shows(/\n{ "gg" }\n/);
  await terminal.keys("Up", "Up");
  await terminal.shows(/> help\n$/);
  assert.doesNotMatch(await terminal.screen(), /Demo: Greet/);
  await terminal.keys("Escape");
  await terminal.shows(/Ctrl\+C quits/);
  await terminal.keys("g");
  await terminal.shows(/G -> Demo: Greet/);
});

terminalTest("under the kitty protocol a key is held until its release", async (terminal) => {
  terminal.install(GREETER);
  await terminal.start();
  await terminal.bytes("\x1b[?31u\x1b[103u");
  await terminal.shows(/kitty keyboard protocol[^]*G -> Demo: Greet/);
  assert.doesNotMatch(await terminal.screen(), /bye|cannot send/);
  await terminal.bytes("\x1b[103;1:3u");
  await terminal.shows(/bye/);
  await terminal.bytes("\x1b[99;5u\x1b[99;5:3u");
  await terminal.assertRestored(0);
  assert.doesNotMatch(await terminal.screen(), /99;5/);
});

terminalTest("global keys pause while the console is open and has the focus", async (terminal) => {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const ready = listener.accept().then(async (connection) => {
    await connection.write(new TextEncoder().encode('{"type":"ready"}\n'));
    return connection;
  });
  terminal.folder.write("link", JSON.stringify({ port: listener.addr.port, secret: "s" }));
  terminal.folder.write("profiles/keybinds.json5", '{ G: "showmessage hi" }');
  await terminal.start(`${START.at(-1)} --no-page --global-keys --global-keys-link link`);
  using _connection = await ready;
  await terminal.shows(/Global keys: G/);
  await terminal.keys("C-p");
  await terminal.shows(/Global keys, paused while you type: G/);
  await terminal.bytes("\x1b[O");
  await terminal.shows(/Global keys: G/);
  await terminal.bytes("\x1b[I");
  await terminal.shows(/paused while you type/);
  await terminal.keys("Escape");
  await terminal.shows(/Global keys: G/);
}, { ignore: Deno.build.os !== "linux" });

terminalTest("SIGTERM restores the terminal", async (terminal) => {
  await terminal.start();
  await execute("kill", [terminal.folder.read("pid").trim()]);
  await terminal.assertRestored(0);
});

terminalTest("an uncaught error restores the terminal, and is shown", async (terminal) => {
  terminal.folder.write(
    "crash.ts",
    `Deno.addSignalListener("SIGUSR2", () => { throw new Error("on purpose"); });\nawait import("${
      START.at(-1)
    }");`,
  );
  await terminal.start("crash.ts");
  await execute("kill", ["-USR2", terminal.folder.read("pid").trim()]);
  await terminal.assertRestored(1);
  await terminal.shows(/on purpose/);
});
