/** Plays each folder of `cases/scripts/`, and compares what it prints. See `cases/README.md`. */
import assert from "node:assert/strict";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { CASES, namesIn, othost, read, readIfPresent, scratch, startHost } from "./support.js";

const SCRIPTS = join(CASES, "scripts");

function playInProcess(folder) {
  const present = (name) => existsSync(folder.at(name)) ? folder.at(name) : undefined;
  const host = startHost({
    modules: [folder.at("modules")],
    client: present("client"),
    server: present("server") && [present("server")],
    profiles: present("profiles"),
  });
  const lines = (readIfPresent(folder.path, "script.txt") ?? "").split("\n");
  const printed = host.play(...lines);
  host.core.stop();
  assert.equal(host.parts.log.errorCount, 0, host.log);
  return [...printed, ...host.printed].map((line) => `${line}\n`).join("");
}

async function playAsCommand(folder) {
  const { code, out, err } = await othost(folder, folder.read("args.txt").trim().split(/\s+/));
  assert.equal(code, 0, err);
  return out;
}

for (const group of namesIn(SCRIPTS)) {
  for (const name of namesIn(join(SCRIPTS, group))) {
    Deno.test(`${group}/${name}`, async () => {
      using folder = scratch();
      cpSync(join(SCRIPTS, group, name), folder.path, { recursive: true });
      const play = existsSync(folder.at("args.txt")) ? playAsCommand : playInProcess;
      assert.equal(await play(folder), read(SCRIPTS, group, name, "expected.txt"));
    });
  }
}
