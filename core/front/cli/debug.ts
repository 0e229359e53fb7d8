/** `debug`, and what its `launch` can run: a script, Lua tests, or a host with its page. */
import { environment } from "../../base/environment.ts";
import { CommandError, systemCauseOf } from "../../base/problems/errors.ts";
import { formatEntry } from "../../base/problems/log.ts";
import { kindOnDisk } from "../../base/storage/disk_entry.ts";
import { typedPath } from "../../base/typed_path.ts";
import { HostCore } from "../../host/host_core.ts";
import type { HostOptions, Watching } from "../../host/options.ts";
import { watchModules, watchProfiles } from "../../host/watch.ts";
import type { LaunchArguments, Print, Program } from "../debug/launch.ts";
import { Session } from "../debug/session.ts";
import { findTestFiles } from "../lua_tests/find.ts";
import { closingLines, type Line } from "../lua_tests/report.ts";
import { PageServer } from "../web/server.ts";
import { type Call, hostOptionsOf, parseCall, portOf } from "./options.ts";
import { openScript } from "./script.ts";
import { havePassed, runFile, searchOf } from "./test.ts";

const NOT_UNDER_DEBUGGER = ["connect", "global-keys", "watch", "coverage", "junit"] as const;

function enter(folder: string): void {
  try {
    Deno.chdir(typedPath(folder));
  } catch (error) {
    throw new CommandError(`Cannot work in ${folder}: ${systemCauseOf(error)}`);
  }
  if (environment("INIT_CWD")) Deno.env.delete("INIT_CWD");
}

/** What `launch` names comes before the options of `othost debug` itself. */
function callOf(usual: Call, { modules, client, profiles, script, args = [] }: LaunchArguments) {
  const more = parseCall(["debug", ...args]);
  if (more.words.length > 0) throw new CommandError(`Unexpected "${more.words[0]}" in args`);
  const call: Call = { ...usual, ...more };
  const refused = NOT_UNDER_DEBUGGER.find((name) => Object.hasOwn(call, name));
  if (refused) throw new CommandError(`--${refused} cannot be used under the debugger`);
  return {
    ...call,
    modules: modules ?? call.modules,
    client: client || call.client,
    profiles: profiles || call.profiles,
    script: script || call.script,
  };
}

function scripted(path: string, options: HostOptions): Program {
  if (path === "-") throw new CommandError("Standard input is the editor's: name a script file");
  const play = openScript(typedPath(path));
  const core = new HostCore({ ...options, clock: "virtual" });
  return {
    async run() {
      try {
        core.start();
        await play(core);
      } finally {
        core.stop();
      }
      return core.parts.log.errorCount === 0;
    },
    stop: () => core.stop(),
  };
}

function tested(call: Call, path: string, onVm: Watching["onVm"], print: Print): Program {
  const search = searchOf({ ...call, words: [path] });
  const options = { ...search.options, onVm, fresh: true };
  const found = findTestFiles({ ...search, options });
  if (found.length === 0) {
    throw new CommandError(`There is no *_test.lua or *_spec.lua file in ${path}`);
  }
  const show = (lines: readonly Line[]) => {
    for (const { text } of lines) print("stdout", text);
  };
  return {
    run() {
      const startedAt = performance.now();
      const files = found.flatMap((testFile) => runFile(testFile, call, show) ?? []);
      show(closingLines(files, performance.now() - startedAt));
      return Promise.resolve(havePassed(files));
    },
    // A test's host stores nothing.
    stop() {},
  };
}

function interactive(call: Call, options: HostOptions, print: Print): Program {
  const core = new HostCore({
    ...options,
    onPrint(line) {
      print("stdout", line);
      page?.feed.addLine("print", line);
    },
  });
  const page: PageServer | undefined = call["no-page"]
    ? undefined
    : new PageServer(core, portOf(call, 0));
  return {
    async run() {
      if (page) print("console", `Page: ${page.address}`);
      core.start();
      using _modules = watchModules(core.parts, options);
      using _profiles = watchProfiles(core, options);
      // Only the editor ends it.
      return await new Promise<boolean>(() => {});
    },
    stop: () => core.stop(),
  };
}

function namesTests(path: string): boolean {
  return /\.lua$/i.test(path) || kindOnDisk(typedPath(path)) === "directory";
}

function prepare(
  usual: Call,
  launch: LaunchArguments,
  onVm: Watching["onVm"],
  print: Print,
): Program {
  if (launch.cwd) enter(launch.cwd);
  const call = callOf(usual, launch);
  const { script } = call;
  if (script && namesTests(script)) return tested(call, script, onVm, print);
  const options: HostOptions & Watching = {
    ...hostOptionsOf(call),
    onVm,
    onPrint: (line) => print("stdout", line),
    onLog: (entry) => print(entry.level === "info" ? "console" : "stderr", formatEntry(entry)),
  };
  return script ? scripted(script, options) : interactive(call, options, print);
}

/** It never resolves: the session ends the process, which may be in the middle of a call to Lua. */
export function debug(call: Call): Promise<boolean> {
  if (call.words.length > 0) throw new CommandError(`Unexpected "${call.words[0]}" after debug`);
  new Session((...args) => prepare(call, ...args));
  return new Promise(() => {});
}
