/** Random runs of the whole keybind system, beside a model that is short enough to read. */
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { importProfile } from "../../core/keybinds/profiles/yaml_exchange.ts";
import { demo, moduleFiles, startHost } from "../support.js";

const KEYS = ["F1", "F2", "F3", "F4"];
const WITH_CTRL = KEYS.map((key) => `Ctrl+${key}`);
const SLOTS = ["primary", "secondary"];
const ACTIONS = [
  { name: "a", primary: "F1", secondary: "F4" },
  { name: "b", primary: "Ctrl+F1" },
  { name: "c", primary: "F2", widget: "left" },
  { name: "d", primary: "F3", widget: "right" },
  { name: "e", primary: "F1", secondary: "F3", layer: "Low" },
  { name: "f", primary: "F2", layer: "High" },
];
/** Its module comes and goes. */
const LATE = { name: "g", primary: "Ctrl+F2" };

function declare({ name, primary, secondary = "", widget, layer = "General" }) {
  return `Keybind.add { name = '${name}', primary = '${primary}', secondary = '${secondary}',
    layer = '${layer}', widget = ${widget ? `rootWidget.${widget}` : "nil"},
    onDown = function() print('down ${name}') end, onUp = function() print('up ${name}') end }\n`;
}

const SOURCES = {
  ...moduleFiles(
    "demo",
    `Keybind.newPreset('Other')
    for _, id in ipairs({ 'left', 'right' }) do g_ui.createWidget('UIWidget', rootWidget):setId(id) end
    ${ACTIONS.map(declare).join("")}`,
  ),
  ...moduleFiles("late", declare(LATE)),
};

/** Of two actions on a key, the one with the lower of these gives way. */
const DEFAULT = 0;
const YIELDING = 1;
const CHOSEN = 2;

class Model {
  profile = "Default";
  chat = "on";
  focus = "right";
  hasLate = true;
  imports = 0;
  /** Top first. */
  layers = [];
  stored = new Map();
  /** A key that was down before its action's keys changed is no longer one of them. */
  revisions = {};
  /** For each key that is down, the actions that are owed its up, each with its revision. */
  held = new Map();

  get slots() {
    const actions = this.hasLate ? [...ACTIONS, LATE] : ACTIONS;
    return actions.flatMap((action) => SLOTS.map((slot) => ({ action, slot })));
  }

