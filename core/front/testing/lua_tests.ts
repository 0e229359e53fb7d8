/** Runs the tests that are written in Lua beside a module. */
import { AssertionError } from "node:assert";
import { messageOf, ProblemError } from "../../base/problems/errors.ts";
import { DiskFolder } from "../../base/storage/disk_folder.ts";
import { walk } from "../../base/storage/folder.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import { nearest } from "../../base/text/suggest.ts";
import type { HostCore } from "../../host/host_core.ts";
import { LUA_TEST_FILE } from "../../loader/module_runner.ts";
import { luaToPlain, plainToLua } from "../../lua/bridge/plain_values.ts";
import { LuaTable } from "../../lua/table.ts";
import type { LuaValue } from "../../lua/values.ts";
import { requireWidget } from "../../widgets/find.ts";
import support from "./lua_tests.lua" with { type: "text" };
import { started, TestHost, type TestHostOptions } from "./test_host.ts";

/** What `host.NAME(…)` can be in Lua, besides `widget` and `printed`. */
// deno-fmt-ignore
const ACTIONS = [
  "press", "hold", "keyDown", "keyUp", "type", "click", "wait", "run", "login", "logout", "reload",
  "snapshot", "move", "mouseDown", "mouseUp", "wheel", "hover", "rightClick", "doubleClick", "drag",
] as const;

/** One host, with one test file read into it. */
class LuaTestRun implements Disposable {
  readonly #host: TestHost;
  readonly #tests = new LuaTable();
  readonly #resume: LuaValue;
  #core!: HostCore;

  constructor(options: TestHostOptions, file: string) {
    this.#host = started(new TestHost(options, (core) => this.#core = core), options);
    const { vm, sources, loader, mounts, callers: { consoleOwner } } = this.#core.parts;
    const path = mounts.pathsOf([file])[0];
    const module = loader.all.find(({ manifest }) => path?.startsWith(`${manifest.directory}/`));
    if (!module) throw new Error(`${file} is not in a module's folder`);
    if (!module.isLoaded) this.#host.run(`load ${module.name}`);
    const environment = new LuaTable();
    environment.metatable = LuaTable.of({ __index: module.environment });
    [this.#resume] = vm.call(vm.compileShared("=[othost]/lua_tests.lua", support), [
      environment,
      this.#tests,
    ]);
    vm.call(
      vm.compile(bytesOf(sources.readText(path)), bytesOf(`@${path}`), consoleOwner, environment),
    );
  }

  get names(): string[] {
    return this.#tests.items().map((test) => textOf(String((test as LuaTable).get(1))));
  }

  run(index: number): void {
    const { vm } = this.#core.parts;
    const thread = (this.#tests.get(index + 1) as LuaTable).get(2);
    for (let answer: LuaValue[] = [];;) {
      const [isDone, action, ...args] = vm.call(this.#resume, [thread, ...answer]);
      this.#host.wait(0);
      if (isDone) return;
      try {
        answer = [true, this.#perform(String(action), args.map((arg) => luaToPlain(vm, arg)))];
      } catch (error) {
        answer = [false, bytesOf(messageOf(error))];
      }
    }
  }

  [Symbol.dispose](): void {
    this.#host.dispose();
  }

  #perform(action: string, args: unknown[]): LuaValue {
    const { vm, bridge } = this.#core.parts;
    if (action === "widget") {
      return bridge.wrap(requireWidget(this.#core.parts.ui, String(args[0])));
    }
    if (action === "printed") return plainToLua(vm, this.#host.printed);
    const known = ACTIONS.find((name) => name === action);
    if (known) return plainToLua(vm, Reflect.apply(this.#host[known], this.#host, args));
    throw new ProblemError(`there is no host.${action}`, {
      suggestion: nearest(action, [...ACTIONS, "widget", "printed"]),
    });
  }
}

/**
 * Registers each `*_test.lua` under a folder with `Deno.test`. Every test gets a fresh host.
 *
 * @param folder One module's folder, or a folder of them.
 * @param options Its `modules` are loaded too.
 */
export function luaTests(folder: string, options: TestHostOptions = {}): void {
  const disk = new DiskFolder(folder);
  const files = walk(disk, "").filter((path) => LUA_TEST_FILE.test(path));
  if (files.length === 0) throw new Error(`There is no *_test.lua file in ${folder}`);
  for (const file of files) {
    const open = () =>
      new LuaTestRun(
        { ...options, modules: [folder, ...options.modules ?? []] },
        `${disk.root}/${file}`,
      );
    Deno.test(file, async (context) => {
      const names = plainly(() => {
        using run = open();
        return run.names;
      });
      if (names.length === 0) {
        throw new AssertionError({ message: `${file} has no test(name, body)` });
      }
      for (const [index, name] of names.entries()) {
        await context.step(name, () =>
          plainly(() => {
            using run = open();
            run.run(index);
          }));
      }
    });
  }
}

/** The Lua file and line say all. The host's own stack would bury them. */
function plainly<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const cause = error instanceof SuppressedError ? error.suppressed : error;
    const failure = new Error(messageOf(cause));
    throw Object.assign(failure, { stack: failure.message });
  }
}
