import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { delimiter, dirname, join, sep } from "node:path";
import { PNG } from "pngjs";
import { runScriptLine } from "../core/front/cli/script.ts";
import { formatEntry } from "../core/base/problems/log.ts";
import { HostCore } from "../core/host/host_core.ts";
import { findWidget, requireWidget } from "../core/widgets/find.ts";

export const ROOT = dirname(import.meta.dirname);
export const CASES = join(ROOT, "tests", "cases");
export const IS_WINDOWS = Deno.build.os === "windows";
/** How long a test waits for what must come. Only one that fails waits it out, so it is ample. */
export const PATIENCE_SECONDS = 90;
/** The run limit of a test that sets none. The product's own is too near on a slow machine. */
const AMPLE_RUN_MILLISECONDS = 20_000;

export function read(...path) {
  return Deno.readTextFileSync(join(...path));
}

export function readIfPresent(...path) {
  try {
    return read(...path);
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
}

export function namesIn(directory, extension = "") {
  return [...Deno.readDirSync(directory)].map(({ name }) => name)
    .filter((name) => name.endsWith(extension)).sort()
    .map((name) => name.slice(0, name.length - extension.length));
}

/** A folder that is deleted at the end of the `using` block. */
export function scratch(files = {}) {
  const path = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "othost-" }));
  const folder = {
    path,
    at: (...parts) => join(path, ...parts),
    read: (name) => read(path, name),
    /** The text, with the paths in this folder made relative and written with `/`. */
    shorten(text) {
      const inside = new RegExp(`${RegExp.escape(path + sep)}(\\S*)`, "g");
      return text.replace(inside, (_, rest) => rest.replaceAll(sep, "/"));
    },
    write(name, content) {
      Deno.mkdirSync(dirname(join(path, name)), { recursive: true });
      const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
      Deno.writeFileSync(join(path, name), bytes);
    },
    /** As `write`, but a process that watches the folder never finds the file half written. */
    save(name, content) {
      using aside = scratch({ file: content });
      Deno.mkdirSync(dirname(join(path, name)), { recursive: true });
      Deno.renameSync(aside.at("file"), join(path, name));
    },
    [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }),
  };
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}

/** Windows lets only some users make links, and Wine says that it has made one and makes none. */
export function canMakeLinks() {
  if (!IS_WINDOWS) return true;
  using folder = scratch();
  try {
    Deno.symlinkSync(folder.path, folder.at("link"));
    return Deno.lstatSync(folder.at("link")).isSymlink;
  } catch {
    return false;
  }
}

/** The files of a sandboxed module that loads by itself. */
export function moduleFiles(name, lua, fields = "", files = {}) {
  return {
    [`${name}/${name}.otmod`]: `Module\n  name: ${name}\n  sandboxed: true\n  autoload: true\n` +
      `  scripts: [ ${name} ]\n${fields}`,
    [`${name}/${name}.lua`]: lua,
    ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`${name}/${file}`, text])),
  };
}

/** The same files under a directory. */
export function within(directory, files) {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`${directory}/${path}`, text]),
  );
}

/** A PNG file. `colorAt(x, y)` gives red, green, blue and alpha. */
export function png(width, height, colorAt) {
  const pixels = Array.from(
    { length: width * height },
    (_, i) => colorAt(i % width, Math.floor(i / width)),
  );
  return PNG.sync.write({ width, height, data: Buffer.from(pixels.flat()) });
}

/** A started host on a virtual clock, with what it prints and logs. */
export function startHost(options = {}) {
  const printed = [];
  const logged = [];
  const core = new HostCore({
    clock: "virtual",
    onPrint: (line) => printed.push(line),
    onLog: (entry) => logged.push(formatEntry(entry)),
    ...options,
    limits: { runMilliseconds: AMPLE_RUN_MILLISECONDS, ...options.limits },
  });
  core.start();
  return {
    core,
    parts: core.parts,
    printed,
    findWidget: (path) => findWidget(core.parts.ui, path),
    requireWidget: (path) => requireWidget(core.parts.ui, path),
    /** Runs script lines, and returns what has been printed since the last call. */
    play(...lines) {
      lines.forEach((line, i) => runScriptLine(core, line, "script", i + 1));
      return printed.splice(0);
    },
    get log() {
      return logged.join("\n");
    },
    assertClean() {
      assert.deepEqual(logged.filter((line) => /^(?:error|warning)/.test(line)), []);
    },
    [Symbol.dispose]: () => core.stop(),
  };
}

