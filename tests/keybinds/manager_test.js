import assert from "node:assert/strict";
import { createHost } from "../../core/mod.ts";
import { demo, moduleFiles, scratch } from "../support.js";

const WALK = `
  KB_CALLBACKS['Walk Up'] = function(...) print('walk', ...) end
  _G.m, _G.kb = KeybindManager, Keybind:create(2, 'Movement', 'Walk North', 'Up', 'W', 'Walk Up', 'fast') `;

Deno.test("Lua: a keybind object fires between activate and deactivate, with its arguments", () => {
  using host = demo(WALK);
  assert.deepEqual(
    host.play(
      "press Up",
      "lua kb:activate() print(kb.active)",
      "press Up W",
      "lua m:toggleChatMode()",
      "press Up W",
    ),
    ["true", "walk\tfast", "walk\tfast"],
  );
  assert.deepEqual(
    host.play(
      "lua kb:deactivate(CHAT_MODE_MODERN)",
      "press W",
      "lua kb:bind() kb:unbind() print(kb.active)",
    ),
    ["false"],
  );
});

Deno.test("Lua: update, validate, reset, clear, defaults and remove", () => {
  using host = demo(
    `${WALK} _G.other = Keybind:create(1, 'Movement', 'Other', 'O', '<none>', print) _G.show = function() print(kb.keyCombo, kb.altKeyCombo, other.keyCombo) end`,
  );
  assert.deepEqual(
    host.play(
      "lua print(kb:update('O', kb.altKeyCombo)) show()",
      "lua kb:clear(CHAT_MODE_MODERN) show() kb:reset(KEYCOMBO_MODE_REGULAR) show()",
      "lua kb:setForbiddenWithModifiers(true) print(kb:update('Ctrl+A', 'A'), kb:validate('Nope', 'A'), kb:validate('A', 'B'))",
      "lua kb:setDefaultKeyCombo('T', 'Y') print(kb:getDefaultKeycombo(KEYCOMBO_MODE_ALT)) m:resetToDefaults() show()",
      "lua kb:update('X', 'X') kb:decache() print(kb.keyCombo, kb:cache()) kb:remove(true) print(m:getKeybindByName('Walk North', 'Movement'))",
    ),
    [
      "true",
      "O\tW\t<none>",
      "O\t<none>\t<none>",
      "Up\t<none>\t<none>",
      "false\tfalse\ttrue",
      "Y",
      "T\tY\tO",
      "T\ttrue",
      "nil",
    ],
  );
});

Deno.test("Lua: setBindMechanisms takes g_keyboard's functions, or a module's own", () => {
  using host = demo(
    `${WALK} kb:setBindMechanisms(g_keyboard.bindKeyUp, g_keyboard.unbindKeyUp) kb:activate()`,
  );
  assert.deepEqual([host.play("down Up"), host.play("up Up")], [[], ["walk\tfast"]]);
  assert.deepEqual(
    host.play(
      "lua kb:setBindMechanisms(function(keys, f) print('bind', keys) f() end, function(keys) print('unbind', keys) end)",
      "lua kb:update('I', 'W')",
      "lua kb:remove()",
    ),
    ["bind\tUp", "walk\tfast", "unbind\tUp", "bind\tI", "walk\tfast", "unbind\tI"],
  );
});

Deno.test("Lua: categories and their keybinds are in order", () => {
  using host = demo(
    `${WALK} Keybind:create(1, 'Movement', 'First', '', '', print) Keybind.new('Late', 'Act', '')
    m:addCategory('Early') m:addCategory(KeybindCategory:create('Second'))
    function _G.names(list) local out = {} for i, item in ipairs(list) do out[i] = item.name end return table.concat(out, ',') end`,
  );
  assert.deepEqual(
    host.play(
      "lua print(names(m:getCategories()), names(m.categories), m:hasCategoryByName('Late'), m:hasCategoryByName('None'))",
      "lua local c = m:getCategoryByName('Movement') print(names(c:getKeybinds()), c:getKeybindByName('Walk North') == kb, c:addKeybind(kb))",
      "lua local c = m:getCategoryByName('Movement') c:removeKeybindByName('First') print(names(c.keybinds)) c:remove() print(names(m.categories))",
    ),
    [
      "Early,Second,Movement,Late\tEarly,Second,Movement,Late\ttrue\tfalse",
      "First,Walk North\ttrue\ttrue",
      "Walk North",
      "Early,Second,Late",
    ],
  );
});

