/** Turns our copy of fengari, which is Lua 5.3, into LuaJIT's 5.1. docs/lua.md gives the result. */
import { fromArray, toArray } from "../../base/text/bytes.ts";
import { parseNumber } from "../numbers.ts";
import { LuaTable } from "../table.ts";
import { fromSlot } from "../values.ts";
import { speedUpCalls } from "./calls.ts";
import { watchInstructions } from "./instructions.ts";
import { FLOAT, type LuaThread, type TValue } from "./internals.ts";
import { ldebug, lfunc, lobject, ltable, replace } from "./load.ts";
import { narrowMetamethods } from "./metamethods.ts";
import { allowDeepNesting } from "./nesting.ts";
import { keepErrorOrigins } from "./origins.ts";
import type { LuaString } from "./string.ts";
import { readLuaJitSyntax } from "./syntax.ts";
import { wordErrorsLikeLuaJit } from "./wording.ts";

const { TValue } = lobject;

/** No integer ever exists, so every operation takes fengari's path for doubles. */
function makeNumbersDoubles(): void {
  replace(TValue.prototype, {
    setivalue(this: TValue, value: number) {
      this.type = FLOAT;
      this.value = value;
    },
  });
  replace(lobject, {
    luaO_str2num(text, result) {
      const number = parseNumber(fromArray(text));
      if (number === undefined) return 0;
      result.type = FLOAT;
      result.value = number;
      return text.length + 1;
    },
  });
}

/** fengari's own tables iterate in order of insertion, and `{ 1, 2, 3 }` is filled backwards. */
function useOurTables(): void {
  replace(ltable, {
    luaH_new: () => new LuaTable(),
    luaH_get: (_L: LuaThread, table: LuaTable, key: TValue) => table.slotSeen(fromSlot(key)),
    luaH_getint: (table: LuaTable, index: number) => table.slot(index),
    luaH_getstr: (table: LuaTable, key: LuaString) => table.slot(key.bytes),
    luaH_getn: (table: LuaTable) => table.length,
    luaH_setint: (table: LuaTable, index: number, value: TValue) => table.setListed(index, value),
    luaH_setfrom(L: LuaThread, table: LuaTable, keySlot: TValue, value: TValue) {
      const key = fromSlot(keySlot);
      if (key === undefined || key !== key) {
        const what = key === undefined ? "nil" : "NaN";
        return ldebug.luaG_runerror(L, toArray(`table index is ${what}`));
      }
      table.assign(key, value);
    },
  });
}

/** Each function has its own environment in 5.1, so two closures are never the same one. */
function neverReuseClosures(): void {
  Object.defineProperty(lfunc.Proto.prototype, "cache", { get: () => null, set() {} });
}

speedUpCalls();
allowDeepNesting();
makeNumbersDoubles();
useOurTables();
neverReuseClosures();
narrowMetamethods();
readLuaJitSyntax();
wordErrorsLikeLuaJit();
keepErrorOrigins();
watchInstructions();
