/** Drives `othost debug` as an editor does, through VS Code's own test client. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { DebugClient } from "@vscode/debugadapter-testsupport";
import { eventually, scratch, START } from "../../support.js";

const EVENTS = ["initialized", "stopped", "breakpoint", "output", "exited", "terminated"];
const THREAD = { threadId: 1 };

export class Editor extends DebugClient {
  /** Every event so far. */
  events = [];
  /** All that came on standard output and standard error. */
  raw = "";
  errors = "";
  #seen = new Set();
  #process;
  #ended;

  constructor(files) {
    super("", "", "othost");
    this.folder = scratch(files);
    const { path } = this.folder;
    this.#process = spawn(Deno.execPath(), [...START, "debug"], {
      cwd: path,
      env: { ...Deno.env.toObject(), NO_COLOR: "1", INIT_CWD: path },
    });
    this.#ended = once(this.#process, "close");
    this.#process.stdin.on("error", () => {});
    this.#process.stdout.on("data", (data) => this.raw += data.toString("latin1"));
    this.#process.stderr.on("data", (data) => this.errors += data);
    this.connect(this.#process.stdout, this.#process.stdin);
    for (const name of EVENTS) this.on(name, (event) => this.events.push(event));
  }

  /** Resolves to the body of the response. */
  async ask(command, args) {
    return (await this.send(command, args)).body;
  }

  write(text) {
    this.#process.stdin.write(text);
  }

  /** The body of the oldest such event that has not been taken yet. */
  take(name) {
    return eventually(() => {
      const event = this.events.find((event) => event.event === name && !this.#seen.has(event));
      assert.ok(event, `no ${name} event\n${this.output()}${this.errors}`);
      this.#seen.add(event);
      return event.body;
    });
  }

  output(category) {
    return this.events
      .filter(({ event, body }) =>
        event === "output" && body.category === (category ?? body.category)
      )
      .map(({ body }) => body.output).join("");
  }

  /** The number of the first line of a file that holds a text. */
  lineOf(file, text) {
    const line = this.folder.read(file).split("\n").findIndex((line) => line.includes(text)) + 1;
    assert.ok(line > 0, `${file} has no ${text}`);
    return line;
  }

  /** Each breakpoint is the text of its line, or has that as `at`, or has a `line`. */
  async breakAt(file, ...wishes) {
    const breakpoints = wishes.map((wish) => {
      const { at, ...rest } = typeof wish === "string" ? { at: wish } : wish;
      return at ? { line: this.lineOf(file, at), ...rest } : rest;
    });
    const source = { path: this.folder.at(file) };
    return (await this.ask("setBreakpoints", { source, breakpoints })).breakpoints;
  }

  /** In VS Code's order. */
  async begin(launch, configure = () => {}) {
    await this.initializeRequest();
    const launching = this.ask("launch", { modules: ["modules"], ...launch });
    await this.take("initialized");
    await configure();
    await this.ask("configurationDone");
    await launching;
  }

  /** Waits for the next stop. `code` is the text of its line. */
  async stopped() {
    const event = await this.take("stopped");
    const { stackFrames: frames } = await this.ask("stackTrace", THREAD);
    this.frames = frames;
    const [{ source, line }] = frames;
    const lines = source?.path ? Deno.readTextFileSync(source.path).split("\n") : [];
    return { ...event, frames, code: lines[line - 1]?.trim() };
  }

  async go(command = "continue") {
    await this.ask(command, THREAD);
    return this.stopped();
  }

  /** Resolves once the host has done what it was doing, such as starting, and waits for events. */
  async untilIdle() {
    for (let isBusy = true; isBusy;) {
      const { frames } = await this.go("pause");
      isBusy = frames[0].name !== "(no Lua is running)";
      await this.ask("continue", THREAD);
    }
  }

  /** Makes each step, and gives the text of the lines at which they end. */
  async walk(...commands) {
    const lines = [];
    for (const command of commands) lines.push((await this.go(command)).code);
    return lines;
  }

  /** Resolves to the exit status of what was launched. */
  async finish() {
    await this.ask("continue", THREAD);
    return this.exitCode();
  }

  async exitCode() {
    const { exitCode } = await this.take("exited");
    await this.take("terminated");
    assert.deepEqual(this.events.filter((e) => e.event === "stopped" && !this.#seen.has(e)), []);
    return exitCode;
  }

  async valueOf(expression, depth = 0) {
    return (await this.ask("evaluate", { expression, frameId: this.frames[depth].id })).result;
  }

  /** The variables of a scope, or of a value, by name. */
  async unfold({ variablesReference }, more) {
    const { variables } = await this.ask("variables", { variablesReference, ...more });
    return Object.fromEntries(variables.map((variable) => [variable.name, variable]));
  }

  async scope(name, depth = 0) {
    const { scopes } = await this.ask("scopes", { frameId: this.frames[depth].id });
    return scopes.find((scope) => scope.name === name);
  }

  /** Closes its input, and resolves to the status of the process. */
  async hangUp() {
    this.#process.stdin.end();
    return (await this.#ended)[0];
  }

  async [Symbol.asyncDispose]() {
    const timer = setTimeout(() => this.#process.kill("SIGKILL"), 30_000);
    await this.hangUp();
    clearTimeout(timer);
    this.folder[Symbol.dispose]();
  }
}

export function valuesOf(variables) {
  return Object.fromEntries(Object.values(variables).map(({ name, value }) => [name, value]));
}
