import assert from "node:assert/strict";
import { execute, findProgram, moduleFiles, read, startHost } from "../support.js";
import { generate } from "./program_generator.js";

const LUAJIT = findProgram("luajit");
const SEEDS = Number(Deno.env.get("OTHOST_SEEDS") ?? 8);

async function both(source) {
  const theirs = await execute(LUAJIT, ["-joff", "-"], { input: source });
  assert.equal(theirs.err, "");
  using host = startHost({
    sources: moduleFiles("program", source),
    limits: { runMilliseconds: 60_000 },
  });
  host.assertClean();
  return { ours: host.printed, theirs: theirs.out.split("\n").slice(0, -1) };
}

for (let seed = 1; seed <= SEEDS; seed++) {
  Deno.test(
    `generated program ${seed} prints what LuaJIT prints`,
    { ignore: !LUAJIT },
    async () => {
      const statements = 2000;
      const program = generate(seed, statements);
      const { ours, theirs } = await both(program.join("\n"));
      assert.equal(theirs.length, statements);
      const differences = program.slice(-statements)
        .flatMap((code, i) =>
          ours[i] === theirs[i] ? [] : `${code}\n  ours   ${ours[i]}\n  LuaJIT ${theirs[i]}`
        );
      assert.equal(differences.slice(0, 8).join("\n"), "");
    },
  );
}

Deno.test("the written program prints what LuaJIT prints", { ignore: !LUAJIT }, async () => {
  const { ours, theirs } = await both(read(import.meta.dirname, "semantics.lua"));
  assert.ok(theirs.length > 50);
  assert.deepEqual(ours, theirs);
});
