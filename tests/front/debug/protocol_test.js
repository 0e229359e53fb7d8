import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { framed, FrameReader } from "../../../core/front/debug/framing.ts";
import { moduleFiles, within } from "../../support.js";
import { Editor } from "./editor.js";

const LUA = "modules/demo/demo.lua";
const FILES = {
  ...within("modules", moduleFiles("demo", "print('żółw')\n\nio.write('raw\\n')\nprint('last')")),
  "empty.txt": "",
};

Deno.test("a message may arrive in pieces, or with others", () => {
  const bytes = new TextEncoder().encode(framed({ a: "é" }) + framed({ b: 2 }));
  for (let cut = 0; cut <= bytes.length; cut++) {
    const reader = new FrameReader();
    const bodies = [...reader.add(bytes.subarray(0, cut)), ...reader.add(bytes.subarray(cut))];
    assert.deepEqual(bodies, ['{"a":"é"}', '{"b":2}']);
  }
});

Deno.test("VS Code's test client hits a breakpoint, and only messages are written", async () => {
  await using editor = new Editor(FILES);
  editor.defaultTimeout = 60_000;
  const location = { path: editor.folder.at(LUA), line: 4 };
  await editor.hitBreakpoint({ modules: ["modules"], script: "empty.txt" }, location);
  await editor.take("stopped");
  assert.deepEqual(await editor.ask("threads"), { threads: [{ id: 1, name: "Lua" }] });
  assert.equal(await editor.finish(), 0);
  assert.equal(editor.output("stdout"), "żółw\nraw\nlast\n");
  await editor.disconnectRequest();
  assert.equal(await editor.hangUp(), 0);
  assert.equal(editor.errors, "");

  const bodies = new FrameReader().add(Uint8Array.from(editor.raw, (byte) => byte.charCodeAt(0)));
  const messages = bodies.map((body) => JSON.parse(body));
  const rewritten = new TextEncoder().encode(messages.map(framed).join(""));
  assert.equal(String.fromCharCode(...rewritten), editor.raw);
  assert.deepEqual(messages.map(({ seq }) => seq), messages.map((_, i) => i + 1));
  const names = messages.map(({ command, event }) => command ?? event);
  assert.deepEqual(names.slice(0, 2), ["initialize", "initialized"]);
  assert.deepEqual(names.slice(-3), ["exited", "terminated", "disconnect"]);
  assert.ok(names.indexOf("configurationDone") < names.indexOf("output"));
});

Deno.test("launch may come last, lines may count from 0, and paths may be URIs", async () => {
  await using editor = new Editor(FILES);
  await editor.initializeRequest({
    adapterID: "othost",
    linesStartAt1: false,
    columnsStartAt1: false,
    pathFormat: "uri",
  });
  const source = { path: pathToFileURL(editor.folder.at(LUA)).href };
  const { breakpoints } = await editor.ask("setBreakpoints", {
    source,
    breakpoints: [{ line: 1 }],
  });
  assert.deepEqual([breakpoints[0].verified, breakpoints[0].line], [true, 2]);
  const locations = await editor.ask("breakpointLocations", { source, line: 0, endLine: 2 });
  assert.deepEqual(locations.breakpoints, [{ line: 0 }, { line: 2 }]);
  await editor.ask("configurationDone");
  await editor.ask("launch", { script: "empty.txt" });
  assert.deepEqual((await editor.take("stopped")).hitBreakpointIds, [breakpoints[0].id]);
  const [frame] = (await editor.ask("stackTrace", { threadId: 1 })).stackFrames;
  assert.deepEqual([frame.source.path, frame.line, frame.column], [source.path, 2, 0]);
  // An editor that goes away while it is stopped leaves no process behind.
  assert.equal(await editor.hangUp(), 0);
  assert.equal(editor.output("stdout"), "żółw\n");
});

Deno.test("a bad request is refused with its cause, and the session goes on", async () => {
  await using editor = new Editor({ ...FILES, "bad.txt": "lua print(1)\npres F1" });
  const refuses = (command, args, cause) => assert.rejects(editor.ask(command, args), cause);
  await refuses("threads", {}, /"initialize" must come before "threads"/);
  await editor.initializeRequest();
  editor.write("Content-Length: 3\r\n\r\n{{{Content-Length: 4\r\n\r\nnullNo: length\r\n\r\n");
  await refuses("initialize", {}, /already/);
  await refuses("stepBack", { threadId: 1 }, /"stepBack" is not supported/);
  await refuses("constructor", {}, /not supported/);
  await refuses("next", { threadId: 1 }, /notStopped/);
  await refuses("pause", { threadId: 1 }, /Nothing is running/);
  await refuses("setBreakpoints", {}, /"source" must be an object, but it is missing/);
  await refuses(
    "setBreakpoints",
    { source: { path: "a" }, breakpoints: [{ line: "1" }] },
    /"line"/,
  );
  await refuses("launch", { modules: "modules" }, /"modules" must be a list of strings/);
  await refuses("launch", { modules: ["nowhere"] }, /There is no modules folder/);
  await refuses("launch", { script: "nothing.txt" }, /Cannot read the script/);
  await refuses("launch", { script: "no_test.lua" }, /There is no file or folder/);
  await refuses("launch", { client: "modules" }, /is not an OTClient checkout/);
  await refuses("launch", { args: ["--limt"] }, /Unknown option --limt/);
  await refuses("launch", { script: "-" }, /Standard input is the editor's/);
  assert.equal(editor.output().match(/This is not a request/g).length, 3);

  await editor.ask("launch", { script: "bad.txt", stopOnEntry: true });
  await refuses("launch", { script: "bad.txt" }, /only once/);
  await editor.ask("configurationDone");
  const { reason, code, frames: [{ id }] } = await editor.stopped();
  assert.deepEqual([reason, code], ["entry", "print('żółw')"]);
  await refuses("stackTrace", { threadId: 7 }, /There is no thread 7/);
  await refuses("variables", { variablesReference: 99 }, /unknown/);
  await refuses("exceptionInfo", { threadId: 1 }, /not stopped at an error/);
  await editor.go("next");
  await refuses("scopes", { frameId: id }, /earlier stop/);
  assert.equal(await editor.finish(), 2);
  assert.match(editor.output("stderr"), /bad.txt:2: unknown script line "pres"/);
});

Deno.test("noDebug runs past breakpoints and errors, and an error is status 1", async () => {
  await using editor = new Editor({ ...FILES, "fail.txt": "lua error('no')" });
  await editor.begin({ script: "fail.txt", noDebug: true }, async () => {
    await editor.breakAt(LUA, "last");
    await editor.ask("setExceptionBreakpoints", { filters: ["all"] });
  });
  assert.equal(await editor.exitCode(), 1);
  assert.match(editor.output("stderr"), /^error: .*fail.txt:1: no/);
});
