import { startHost } from "../../core/testing.ts";
import { moduleFiles } from "../support.js";

/** `watch(Class, 'onSignal', …)` prints those signals, with objects and places in short. */
const HELPERS = `
  local function short(value)
    if type(value) == 'table' then return value.x and value.x .. ',' .. value.y or table.concat(value) end
    if type(value) ~= 'userdata' then return tostring(value) end
    if value.isItem and value:isItem() then return value:getId() .. 'x' .. value:getCount() end
    return value.getName and value:getName() or value:getClassName()
  end
  function watch(source, ...)
    for _, signal in ipairs({ ... }) do
      source[signal] = function(...)
        local words = { signal }
        for i = 1, select('#', ...) do words[i + 1] = short((select(i, ...))) end
        print(table.concat(words, ' '))
      end
    end
  end
  function at(x, y) return { x = x, y = y, z = 7 } end
  function me() return g_game.getLocalPlayer() end`;

/** A host that is logged in to a scene. `heard` gives what was printed since. */
export function playing(scene = {}, options = {}) {
  const host = startHost({ sources: moduleFiles("demo", ""), ...options });
  host.lua(HELPERS);
  host.game.scene(scene);
  host.login("Mira");
  return Object.assign(host, { heard: () => host.printed.splice(0) });
}
