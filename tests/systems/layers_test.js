import assert from "node:assert/strict";
import { runKeys } from "../../core/keybinds/commands/keys.ts";
import { demo, moduleFiles, startHost } from "../support.js";

function action(name, key, attributes = "", code = "print(keybind)") {
  return `<Action name="${name}" key="${key}" ${attributes}><Down>${code}</Down></Action>`;
}

function bindings(layers) {
  const body = Object.entries(layers).map(([head, actions]) =>
    `<Layer name=${head}><Category>${actions.join("\n")}</Category></Layer>`
  );
  return {
    "bindings.XML": `<?xml version="1.0"?>\n<!-- a -- b -->\n<Bindings>${
      body.join("\n")
    }</Bindings>`,
  };
}

const LAYERS = bindings({
  '"SI_KEYBINDINGS_LAYER_GENERAL"': [
    action("BASE", "A"),
    action("ONLY_BASE", "B"),
    action("LONG", "G R"),
  ],
  '"SI_TOP"': [
    action("TOP", "A"),
    action("PASS", "B", "", "print(keybind) return false"),
    action("MASK", "G"),
  ],
  '"WALL" allowFallthrough="false"': [action("WALL", "W")],
});

Deno.test("the general layer is always on, and a pushed layer comes before it", () => {
  using host = demo("", { files: LAYERS });
  assert.deepEqual(host.play("press A W", "lua PushActionLayerByName('SI_TOP')", "press A B"), [
    "BASE",
    "TOP",
    "PASS",
    "ONLY_BASE",
  ]);
  assert.deepEqual(
    host.play(
      "lua RemoveActionLayerByName('SI_TOP') RemoveActionLayerByName('General')",
      "press A",
    ),
    ["BASE"],
  );
  host.assertClean();
});

Deno.test("a sequence that the top layer masks causes no waiting", () => {
  using host = demo("PushActionLayerByName('SI_TOP')", { files: LAYERS });
  assert.deepEqual(
    host.play("press G", "lua print(KeybindManager:isSequenceOngoing())", "press R"),
    ["MASK", "false"],
  );
});

Deno.test("allowFallthrough false stops every key, wherever the layer is put in the stack", () => {
  using host = demo(
    "PushActionLayerByName('WALL') InsertNamedActionLayerAbove('SI_TOP', 'General')",
    { files: LAYERS },
  );
  assert.deepEqual(
    host.play("press A W", "lua InsertActionLayerByName('SI_TOP', 3)", "press A B"),
    ["WALL", "TOP", "PASS"],
  );
  assert.deepEqual(
    host.play(
      "lua print(IsActionLayerTopLayerByName('SI_TOP'), GetNumActiveActionLayers()) PopActionLayer() print(IsActionLayerActiveByName('SI_TOP'))",
    ),
    ["true\t3", "false"],
  );
});

Deno.test("files share layers, and a layer goes with the last of them", () => {
  const user = (name, key) =>
    moduleFiles(name, "", "", bindings({ '"SHARED"': [action(name, key)] }));
  using host = startHost({ sources: { ...user("a", "A"), ...user("b", "B") } });
  assert.deepEqual(
    host.play("lua PushActionLayerByName('SHARED')", "press A B", "run unload a", "press A B"),
    ["a", "b", "b"],
  );
  assert.deepEqual(
    host.play("run unload b", "lua print(GetNumActionLayers(), GetNumActiveActionLayers())"),
    ["1\t1"],
  );
});

