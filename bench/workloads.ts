/** Hosts and keys of a given size. */
import { HostCore } from "../core/host/host_core.ts";
import { ALT, CTRL, keyCode, META, SHIFT } from "../core/keybinds/keys/codes.ts";
import { printStroke, type Stroke, strokeOf } from "../core/keybinds/keys/sequence.ts";

/** Keys that every library has. Past 16 × 36 actions, the letters of other alphabets follow. */
const COMMON_KEYS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"];
const MODIFIER_SETS = CTRL + ALT + SHIFT + META + 1;

/** Distinct strokes, in runs that share their modifiers. */
export function strokes(count: number): Stroke[] {
  const perSet = Math.max(COMMON_KEYS.length, Math.ceil(count / MODIFIER_SETS));
  return Array.from({ length: count }, (_, i) => {
    const key = COMMON_KEYS[i % perSet] ?? String.fromCharCode(0x4e00 + i % perSet);
    return strokeOf(keyCode(key), Math.floor(i / perSet));
  });
}

export function moduleOf(name: string, lua: string): Record<string, string> {
  return {
    [`${name}/${name}.otmod`]:
      `Module\n  name: ${name}\n  sandboxed: true\n  autoload: true\n  scripts: [ ${name} ]\n`,
    [`${name}/${name}.lua`]: lua,
  };
}

export function startedHost(
  sources: Record<string, string>,
  clock: "real" | "virtual" = "virtual",
): HostCore {
  const core = new HostCore({
    sources,
    clock,
    onLog({ level, message }) {
      if (level === "error") throw new Error(message);
    },
  });
  core.start();
  return core;
}

/** Defines `declare()`, which makes that many actions, and `calls()`, which counts their callbacks. */
export function actionsInLua(count: number, types = ["KEY_DOWN"]): string {
  return `
    local keys, n = { ${strokes(count).map((stroke) => `'${printStroke(stroke)}'`)} }, 0
    local function callback() n = n + 1 end
    function _G.calls() return n end
    function _G.declare()
      for i, key in ipairs(keys) do
        Keybind.new('Bench', 'Action ' .. i, key, '')
        Keybind.bind('Bench', 'Action ' .. i, { ${
    types.map((type) => `{ type = ${type}, callback = callback }`)
  } })
      end
    end`;
}
