import assert from "node:assert/strict";
import { completeLua } from "../../core/commands/completion.ts";
import { demo } from "../support.js";

const SETUP = `
  local Base = { inherited = print, innerData = 1 }
  Base.__index = Base
  _G.thing = setmetatable({ own = { { deep = 1 } }, ['a b'] = { odd = 1 }, ['in'] = 1 }, Base)
  _G.ring = {} setmetatable(ring, { __index = ring }) ring.round = 1
  _G.word = 'text'
  g_ui.createWidget('Button', rootWidget):setId('okButton')`;

/** The lines that the names would make. */
function completed({ parts }, line) {
  const { start, names } = parts.console.complete(line);
  return names.map((name) => line.slice(0, start) + name);
}

Deno.test("commands, switches and arguments are completed", () => {
  using host = demo("");
  assert.deepEqual(completed(host, "UNLO"), ["unload"]);
  assert.deepEqual(completed(host, "wait 1; unload d"), ["wait 1; unload demo"]);
  assert.deepEqual(completed(host, "load d"), []);
  assert.deepEqual(completed(host, "window.fullscreen->t"), ["window.fullscreen->toggle"]);
  assert.deepEqual(completed(host, "keys w"), ["keys why"]);
  assert.deepEqual(completed(host, "profile select d"), ["profile select Default"]);
  assert.deepEqual(completed(host, "nothing a"), []);
});

Deno.test("Lua's names are completed through fields, classes, children and results", () => {
  using host = demo(SETUP);
  for (
    const [code, ...names] of [
      ["x = 1; print(thi", "thing"],
      ["'a'..thi", "thing"],
      ["'a'..thing.o", "own"],
      ["thing.in", "inherited", "innerData"],
      ["thing:in", "inherited"],
      ["thing.own[1].", "deep"],
      ["thing['a b'].", "odd"],
      ["ring.", "round"],
      ["word:up", "upper"],
      ["rootWidget.ok", "okButton"],
      ["rootWidget.okButton:setTextAl", "setTextAlign"],
      ["g_ui.getRootWidget():getChildCo", "getChildCount"],
      ["print('thi"],
      ["add(1).thi"],
      ["(x).thing.o"],
    ]
  ) assert.deepEqual(host.parts.console.complete(`lua ${code}`).names, names, code);
  const locals = new Map([["near", host.parts.vm.globals.get("thing")]]);
  assert.deepEqual(completeLua(host.parts, "near.o", locals), { start: 5, names: ["own"] });
});
