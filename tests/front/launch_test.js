/** The command line gives the same answers from its bundle as from its files. */
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { bundleOf } from "../../core/front/launch/bundler.ts";
import { Program } from "../../core/front/launch/program.ts";
import { StoredBundle } from "../../core/front/launch/stored_bundle.ts";
import { execute, moduleFiles, namesIn, ROOT, scratch, START, within } from "../support.js";

const SCRIPT = "lua print(('ä'):rep(2), json.encode({ 1 }))\nscreenshot shot.png\n";

/** A copy of othost, which may be edited, with a cache of its own. */
function installed() {
  const folder = scratch(within("modules", moduleFiles("demo", "print('loaded')")));
  for (const name of ["core", "main.ts", "deno.json", "deno.lock"]) {
    cpSync(join(ROOT, name), folder.at("othost", name), { recursive: true });
  }
  const run = async (args, input) => {
    const start = [...START.slice(0, -1), folder.at("othost", "main.ts"), ...args];
    const env = { OTHOST_CACHE: folder.at("cache") };
    const { code, out, err } = await execute(Deno.execPath(), start, {
      cwd: folder.path,
      env,
      input,
    });
    return { code, out, err };
  };
  const bundles = () =>
    namesIn(folder.at("cache"), ".cache").filter((name) => /^program/.test(name));
  return { ...folder, run, bundles };
}

Deno.test("the second start makes the bundle, and an edit or damage is a miss", async () => {
  using othost = installed();
  const play = () => othost.run(["--script", "-"], SCRIPT);
  const expected = { code: 0, out: "loaded\nää\t[1]\n", err: "" };
  assert.deepEqual(await play(), expected);
  assert.deepEqual(othost.bundles(), []);
  assert.deepEqual(await play(), expected);
  const file = othost.at("cache", `${othost.bundles()[0]}.cache`);
  const made = Deno.readFileSync(file);
  assert.deepEqual(await play(), expected);
  assert.equal(Deno.statSync(file).size, made.length);
  assert.deepEqual(namesIn(othost.at("cache"), ".wanted"), []);

  const marked = made.slice();
  const text = new TextDecoder("latin1").decode(made);
  marked.set(new TextEncoder().encode("OTHOST"), text.indexOf("othost runs OTClient-style"));
  Deno.writeFileSync(file, marked);
  assert.match((await othost.run(["--help"])).out, /^othost runs/);

  Deno.writeFileSync(file, made);
  const options = "othost/core/front/cli/options.ts";
  othost.write(options, othost.read(options).replace("othost runs", "OTHOST RUNS"));
  assert.match((await othost.run(["--help"])).out, /^OTHOST RUNS/);
  assert.match((await othost.run(["--help"])).out, /^OTHOST RUNS/);
});

Deno.test("a bundled file runs once: at its first use, or at once if it is there for its effects", () => {
  using folder = scratch({
    "main.ts": `import "./effect.ts";
      import { answer } from "./late.ts";
      export { ran } from "./ran.ts";
      export const ask = () => answer;`,
    "ran.ts": "export const ran: string[] = [];",
    "effect.ts": 'import { ran } from "./ran.ts"; ran.push("effect");',
    "late.ts": 'import { ran } from "./ran.ts"; ran.push("late"); export const answer = 42;',
  });
  const { ran, ask } = new Program(bundleOf(folder.at("main.ts"))).load(0);
  assert.deepEqual(ran, ["effect"]);
  assert.deepEqual([ask(), ask()], [42, 42]);
  assert.deepEqual(ran, ["effect", "late"]);
});

Deno.test("a bundled file that is first used on a full stack works afterwards", () => {
  using folder = scratch({
    "main.ts": 'import { depth } from "./late.ts"; export const ask = () => depth;',
    "late.ts":
      "const dig = (n: number): number => n && 1 + dig(n - 1); export const depth = dig(500);",
  });
  const { ask } = new Program(bundleOf(folder.at("main.ts"))).load(0);
  const askAtTheBottom = () => {
    try {
      return askAtTheBottom();
    } catch {
      return ask();
    }
  };
  assert.equal(askAtTheBottom(), 500);
});

Deno.test("a bundle that cannot be put in its place leaves nothing behind", () => {
  using cache = scratch();
  const stored = new StoredBundle(cache.path, "main.ts");
  const bundle = { source: "[]", stamps: {}, uses: [] };
  stored.write(bundle);
  const [name] = namesIn(cache.path);
  Deno.removeSync(cache.at(name));
  cache.write(`${name}/in_the_way`, "");
  stored.write(bundle);
  assert.deepEqual(namesIn(cache.path), [name]);
});
