/** All that a test could see of a host, as plain data. */
import { walk } from "../../../../core/base/storage/folder.ts";
import { LuaTable } from "../../../../core/lua/table.ts";
import { fromSlot, isClosure, isThread, LuaUserdata } from "../../../../core/lua/values.ts";

/** A line for each value that the globals reach, with objects numbered as they are met. */
function luaState(vm) {
  const numbers = new Map([[vm.globals, 0]]);
  const name = (value) => {
    if (!(value instanceof Object)) return `${typeof value} ${value}`;
    if (!numbers.has(value)) numbers.set(value, numbers.size);
    return `#${numbers.get(value)}`;
  };
  const partsOf = (value) => {
    if (value instanceof LuaTable) return [value.metatable, ...value.entries().flat()];
    if (value instanceof LuaUserdata) return [value.metatable, value.fields];
    if (isClosure(value)) return value.upvals.map(fromSlot);
    return isThread(value) ? value.stack.slice(0, value.top).map(fromSlot) : [];
  };
  const lines = [];
  for (const value of numbers.keys()) lines.push(partsOf(value).map(name).join(", "));
  return lines;
}

export function observe(host, { vm, clock, profiles, keybinds }) {
  return {
    widgets: host.snapshot(),
    modules: host.modules,
    keys: keybinds.listed.map((action) => [action.id, keybinds.keysOf(action)]),
    profile: host.keybinds.currentProfile.name,
    files: walk(profiles, "").map((path) => [path, new TextDecoder().decode(profiles.read(path))]),
    now: clock.now,
    nextTimer: clock.nextDue,
    world: [host.game.picture(), host.game.get("LocalPlayer"), host.game.get("g_game")],
    calls: [...host.game.allCalls],
    printed: [...host.printed],
    log: [...host.log],
    lua: luaState(vm),
  };
}
