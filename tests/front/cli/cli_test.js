import assert from "node:assert/strict";
import { moduleFiles, namesIn, othost, read, ROOT, scratch } from "../../support.js";

const DEMO = moduleFiles(
  "demo",
  `print('loaded')
  for _, name in ipairs({ 'Jump', 'Kick' }) do
    Keybind.add { category = 'Demo', name = name, primary = name:sub(1, 1), onDown = function() print(name) end }
  end`,
);

function project() {
  return scratch(
    Object.fromEntries(Object.entries(DEMO).map(([path, text]) => [`modules/${path}`, text])),
  );
}

Deno.test("under --script, standard output is only what Lua prints, as UTF-8", async () => {
  using folder = project();
  const { bytes, err, code } = await othost(
    folder,
    ["--script", "-"],
    "# note\r\npress J\r\nlua g_logger.info('aside') print('\\229')",
  );
  assert.deepEqual([String.fromCharCode(...bytes), err, code], [
    "loaded\nJump\n\xc3\xa5\n",
    "aside\n",
    0,
  ]);
  assert.deepEqual(namesIn(folder.path), ["modules"]);
});

Deno.test("the exit status is 1 after an error, and the script goes on", async () => {
  using folder = project();
  folder.write("s.txt", "\nlua error('oops')\nclick nothing\npress K");
  const { out, err, code } = await othost(folder, ["--script", "s.txt"]);
  assert.deepEqual([out, code], ["loaded\nKick\n", 1]);
  assert.match(err, /error: s.txt:2: oops[^]*error: s.txt:3: There is no widget "nothing"/);
});

const WRONG_CALLS = [
  [["--moduels", "x"], /Unknown option --moduels \(did you mean "--modules"\?\)/],
  [["kyes"], /Unknown command "kyes" \(did you mean "keys"\?\)/],
  [["--modules", "nowhere", "--script", "-"], /There is no modules folder/],
  [["--script", "nothing.txt"], /Cannot read the script nothing.txt/],
  [["--script", "-"], /stdin:1: unknown script line "prses" \(did you mean "press"\?\)/, "prses A"],
  [["--script", "-"], /stdin:2: Cannot read the keys "Ctlr\+A"/, "\npress Ctlr+A"],
  [["keys", "set", "Jmup", "A"], /There is no action "Jmup" \(did you mean "Jump"\?\)/],
  [["profile", "delete", "Default"], /it is protected/],
];

for (const [args, message, input] of WRONG_CALLS) {
  Deno.test(`a wrong call has exit status 2: ${args.join(" ")} ${input?.trim() ?? ""}`, async () => {
    using folder = project();
    const { err, code } = await othost(folder, args, input);
    assert.match(err, message);
    assert.equal(code, 2);
  });
}

Deno.test("keys lists, sets, finds conflicts, explains and resets", async () => {
  using folder = project();
  const keys = async (...args) => (await othost(folder, ["keys", ...args])).out;
  assert.match(
    await keys(),
    /^Profile Default, chat on\nACTION +CHAT ON +CHAT OFF +MODULE\nDemo: Jump +J +J +demo\n/,
  );
  assert.equal(
    await keys("set", "Demo: Jump", "K", "--chat", "off"),
    "[Demo: Jump] has J with chat on, and K with chat off\nConflict: K is shared by [Demo: Kick] and [Demo: Jump]\n",
  );
  assert.equal(
    await keys("conflicts"),
    "K is shared by [Demo: Jump] and [Demo: Kick] with chat off\n",
  );
  assert.match(
    await keys("why", "K"),
    /wins +Demo: Kick +from demo\n +loses +Demo: Jump +.*other chat mode/,
  );
  await keys("set", "Demo", "Kick", "Ctrl+X", "Ctrl+S", "--secondary");
  assert.deepEqual(JSON.parse(await keys("--json"))[1].chatOn, {
    primary: "K",
    secondary: "Ctrl+X Ctrl+S",
  });
  assert.match(await keys("set", "kick", "J", "--replace"), /\[Demo: Jump\] no longer has J/);
  await keys("reset");
  assert.equal(folder.read("profiles/keybinds/Default.otml"), "version: 1\n");
});

Deno.test("profile creates, copies, renames, selects, deletes and lists", async () => {
  using folder = project();
  for (const args of ["create A", "copy A B", "rename B C", "select C", "delete A"]) {
    assert.equal((await othost(folder, ["profile", ...args.split(" ")])).code, 0, args);
  }
  assert.equal((await othost(folder, ["profile"])).out, "  Default\n* C\n");
});

Deno.test("--help names every option, and the task asks for no broad permission", async () => {
  using folder = scratch();
  const { out, code } = await othost(folder, ["--help"]);
  assert.equal(code, 0);
  for (const option of ["--modules", "--profiles", "--script"]) {
    assert.ok(out.includes(option), option);
  }
  assert.doesNotMatch(
    JSON.parse(read(ROOT, "deno.json")).tasks.start,
    / -A|allow-(?:all|run|ffi)|allow-env /,
  );
});
