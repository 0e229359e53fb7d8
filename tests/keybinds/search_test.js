import assert from "node:assert/strict";
import { search } from "../../core/keybinds/portable/search.ts";

const ACTIONS = {
  "Hello: Toggle window": "Alt+H",
  "Chat: Show history": "Alt+J",
  "Magia: Poção": "Ctrl+[",
  "game_skills: toggleMinimap": "Ctrl+X Ctrl+S",
};
const CASES = {
  "window toggle": ["Hello: Toggle window"],
  "alt h": ["Hello: Toggle window"],
  "alt-h": ["Hello: Toggle window"],
  "option h": ["Hello: Toggle window"],
  "control+[": ["Magia: Poção"],
  "H+Alt": ["Hello: Toggle window"],
  "alt history": ["Chat: Show history"],
  "togle wnidow": ["Hello: Toggle window"],
  "minmap": ["game_skills: toggleMinimap"],
  "pocao": ["Magia: Poção"],
  "[": ["Magia: Poção"],
  "toggle": ["Hello: Toggle window", "game_skills: toggleMinimap"],
  "alt q": [],
  "inventory": [],
};

for (const [query, expected] of Object.entries(CASES)) {
  Deno.test(`searching for "${query}"`, () => {
    const describe = (title) => ({ texts: [title], keys: [ACTIONS[title]] });
    assert.deepEqual(search(Object.keys(ACTIONS), query, describe), expected);
  });
}
