/** Gives instructions the lines that LuaJIT gives them, which are the lines of their errors. */
import type { Internals } from "./internals.ts";

/** fengari's parser copies these members as it loads, so they are replaced before that. */
export function linesOfLuaJit(
  { luaK_fixline, luaK_posfix, luaK_prefix }: Internals["lcode"],
  callOpcode: number,
): Internals["lcode"] {
  return {
    // An operation is where its last operand ends.
    luaK_prefix: (code, operator, value) => luaK_prefix(code, operator, value, code.ls.lastline),
    luaK_posfix: (code, operator, left, right) =>
      luaK_posfix(code, operator, left, right, code.ls.lastline),
    // A call is where its arguments start, which tells the calls of a chain apart.
    luaK_fixline(code, line) {
      const isCall = code.f.code[code.pc - 1].opcode === callOpcode;
      luaK_fixline(code, isCall ? code.ls.syntax.endCall() : line);
    },
  };
}
