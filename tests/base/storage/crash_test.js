/** No crash, full disk or read-only folder loses what the user had. */
import assert from "node:assert/strict";
import { mock } from "node:test";
import * as fc from "fast-check";
import { demo, launch, moduleFiles, namesIn, scratch, startHost, within } from "../../support.js";

const KILLS = 200;
const STEPS = 3000;
const LUA = "Keybind.add { name = 'Go', primary = 'F1' }";

/** Step 123 gives the action the keys `1 2 3`, and a setting and a file the same number. */
const SCRIPT = Array.from({ length: STEPS }, (_, n) => [
  `run keys set Go ${[...String(n)].join(" ")}`,
  `lua g_settings.set('step', ${n}) g_settings.save() g_resources.writeFileContents('/step', ('${n} '):rep(999))`,
  `lua print('confirmed ${n}')`,
]).flat().join("\n");

async function killOnce(folder, delay) {
  const host = launch(folder, ["--script", "script"]);
  await host.waitFor(/confirmed/);
  await new Promise((resolve) => setTimeout(resolve, delay));
  await host.stop("SIGKILL");
  const confirmed = Number([...host.output.matchAll(/confirmed (\d+)\n/g)].at(-1)[1]);
  using reopened = startHost({ modules: [folder.at("modules")], profiles: folder.at("profiles") });
  const [keys, setting, file] = reopened.play(
    "lua print(Keybind.getKeybindKeys('demo', 'Go').primary)",
    "lua print(g_settings.get('step'))",
    "lua print(g_resources.readFileContents('/step'))",
  );
  reopened.assertClean();
  assert.equal(file, `${parseInt(file)} `.repeat(999));
  for (const stored of [Number(keys.replaceAll(" ", "")), Number(setting), parseInt(file)]) {
    assert.ok(stored === confirmed || stored === confirmed + 1, `${stored} after ${confirmed}`);
  }
}

Deno.test(`killed at ${KILLS} random points while it saves, every file is whole and up to date`, async () => {
  const delays = await fc.sample(fc.nat(25), { numRuns: KILLS, seed: 1 });
  assert.equal(delays.length, KILLS);
  await Promise.all([0, 1, 2].map(async () => {
    using folder = scratch({ ...within("modules", moduleFiles("demo", LUA)), script: SCRIPT });
    while (delays.length > 0) await killOnce(folder, delays.pop());
  }));
});

const FAULTS = {
  "a full disk": [
    "No space left on device",
    (error) =>
      mock.method(Deno.FsFile.prototype, "syncSync", function () {
        this.truncateSync(5);
        throw error;
      }),
  ],
  "a read-only folder": ["Read-only file system", (error) =>
    mock.method(Deno, "openSync", () => {
      throw error;
    })],
};

for (const [name, [cause, inject]] of Object.entries(FAULTS)) {
  Deno.test(`${name} is reported and destroys nothing, and the change is saved once it can be`, () => {
    using folder = scratch();
    using host = demo(LUA, { profiles: folder.path });
    host.play("run keys set Go F2");
    const before = folder.read("keybinds/Default.otml");
    const fault = inject(new Error(`${cause} (os error 1)`));
    try {
      host.play("run keys set Go F3");
    } finally {
      fault.mock.restore();
    }
    assert.match(
      host.log,
      new RegExp(`error: Changes are not saved: .*: ${cause}. The file is left as it is`),
    );
    assert.doesNotMatch(host.log, /has F3/);
    assert.deepEqual([folder.read("keybinds/Default.otml"), namesIn(folder.at("keybinds"))], [
      before,
      ["Default.otml"],
    ]);
    host.core.stop();
    assert.match(folder.read("keybinds/Default.otml"), /F3/);
  });
}

Deno.test("two processes that save at the same time keep each other's changes", async () => {
  const lua = "for i = 1, 100 do Keybind.add { name = 'A' .. i } end";
  const script = (first) =>
    Array.from({ length: 50 }, (_, i) => `run keys set A${first + i} F9`).join("\n");
  using folder = scratch({
    ...within("modules", moduleFiles("demo", lua)),
    one: script(1),
    two: script(51),
  });
  await using one = launch(folder, ["--script", "one"]);
  await using two = launch(folder, ["--script", "two"]);
  await Promise.all([one.waitFor(/A50\] has F9/), two.waitFor(/A100\] has F9/)]);
  assert.equal(folder.read("profiles/keybinds/Default.otml").match(/F9/g).length, 200);
});

Deno.test("profile names are safe as file names on every platform", () => {
  const names = ["a/b", "..", "CON", "nul.txt", "Knight", "knight", "dot.", "é", "e\u0301"];
  using folder = scratch();
  {
    using host = demo("", { profiles: folder.path });
    for (const name of names) host.parts.keybinds.store.create(name);
  }
  const files = namesIn(folder.at("keybinds"));
  assert.equal(new Set(files.map((file) => file.normalize().toLowerCase())).size, names.length);
  for (const file of files) assert.doesNotMatch(file, /^(?:con|nul)\.|^\./i);
  using host = demo("", { profiles: folder.path });
  assert.deepEqual(host.parts.keybinds.store.all.map(({ name }) => name), ["Default", ...names]);
});
