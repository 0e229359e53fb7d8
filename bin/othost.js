#!/usr/bin/env node
// @ts-check
// The command that npm installs. It runs on Node, so it is JavaScript: it only starts Deno.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const home = dirname(dirname(fileURLToPath(import.meta.url)));
const config = join(home, "deno.json");
const args = process.argv.slice(2);

/** npm's own wrapper does not pass signals on, so the program is run directly. */
function findDeno() {
  try {
    const wrapper = createRequire(import.meta.url).resolve("deno/bin.cjs");
    const program = join(dirname(wrapper), process.platform === "win32" ? "deno.exe" : "deno");
    // Where install scripts are turned off, the wrapper's first run puts the program in place.
    if (!existsSync(program)) spawnSync(process.execPath, [wrapper, "--version"]);
    return existsSync(program) ? program : "deno";
  } catch {
    return "deno";
  }
}

const reachesOut = args.some((arg) => /^--(?:connect|listen)(?:=|$)/.test(arg));
const flags = String(JSON.parse(readFileSync(config, "utf8")).tasks.start).split(" ")
  .filter((word) => word.startsWith("--"))
  .map((flag) => reachesOut && flag.startsWith("--allow-net") ? "--allow-net" : flag);
const deno = findDeno();
const run = ["run", "--quiet", "--config", config];
if (args.includes("--global-keys")) {
  const { openListenerLink } = await import("./listener_link.js");
  const link = await openListenerLink(deno, [
    ...run,
    "--allow-ffi",
    "--allow-env=DISPLAY,WAYLAND_DISPLAY,XDG_SESSION_TYPE",
    join(home, "core", "front", "global_keys", "listener", "main.ts"),
  ]);
  args.unshift(`--global-keys-link=${link}`);
}
const child = spawn(
  deno,
  [...run, ...flags, join(home, "main.ts"), ...args],
  { stdio: "inherit", env: { ...process.env, INIT_CWD: process.cwd() } },
);
for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"])) {
  process.on(signal, () => {
    // On Windows the console tells the child itself, and `kill` would end it before it saves.
    if (process.platform !== "win32") child.kill(signal);
  });
}
child.on("error", ({ message }) => {
  console.error(`error: othost cannot start Deno (${message}). Run: npm install deno`);
  process.exit(1);
});
child.on("exit", (code) => process.exit(code ?? 1));