/** A host with one module, `demo`. In it, `say(text, result)` makes a callback that prints. */
export function demo(lua, { fields, files, ...options } = {}) {
  const say =
    "local function say(text, result) return function() print(text) return result end end ";
  return startHost({ sources: moduleFiles("demo", say + lua, fields, files), ...options });
}

/** The arguments for Deno that `deno task start` has, from any folder. */
export const START = [
  "run",
  "--quiet",
  ...JSON.parse(read(ROOT, "deno.json")).tasks.start.split(" ").filter((word) =>
    word.startsWith("--")
  ),
  join(ROOT, "main.ts"),
];

export async function execute(program, args, { input = "", ...options } = {}) {
  const child = new Deno.Command(program, {
    args,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
    ...options,
    env: { NO_COLOR: "1", INIT_CWD: options.cwd ?? ROOT, ...options.env },
  }).spawn();
  const writing = new Blob([input]).stream().pipeTo(child.stdin).catch(() => {});
  const { code, stdout, stderr } = await child.output();
  await writing;
  const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  return { code, out, err, bytes: stdout };
}

/** Runs a line as a user would type it, in `sh` or in `cmd`. */
export function inShell(line, cwd) {
  if (!IS_WINDOWS) return execute("sh", ["-c", line], { cwd });
  return execute("cmd", ["/d", "/s", "/c", `"${line}"`], { cwd, windowsRawArguments: true });
}

/** Runs the command line in a folder, which holds its `modules/` and `profiles/`. */
export function othost(folder, args, input) {
  return execute(Deno.execPath(), [...START, ...args], { cwd: folder.path, input });
}

/** Starts the command line in a folder, and leaves it running until the end of the block. */
export function launch(folder, args, command = [Deno.execPath(), ...START]) {
  const child = new Deno.Command(command[0], {
    args: [...command.slice(1), ...args],
    cwd: folder.path,
    env: { NO_COLOR: "1", INIT_CWD: folder.path },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const input = child.stdin.getWriter();
  const collect = async (stream) => {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) running.output += text;
  };
  const ended = Promise.all([child.status, collect(child.stdout), collect(child.stderr)]);
  const running = {
    /** Both streams. Each keeps its order, but a line of one may come anywhere among the other's. */
    output: "",
    send: (text) => input.write(new TextEncoder().encode(text)),
    waitFor: (pattern, seconds) =>
      eventually(
        () => pattern.exec(running.output) ?? assert.match(running.output, pattern),
        seconds,
      ),
    /** Resolves to the exit status. */
    async stop(signal = "SIGTERM") {
      try {
        child.kill(signal);
      } catch {
        // It has ended already.
      }
      await input.close().catch(() => {});
      return (await ended)[0].code;
    },
    /** On Windows no signal can be sent, so there the process is only killed. */
    async assertCleanStop() {
      const code = await running.stop();
      if (!IS_WINDOWS) assert.equal(code, 0, running.output);
    },
    [Symbol.asyncDispose]: () => running.stop(),
  };
  return running;
}

/** The path of the first of these programs that is installed. Under CI, one must be. */
export function findProgram(...names) {
  const ending = IS_WINDOWS ? ".exe" : "";
  const found = names.flatMap((name) =>
    Deno.env.get("PATH").split(delimiter).map((dir) => join(dir, name + ending))
  )
    .find((path) => {
      try {
        return Deno.statSync(path).isFile;
      } catch {
        return false;
      }
    });
  if (!found && Deno.env.get("OTHOST_REQUIRE_TOOLS")) {
    throw new Error(`${names[0]} is not installed`);
  }
  return found;
}

/** Polls until `check` stops throwing, and gives its last error if it never does. */
export async function eventually(check, seconds = PATIENCE_SECONDS) {
  for (const deadline = Date.now() + seconds * 1000;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
  }
}