Deno.test("Lua: profiles, and the manager's settings", () => {
  using folder = scratch();
  using host = demo(`${WALK} kb:update('A', 'B') m:initialize() m:createDefaultProfile()`, {
    profiles: folder.path,
  });
  assert.deepEqual(
    host.play(
      "lua _G.p = m:createProfile('Mine') print(p.name, p:getName(), p.protected, p.fullpath, m:createProfile('Mine'), m.defaultProfile.protected)",
      "lua p:selectAsOption() print(m.currentProfile == p, kb.keyCombo, p:getConfig():getNode('keys').Movement['Walk North']['chat-off'].primary)",
      "lua m:removeProfile('Mine') print(#m.profiles, m:getProfileByName('Mine'), m.currentProfile.name, m:addProfile(p), #m.profiles)",
      "lua m:toggleChatMode() print(m:getKeyComboMode(), m:getChatMode(), m.keyComboMode, m.autoProfileSwitching, m.config:get('chat'))",
    ),
    [
      "Mine\tMine\tfalse\t/profiles/keybinds/Mine.otml\tnil\ttrue",
      "true\tA\tB",
      "1\tnil\tDefault\ttrue\t2",
      "2\t2\t2\tfalse\toff",
    ],
  );
});

const SLOT = "Panel\n  id: slot\n  Label\n    id: keyCombo\n  Label\n    id: altKeyCombo\n";

Deno.test("an association follows rebinds, resets, chat modes, profiles and reloads, and ends with its widget", () => {
  using host = demo("Keybind.new('C', 'Act', { 'A', 'B' })");
  host.play(
    `lua _G.m, _G.slot = KeybindManager, g_ui.loadUIFromString(${
      JSON.stringify(SLOT)
    }, rootWidget) m:setAssociationBetween(Keybind.getAction('C', 'Act'), slot)`,
  );
  const shown = (line) =>
    host.play(
      line,
      "lua print(slot.keyCombo:getText(), slot.altKeyCombo:getText(), slot.altKeyCombo:isOn())",
    ).join();
  assert.equal(shown(""), "A\tB\tfalse");
  assert.equal(
    shown("lua m:getKeybindByName('Act', 'C'):update('Shift+W', '<none>')"),
    "Shift+W\t<none>\tfalse",
  );
  assert.equal(shown("lua m:toggleChatMode()"), "Shift+W\t<none>\ttrue");
  assert.equal(shown("lua Keybind.newPreset('P') Keybind.selectPreset('P')"), "A\tB\ttrue");
  assert.equal(shown("lua Keybind.selectPreset('Default')"), "Shift+W\t<none>\ttrue");
  assert.equal(shown("run unload demo"), "??\t??\ttrue");
  assert.equal(shown("run load demo"), "Shift+W\t<none>\ttrue");
  assert.equal(shown("lua m:resetToDefaults()"), "A\tB\ttrue");
  assert.deepEqual(
    host.play(
      "lua print(m.keybindToWidgetAssociations.C.Act[1] == slot) slot:destroy() print(next(m.keybindToWidgetAssociations))",
    ),
    ["true", "nil"],
  );
});

Deno.test("a focus binding survives a profile switch and a reload", () => {
  using host = demo(`${WALK} kb:activate()`);
  host.play(
    "lua _G.a, _G.b = g_ui.createWidget('Panel', rootWidget), g_ui.createWidget('Panel', rootWidget) kb:setWidgetToBindTo(a) m:rememberFocusBindingFor(kb)",
  );
  host.play("lua m:createProfile('P'):activate()", "reload demo");
  assert.deepEqual(
    host.play(
      "press Up",
      "lua print(m.rememberedFocusBindings.Movement['Walk North'] == a) a:focus()",
      "press Up",
    ),
    ["true", "walk\tfast"],
  );
  assert.deepEqual(
    host.play("lua a:destroy() print(next(m.rememberedFocusBindings))", "press Up"),
    ["nil"],
  );
});

