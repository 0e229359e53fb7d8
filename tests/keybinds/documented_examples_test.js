/** The calls that the other systems' own manuals show, with their results. */
import assert from "node:assert/strict";
import { KeyDispatcher } from "../../core/mod.ts";
import { demo } from "../support.js";

Deno.test("the manager is made, started and asked as its manual shows", () => {
  using host = demo(`
    KeybindManager = _keybindManager:create()
    KeybindManager:initialize()
    KeybindManager:createDefaultProfile()
    print(KeybindManager.defaultProfile.name, KeybindManager:getProfileByName("Default").name)
    local profile = KeybindManager:createProfile("MyNewProfile")
    print(profile.name, KeybindManager:registerProfile(profile))
    KeybindManager:removeProfile("MyProfile")
    KeybindManager:addCategory("Necronia Mod")
    local keybind = Keybind:create(1, "Movement", "Walk North", "Ctrl+W", "W", print)
    for _, category in pairs(KeybindManager:getCategories()) do print(category.name) end
    print(KeybindManager:hasCategoryByName("Movement"), KeybindManager:getCategoryByName("None"))
    print(KeybindManager:getKeybindByName("Walk North", "Movement") == keybind)
    KeybindManager:resetToDefaults()
    KeybindManager:toggleAutoProfileSwitching()
    KeybindManager:toggleChatMode()
    print(KeybindManager:getKeyComboMode() == KEYCOMBO_MODE_ALT)
    local widget = g_ui.createWidget("UIWidget", rootWidget)
    KeybindManager:setAssociationBetween(keybind, widget)
    keybind:setWidgetToBindTo(widget)
    local category, name = keybind.categoryName, keybind.name
    print(KeybindManager.keybindToWidgetAssociations[category][name][1] == widget)
    print(KeybindManager.rememberedFocusBindings[category][name] == widget)
    profile:activate(true)
    profile:selectAsOption()
    profile:injectAsOption()
    print(KeybindManager.currentProfile:delete(), KeybindManager.currentProfile:delete())`);
  assert.deepEqual(host.play(), [
    "Default\tDefault",
    "MyNewProfile\ttrue",
    "Necronia Mod",
    "Movement",
    "true\tnil",
    "true",
    "true",
    "true",
    "true",
    "true\tfalse",
  ]);
  host.assertClean();
});

Deno.test("the dispatcher reads the spellings of keybinds-rs", () => {
  const keys = new KeyDispatcher({ capitalsAreShifted: true });
  const bound = ["f o o", "Ctrl+b Ctrl+a", "f Ctrl+o Enter", "H e l l o", "Esc", "Ctrl+Alt+Enter"];
  for (const text of bound) keys.bind(text, text);
  for (const text of bound) {
    assert.equal(text.split(" ").map((key) => keys.dispatch(key)).at(-1), text);
  }
  assert.throws(() => keys.bind("Foo+x", ""), /unknown modifier "Foo"/);
});
