/** Random runs of the whole keybind system, beside a model that is short enough to read. */
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { demo } from "../support.js";

const KEYS = ["F1", "F2", "F3"];
const COMBOS = [...KEYS, ...KEYS.map((key) => `Ctrl+${key}`)];
const ACTIONS = [
  { name: "a", keys: "F1" },
  { name: "b", keys: "Ctrl+F1" },
  { name: "c", keys: "F2", widget: "left" },
  { name: "d", keys: "F3", widget: "right" },
  { name: "e", keys: "F1", layer: "Low" },
  { name: "f", keys: "F2", layer: "High" },
];
const LUA = `Keybind.newPreset('Other')
  for _, id in ipairs({ 'left', 'right' }) do g_ui.createWidget('UIWidget', rootWidget):setId(id) end
  ${
  ACTIONS.map(({ name, keys, widget, layer = "General" }) =>
    `Keybind.add { name = '${name}', primary = '${keys}', layer = '${layer}', widget = ${
      widget ? `rootWidget.${widget}` : "nil"
    },
      onDown = say('down ${name}'), onUp = say('up ${name}') }`
  ).join("\n")
}`;

class Model {
  profile = "Default";
  chat = "on";
  focus = "right";
  /** Top first. */
  layers = [];
  rebinds = new Map();
  /** For each key that is down, the actions that are owed its up. */
  held = new Map();

  down(key) {
    if (this.held.has(key)) return [];
    const combo = (this.held.has("Ctrl") ? "Ctrl+" : "") + key;
    const matching = ACTIONS.filter(({ name, keys, widget = this.focus }) =>
      (this.rebinds.get([this.profile, this.chat, name].join()) ?? keys) === combo &&
      widget === this.focus
    );
    const layer = this.layers.find((layer) => matching.some((action) => action.layer === layer));
    this.held.set(key, matching.filter((action) => action.layer === layer).map(({ name }) => name));
    return this.held.get(key).map((name) => `down ${name}`);
  }

  up(key) {
    const owed = this.held.get(key) ?? [];
    this.held.delete(key);
    return owed.map((name) => `up ${name}`);
  }

  releaseAll() {
    return [...this.held.values()].flatMap((owed) => owed.splice(0)).map((name) => `up ${name}`);
  }

  choose(field, value) {
    if (this[field] === value) return [];
    this[field] = value;
    return this.releaseAll();
  }
}

const one = (...values) => fc.constantFrom(...values);
const quietly = (change) => (model) => (change(model), []);

/** A step is a script line, and what the model does for it. */
const step = fc.oneof(
  { weight: 5, arbitrary: one(...KEYS, "Ctrl").map((key) => [`down ${key}`, (m) => m.down(key)]) },
  { weight: 4, arbitrary: one(...KEYS, "Ctrl").map((key) => [`up ${key}`, (m) => m.up(key)]) },
  fc.tuple(one(...ACTIONS), one(...COMBOS, "none"), one("on", "off")).map((
    [{ name }, keys, chat],
  ) => [
    `run keys set ${name} ${keys} --chat ${chat}`,
    quietly((m) => m.rebinds.set([m.profile, chat, name].join(), keys)),
  ]),
  one("Default", "Other").map((
    name,
  ) => [`run profile select ${name}`, (m) => m.choose("profile", name)]),
  one("on", "off").map((mode) => [`run chat ${mode}`, (m) => m.choose("chat", mode)]),
  one("left", "right").map((id) => [`lua rootWidget.${id}:focus()`, quietly((m) => m.focus = id)]),
  fc.tuple(one("Low", "High"), one("Push", "Remove")).map(([name, verb]) => [
    `lua ${verb}ActionLayerByName('${name}')`,
    quietly((m) =>
      m.layers = [...verb === "Push" ? [name] : [], ...m.layers.filter((other) => other !== name)]
    ),
  ]),
  one(["wait 600", () => []], [
    "reload",
    (m) => Object.assign(m, { focus: "right", layers: [] }).releaseAll(),
  ]),
);

Deno.test("keys, rebinds, profiles, layers, focus and reloads agree with the model, with one up for every down", async () => {
  let downs = 0;
  await fc.assert(
    fc.property(fc.array(step, { minLength: 20, maxLength: 80, size: "max" }), (steps) => {
      using host = demo(LUA);
      const [model, heard] = [new Model(), []];
      for (const [line, expected] of steps) {
        const printed = host.play(line);
        assert.deepEqual(printed.sort(), expected(model).sort(), line);
        heard.push(...printed);
      }
      host.core.stop();
      const named = (phase) =>
        [...heard, ...host.printed].filter((line) => line.startsWith(phase)).map((line) =>
          line.at(-1)
        ).sort();
      assert.deepEqual(named("up"), named("down"));
      assert.doesNotMatch(host.log, /error/);
      downs += named("down").length;
    }),
    { seed: 7, numRuns: 150 },
  );
  assert.ok(downs > 300, `only ${downs} downs reached an action`);
});
