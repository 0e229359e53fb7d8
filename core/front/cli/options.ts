import { cacheFolder } from "../../base/cache_folder.ts";
import { parseFlags } from "../../base/flags.ts";
import { parseLimits } from "../../base/limits.ts";
import { CommandError } from "../../base/problems/errors.ts";
import { kindOnDisk } from "../../base/storage/disk_entry.ts";
import { isSamePath } from "../../base/storage/disk_paths.ts";
import { alignColumns } from "../../base/text/table.ts";
import { typedPath } from "../../base/typed_path.ts";
import type { HostOptions } from "../../host/options.ts";
import { KEY_FLAGS } from "../../keybinds/commands/console.ts";
import { KEYS_USAGE } from "../../keybinds/commands/keys.ts";
import { PROFILE_USAGE } from "../../keybinds/commands/profile.ts";
import { printEntry, printLine } from "../terminal/output.ts";

const OPTIONS = {
  ...KEY_FLAGS,
  modules: { type: "string", multiple: true },
  profiles: { type: "string" },
  client: { type: "string" },
  server: { type: "string", multiple: true },
  bot: { type: "string" },
  connect: { type: "string" },
  listen: { type: "string" },
  secret: { type: "string" },
  port: { type: "string" },
  "no-page": { type: "boolean" },
  script: { type: "string" },
  filter: { type: "string", multiple: true },
  watch: { type: "boolean" },
  coverage: { type: "string" },
  junit: { type: "string" },
  update: { type: "boolean" },
  encoding: { type: "string" },
  "global-keys": { type: "boolean" },
  // Only bin/othost.js passes this one.
  "global-keys-link": { type: "string" },
  limit: { type: "string", multiple: true },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

function section(title: string, rows: string[][]): string[] {
  return ["", title, ...alignColumns(rows).map((line) => `  ${line}`)];
}

export const HELP = [
  "othost runs OTClient-style Lua modules, with their keys and windows.",
  "",
  "Usage: othost [command] [options]     (in a checkout: deno task start [command] [options])",
  ...section("Commands:", [
    ["run", "load the modules and take keys (the default)"],
    ["new NAME", "write a module with a window, a keybind and a test"],
    ["test [DIR]", "run the *_test.lua and *_spec.lua files"],
    ["check [DIR]", "load and unload the modules, and report what is wrong"],
    ["debug", "speak the Debug Adapter Protocol on standard input and output"],
    ["survey DIR", "boot an OTClient checkout, and report on each of its modules"],
    ["serve", "run the modules' server-scripts for several hosts"],
    ...KEYS_USAGE,
    ...PROFILE_USAGE,
    ["profile export NAME [FILE]", "write a profile as YAML"],
    ["profile import PATH [NAME]", "read that YAML, or an OTClient settings folder"],
  ]),
  ...section("Options:", [
    ["--modules DIR", "a folder of modules, or one module's folder; repeatable (modules/)"],
    ["--profiles DIR", "where all user state is kept (profiles/)"],
    ["--client DIR", "an OTClient checkout to boot beneath those modules"],
    ["--server PATH", "a TFS or Canary script, or a folder of them; repeatable"],
    ["--bot DIR", "a bot config, switched on in the client's game_bot"],
    ["--script FILE", "take input from a file, on a virtual clock; - is standard input"],
    ["--port N", "the port of the page (7180, or any free one), or of serve (7181)"],
    ["--no-page", "serve no page"],
    ["--connect URL", "use the server that serve printed, and not the embedded one"],
    ["--listen ADDRESS", "serve: the address to listen on (127.0.0.1)"],
    ["--secret TEXT", "serve, --connect: the shared secret (a random one, in the address)"],
    ["--encoding NAME", "the code page of files that are not Unicode (windows-1252)"],
    ["--global-keys", "also hear global keys while another program has the focus"],
    ["--limit NAME=VALUE", "change a limit of docs/security.md, as in heapBytes=1GB; repeatable"],
    ["--json", "answer in JSON"],
    ["--filter TEXT", "test: only those whose name has the text, or the Lua pattern; repeatable"],
    ["--watch", "test: run again after each save"],
    ["--coverage FILE", "test: write lcov, and print the lines that never ran"],
    ["--junit FILE", "test: also write the results as JUnit XML"],
    ["--update", "test: accept the new screenshots"],
    ["--chat on|off", "keys set, keys reset: only that chat mode"],
    ["--secondary", "keys set: the secondary key"],
    ["--replace", "keys set: take the key from the actions that have it"],
    ["--swap", "keys set: the same, and give them this action's old key"],
    ["--global, --no-global", "keys set: also hear the action's keys in other programs, or stop"],
    ["--help, --version", ""],
  ]),
  ...section("Script lines:", [
    ["down KEY, up KEY", "one physical key; modifiers are keys too"],
    ["press KEYS", "press and release, as in: press Ctrl+X Ctrl+S"],
    ["type TEXT, click ID", "text input; a click on a widget"],
    ["move X Y, wheel N", "the pointer, in the root widget's pixels; notches, down is positive"],
    ["mousedown, mouseup [BUTTON]", "left, unless right or middle is named"],
    ["screenshot FILE", "a PNG of the root widget"],
    ["wait MS", "advance the clock, with timers and auto-repeat"],
    ["lua CODE, run COMMAND", "Lua in the shared environment; a console command or macro"],
    ["login NAME[, VOCATION], logout", "game start and end"],
    ["opcode N TEXT", "an extended opcode arrives from the server"],
    ["world COMMAND", "change the game's world, as at the console"],
    ["reload [MODULE]", "reload one module, or all"],
  ]),
  "",
  "The exit status is 1 if an error was logged, 2 for a wrong call, and otherwise 0.",
];

export type Call = ReturnType<typeof parseCall>;

export function parseCall(args: string[]) {
  const { values, positionals } = parseFlags(args, OPTIONS);
  const [command = "run", ...words] = positionals;
  return { ...values, command, words };
}

export function portOf({ port }: Call, usual: number): number {
  if (port === undefined) return usual;
  if (/^\d{1,5}$/.test(port) && Number(port) <= 65_535) return Number(port);
  throw new CommandError(`A port is a number from 0 to 65535, not "${port}"`);
}

/** In a checkout that is named as the client, `modules/` is not the author's. */
function usualModules(client: string | undefined): string[] {
  const isClients = client !== undefined && isSamePath(typedPath(client), ".");
  return kindOnDisk("modules") && !isClients ? ["modules"] : [];
}

export function hostOptionsOf(call: Call): HostOptions {
  const { modules, profiles, client, server, bot, encoding, limit } = call;
  const folder = profiles === undefined ? "profiles" : typedPath(profiles);
  if (kindOnDisk(folder) === "file") {
    throw new CommandError(`${folder} is not a folder`);
  }
  return {
    modules: modules?.map(typedPath) ?? usualModules(client),
    profiles: folder,
    cache: cacheFolder(),
    client: client && typedPath(client),
    server: server?.map(typedPath),
    bot: bot && typedPath(bot),
    encoding,
    limits: parseLimits(limit),
    onPrint: printLine,
    onLog: printEntry,
  };
}