Deno.test("TypeScript sees and changes the same actions, profiles and widgets", () => {
  using folder = scratch();
  const heard = [];
  const lua = `g_ui.loadUIFromString(${
    JSON.stringify(SLOT)
  }, rootWidget) Keybind.new('Lua', 'Act', 'L')`;
  using host = createHost({
    sources: moduleFiles("m", lua),
    profiles: folder.path,
    clock: "virtual",
    onLog() {},
  });
  const { keybinds } = host;
  host.start();
  const save = keybinds.add({
    category: "App",
    name: "Save",
    primary: "Ctrl+X Ctrl+S",
    secondary: { chatOff: "S" },
    onDown: ({ key }) => void heard.push(key),
  });
  assert.deepEqual(keybinds.categories.map(({ name }) => name), ["Lua", "App"]);
  host.press("Ctrl+X");
  assert.deepEqual(
    [keybinds.isSequenceOngoing(), keybinds.getKeysSoFar(), keybinds.getNextKeys()],
    [true, ["Ctrl+X"], ["Ctrl+S"]],
  );
  host.press("Ctrl+S S");
  keybinds.toggleChatMode();
  host.press("S");
  assert.deepEqual([heard, host.lua("return Keybind.chatMode")], [["S", "S"], 2]);

  keybinds.createProfile("Work").activate();
  keybinds.setAssociationBetween(save, host.findWidget("slot"));
  keybinds.createCapturer((keys) => save.setKey(keys));
  host.press("Alt+F5");
  assert.match(folder.read("keybinds/Work.otml"), /primary: Alt\+F5/);
  assert.equal(host.findWidget("slot.keyCombo").text, "Alt+F5");
  assert.throws(() => keybinds.getKeybindByName("Act", "Lua").setKey("Up"), /reserved/);
  keybinds.keybindsMuted = true;
  assert.deepEqual(keybinds.why("Alt+F5"), [{
    action: "App: Save",
    outcome: "loses",
    reason: "keybinds are muted",
  }]);
  assert.equal(keybinds.currentProfile.delete(), true);
  assert.deepEqual(save.getKeys(), { primary: "Ctrl+X Ctrl+S", secondary: "S" });
});

Deno.test("Lilia: both signatures, get, stored, save, shouldRun and the hook", () => {
  using folder = scratch();
  const code = `
    hook.Add('InitializedKeybinds', 'Notify', say('loaded'))
    lia.keybind.add(KEY_F1, 'Open Inventory', say('open'), say('close'))
    lia.keybind.add('f2', 'Guarded', { onPress = say('press'), onRelease = say('release'), shouldRun = function() return _G.allowed == true end })
    lia.keybind.add(KEY_UP, 'Arrow', function(player) print('[' .. player:getName() .. ']') end)`;
  {
    using host = demo(code, { profiles: folder.path });
    assert.deepEqual(host.play("press F1 F2", "lua allowed = true", "login Ann", "press F2 Up"), [
      "loaded",
      "open",
      "close",
      "press",
      "release",
      "[Ann]",
    ]);
    assert.deepEqual(
      host.play(
        "lua local k = lia.keybind print(input.GetKeyName(k.get('Open Inventory', KEY_I)), k.get('None', KEY_I) == KEY_I, k.stored[KEY_F2], k.stored.Guarded.default == KEY_F2)",
      ),
      ["F1\ttrue\tGuarded\ttrue"],
    );
    host.play("lua lia.keybind.stored['Open Inventory'].value = KEY_ESCAPE lia.keybind.save()");
  }
  using host = demo(code, { profiles: folder.path });
  assert.deepEqual(host.play("lua lia.keybind.load()", "press F1 Escape"), [
    "loaded",
    "loaded",
    "open",
    "close",
  ]);
  assert.deepEqual(
    host.play(
      "lua lia.config.set('AllowKeybindEditing', false)",
      "run keys set Open Inventory F1",
      "press F1",
    ),
    [],
  );
  assert.match(host.log, /Editing keys is turned off/);
});