Deno.test("display names, hideAction, rebindable, inheritsBindFrom and an action with only an Up", () => {
  const files = {
    "Bindings.xml": `<Bindings><Layer name="SI_MY_LAYER"><Category name="|cFF0000Red|r Things">
      <Action name="TURN"><Up>turned(keybind)</Up></Action>
      <Action name="SECRET" hideAction="true"/><Action name="FIXED" rebindable="false"/>
      </Category></Layer><Layer name="OTHER"><Action name="HEIR" inheritsBindFrom="TURN"><Down>print(keybind)</Down></Action></Layer></Bindings>`,
  };
  using host = demo(
    `turned = print ZO_CreateStringId('SI_BINDING_NAME_TURN', 'Turn right') ZO_CreateStringId('SI_MY_LAYER', 'My layer')
    CreateDefaultActionBind('TURN', KEY_D, KEY_CTRL) PushActionLayerByName(GetString(SI_MY_LAYER))`,
    { files },
  );
  const listed = JSON.parse(runKeys(host.parts.keybinds, [], { json: true })[0]).map((
    { title },
  ) => title);
  assert.deepEqual(listed, ["Red Things: Turn right", "Red Things: FIXED", "General: HEIR"]);
  assert.deepEqual(
    host.play(
      "press Ctrl+D",
      "run keys set Turn right E",
      "lua PushActionLayerByName('OTHER')",
      "press E",
    ),
    ["TURN", "HEIR"],
  );
  assert.deepEqual(host.play("run keys set HEIR H", "press E H", "run keys set FIXED F"), [
    "TURN",
    "HEIR",
  ]);
  assert.match(host.log, /\[Red Things: FIXED\] cannot be rebound/);
});

Deno.test("mistakes in Bindings.xml give their line", () => {
  using broken = demo("", {
    files: { "Bindings.xml": "<Bindings>\n<Layer name='a'>\n</Bindings>" },
  });
  assert.match(
    broken.log,
    /Cannot load demo: \/demo\/Bindings.xml:3:\d+: Missing end tag for element Layer/,
  );
  using failing = demo("", {
    files: bindings({ '"General"': [action("A", "A", "", "\n\nmissing()")] }),
  });
  failing.play("press A");
  assert.match(failing.log, /\/demo\/bindings.XML:5: attempt to call global 'missing'/);
});

Deno.test("keys why names the winner, and each reason to lose", () => {
  using host = demo(
    `local function add(name, options) options.name, options.primary, options.onDown = name, options.primary or '', print
      local keybind = Keybind.add(options) if options.primary == '' then keybind:update('K', 'K') keybind:clear() Keybind.setPrimaryActionKey('demo', name, nil, 'Ctrl+K') end end
    local pane = g_ui.createWidget('Panel', rootWidget) pane:setId('pane') g_ui.createWidget('Panel', rootWidget)
    add('winner', { resistsMute = true }) add('layered', { layer = 'Off' }) add('scoped', { widget = pane }) add('muted', {})
    add('long', { primary = 'Ctrl+K X', resistsMute = true }) add('other', { primary = { '', 'Ctrl+K' } })
    KeybindManager:mute()`,
  );
  const verdicts = JSON.parse(runKeys(host.parts.keybinds, ["why", "ctrl+k"], { json: true })[0]);
  assert.deepEqual(
    verdicts.map(({ action, outcome, reason }) => `${action} ${outcome}: ${reason}`),
    [
      "demo: winner wins: from demo",
      "demo: layered loses: its layer Off is not pushed",
      "demo: scoped loses: its widget pane does not have the focus",
      "demo: muted loses: keybinds are muted",
      "demo: long loses: shadowed by the prefix Ctrl+K, which fires at once",
      "demo: other loses: it has this key only in the other chat mode (off)",
    ],
  );
});

Deno.test("AllowAction lets one action through a wall, and BlockAction stops one", () => {
  const files = {
    "Bindings.xml": `<Bindings>
      <Layer name="General">${action("A", "A")}${action("B", "B")}</Layer>
      <Layer name="WALL" allowFallthrough="false"><AllowAction name="A"/></Layer>
      <Layer name="SIEVE"><Category><BlockAction name="A"/></Category></Layer></Bindings>`,
  };
  using host = demo("", { files });
  assert.deepEqual(host.play("lua PushActionLayerByName('WALL')", "press A B"), ["A"]);
  assert.deepEqual(host.play("lua PushActionLayerByName('SIEVE')", "press A B"), []);
  assert.deepEqual(host.play("lua RemoveActionLayerByName('WALL')", "press A B"), ["B"]);
  assert.deepEqual(host.play("lua PopActionLayer()", "press A B"), ["A", "B"]);
  host.assertClean();
});

Deno.test("a misspelt attribute is named, and the game's other attributes are not", () => {
  const attributes = 'rebindible="false" preventAutomaticInputModeChange="true"';
  using host = demo("", { files: bindings({ '"General"': [action("A", "A", attributes)] }) });
  assert.match(host.log, /^warning: \S+:3:\d+: unknown attribute "rebindible" .*"rebindable"\?\)$/);
});