  #id({ action, slot }, chat) {
    return [this.profile, chat, action.name, slot].join();
  }

  #asked(place, chat) {
    return this.stored.get(this.#id(place, chat)) ??
      { keys: place.action[place.slot], rank: DEFAULT };
  }

  #store(place, chat, keys, rank = CHOSEN) {
    if (keys === undefined) this.stored.delete(this.#id(place, chat));
    else this.stored.set(this.#id(place, chat), { keys, rank });
    this.revisions[place.action.name] = (this.revisions[place.action.name] ?? 0) + 1;
  }

  #has(place, keys, chat = this.chat) {
    const { keys: asked, rank } = this.#asked(place, chat);
    return asked === keys && !this.#beside(place.action).some((other) => {
      const rival = this.#asked(other, chat);
      return rival.keys === keys && rival.rank > rank;
    });
  }

  #beside({ name, layer }) {
    return this.slots.filter(({ action }) => action.name !== name && action.layer === layer);
  }

  set(action, keys, chat, replace) {
    const own = { action, slot: "primary" };
    const secondary = { action, slot: "secondary" };
    const rivals = keys === "none"
      ? []
      : this.#beside(action).filter((p) => this.#has(p, keys, chat));
    if (keys !== "none" && this.#asked(secondary, chat).keys === keys) {
      this.#store(secondary, chat, "none");
    }
    const away = !this.hasLate &&
      this.stored.get(this.#id({ action: LATE, slot: "primary" }, chat));
    if (away?.keys === keys) away.rank = YIELDING;
    for (const rival of replace ? rivals : []) this.#store(rival, chat, "none");
    this.#store(own, chat, keys === action.primary ? undefined : keys);
    for (const place of replace ? [own] : [own, ...rivals]) {
      if (!this.#has(place, keys, chat)) this.#store(place, chat, keys);
    }
  }

  reset(action) {
    for (const chat of ["on", "off"]) {
      for (const place of SLOTS.map((slot) => ({ action, slot }))) {
        if (this.stored.has(this.#id(place, chat))) this.#store(place, chat, undefined);
      }
    }
  }

  /** A profile that has one key for two actions. */
  import(first, second, key) {
    const released = this.choose("profile", `Imported ${++this.imports}`);
    this.#store({ action: first, slot: "primary" }, "on", key);
    this.#store({ action: second, slot: "primary" }, "on", key, YIELDING);
    return released;
  }

  down(key) {
    if (this.held.has(key)) return [];
    const combo = (this.held.has("Ctrl") ? "Ctrl+" : "") + key;
    const matching = this.slots.filter((place) => this.#has(place, combo))
      .map(({ action }) => action).filter(({ widget = this.focus }) => widget === this.focus);
    const layer = this.layers.find((layer) => matching.some((action) => action.layer === layer));
    const owed = matching.filter((action) => action.layer === layer)
      .map(({ name }) => `${name}${this.revisions[name] ?? 0}`);
    const heard = this.#notHeld(owed, "down");
    this.held.set(key, owed);
    return heard;
  }

  up(key) {
    const owed = this.held.get(key) ?? [];
    this.held.delete(key);
    return this.#notHeld(owed, "up");
  }

  /** An action is down while any of its keys is. */
  #notHeld(owed, phase) {
    const down = [...this.held.values()].flat();
    return owed.filter((each) => !down.includes(each)).map(([name]) => `${phase} ${name}`);
  }

  release(actions = [...ACTIONS, LATE]) {
    const leaves = ([name]) => actions.some((action) => action.name === name);
    const leaving = new Set([...this.held.values()].flat().filter(leaves));
    for (const [key, owed] of this.held) this.held.set(key, owed.filter((each) => !leaves(each)));
    return [...leaving].map(([name]) => `up ${name}`);
  }

  choose(field, value) {
    if (this[field] === value) return [];
    this[field] = value;
    return this.release();
  }
}

function importInto({ parts: { keybinds } }, name, actions, key) {
  const entries = actions.map((action) => [action.name, { "chat-on": { primary: key } }]);
  const text = JSON.stringify({ version: 1, name, keys: { demo: Object.fromEntries(entries) } });
  keybinds.selectProfile(importProfile(keybinds.store, text, "shared.yaml"));
}

const one = (...values) => fc.constantFrom(...values);
const quietly = (change) => (model) => (change(model), []);

const rebind = fc.tuple(
  fc.oneof(
    { weight: 3, arbitrary: fc.tuple(one(...ACTIONS), one(...KEYS, ...WITH_CTRL, "none")) },
    { weight: 1, arbitrary: fc.tuple(one(LATE), one(...WITH_CTRL)) },
  ),
  one("on", "on", "off"),
  fc.boolean(),
).map(([[action, keys], chat, replace]) => [
  `run keys set ${action.name} ${keys} --chat ${chat}${replace ? " --replace" : ""}`,
  quietly((m) => m.set(action, keys, chat, replace)),
  (m) => m.hasLate || action !== LATE,
]);

/** A step is a script line or a function, what the model does for it, and when it can be taken. */
const step = fc.oneof(
  { weight: 8, arbitrary: one(...KEYS, "Ctrl").map((key) => [`down ${key}`, (m) => m.down(key)]) },
  { weight: 6, arbitrary: one(...KEYS, "Ctrl").map((key) => [`up ${key}`, (m) => m.up(key)]) },
  { weight: 3, arbitrary: rebind },
  one(...ACTIONS).map((
    action,
  ) => [`run keys reset ${action.name}`, quietly((m) => m.reset(action))]),
  fc.tuple(fc.shuffledSubarray(ACTIONS, { minLength: 2, maxLength: 2 }), one(...KEYS.slice(0, 2)))
    .map((
      [actions, key],
    ) => [
      (host, m) => importInto(host, `Imported ${m.imports + 1}`, actions, key),
      (m) => m.import(...actions, key),
    ]),
  one(
    ["run load late", quietly((m) => m.hasLate = true), (m) => !m.hasLate],
    [
      "run unload late",
      (m) => Object.assign(m, { hasLate: false }).release([LATE]),
      (m) => m.hasLate,
    ],
  ),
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
    "reload demo",
    (m) => Object.assign(m, { focus: "right", layers: [] }).release(ACTIONS),
  ]),
);

Deno.test("keys, rebinds, resets, imports, late modules, profiles, layers, focus and reloads agree with the model, with one up for every down", async () => {
  let downs = 0;
  await fc.assert(
    fc.property(fc.array(step, { minLength: 20, maxLength: 80, size: "max" }), (steps) => {
      using host = startHost({ sources: SOURCES });
      const [model, heard] = [new Model(), []];
      for (const [input, expected, canBeTaken = () => true] of steps) {
        if (!canBeTaken(model)) continue;
        if (typeof input === "function") input(host, model);
        const printed = typeof input === "string" ? host.play(input) : host.play();
        assert.deepEqual(printed.sort(), expected(model).sort(), String(input));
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

Deno.test("a text field gets every letter but those of a whole sequence, in order", () => {
  const input = fc.array(one("j", "j", "k", "k", "l", "a", "."), { maxLength: 30, size: "max" });
  fc.assert(
    fc.property(input, (steps) => {
      using host = demo(`_G.field = g_ui.createWidget('TextEdit', rootWidget)
        Keybind.add { name = 'Leave', primary = 'J K L', widget = field, onDown = say('leave') }`);
      const lines = [...steps, "."].map((step) => step === "." ? "wait 1100" : `press ${step}`);
      const [outside, ...afterEach] = steps.join("").split("jkl");
      assert.deepEqual(host.play(...lines, "lua print(field:getText())"), [
        ...afterEach.map(() => "leave"),
        [outside, ...afterEach].join("").replaceAll(".", ""),
      ]);
    }),
    { seed: 7, numRuns: 60, examples: [[[..."jjklajk.ljkl"]]] },
  );
});
