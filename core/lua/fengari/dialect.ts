/** Turns our copy of fengari, which is Lua 5.3, into LuaJIT's 5.1. docs/lua.md gives the result. */
import { fromArray, toArray } from "../../base/text/bytes.ts";
import { formatNumber, parseNumber } from "../numbers.ts";
import { LuaTable } from "../table.ts";
import { fromSlot, NIL_SLOT } from "../values.ts";
import {
  BOOLEAN,
  FLOAT,
  type Lexer,
  type LuaThread,
  NATIVE,
  NIL,
  STRING,
  type TValue,
} from "./internals.ts";
import { ldebug, ldo, lfunc, llex, lobject, lopcodes, ltable, ltm, replace } from "./load.ts";
import { keepErrorOrigins } from "./origins.ts";
import { LuaString } from "./string.ts";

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
        return ldebug.luaG_runerror(
          L,
          toArray(`table index is ${key === undefined ? "nil" : "NaN"}`),
        );
      }
      table.assign(key, value);
    },
  });
}

/** Each function has its own environment in 5.1, so two closures are never the same one. */
function neverReuseClosures(): void {
  Object.defineProperty(lfunc.Proto.prototype, "cache", { get: () => null, set() {} });
}

/** 5.1 has no `__len` for tables, and compares only values that share the metamethod. */
function narrowMetamethods(): void {
  const { fasttm, luaT_callorderTM, TMS } = ltm;
  const sharedHandler = (L: LuaThread, a: TValue, b: TValue, event: number) => {
    const handler = ltm.luaT_gettmbyobj(L, a, event);
    return a.type === b.type && handler.value === ltm.luaT_gettmbyobj(L, b, event).value
      ? handler
      : NIL_SLOT;
  };
  const equals = new TValue(NATIVE, (L: LuaThread) => {
    const [a, b] = L.stack.slice(L.top - 2, L.top);
    const handler = sharedHandler(L, a, b, TMS.TM_EQ);
    if (handler.type === NIL) L.stack[L.top++] = new TValue(BOOLEAN, false);
    else {
      for (const slot of [handler, a, b]) L.stack[L.top++] = new TValue(slot.type, slot.value);
      ldo.luaD_callnoyield(L, L.top - 3, 1);
    }
    return 1;
  });
  replace(ltm, {
    fasttm(L, metatable, event) {
      if (metatable === null || event === TMS.TM_LEN) return null;
      const handler = fasttm(L, metatable, event);
      return handler !== null && event === TMS.TM_EQ ? equals : handler;
    },
    luaT_callorderTM: (L, a, b, event) =>
      sharedHandler(L, a, b, event).type === NIL ? null : luaT_callorderTM(L, a, b, event),
  });
}

/** Refuses 5.3's operators, which the real client cannot compile, and lets `goto` be a name. */
function readLuaJitSyntax(): void {
  const { luaX_lookahead, luaX_next, RESERVED } = llex;
  const newer = new Map([
    [RESERVED.TK_IDIV, "math.floor(a / b)"],
    [RESERVED.TK_SHL, "bit.lshift"],
    [RESERVED.TK_SHR, "bit.rshift"],
    ["&".charCodeAt(0), "bit.band"],
    ["|".charCodeAt(0), "bit.bor"],
    ["~".charCodeAt(0), "bit.bxor or bit.bnot"],
  ]);
  replace(llex, {
    luaX_next(lexer: Lexer) {
      const isField = lexer.t.token === 46 || lexer.t.token === 58;
      luaX_next(lexer);
      const instead = newer.get(lexer.t.token);
      if (instead) llex.luaX_syntaxerror(lexer, toArray(`not in Lua 5.1 (use ${instead})`));
      if (lexer.t.token !== RESERVED.TK_GOTO) return;
      if (isField || llex.luaX_lookahead(lexer) !== RESERVED.TK_NAME) {
        lexer.t.token = RESERVED.TK_NAME;
        lexer.t.seminfo.ts = new LuaString("goto");
      }
    },
    // The check for `goto` may have looked ahead already.
    luaX_lookahead: (lexer) =>
      lexer.lookahead.token === RESERVED.TK_EOS ? luaX_lookahead(lexer) : lexer.lookahead.token,
  });
}

/** Errors keep the whole file name, and read "attempt to index local 'x' (a nil value)". */
function wordErrorsLikeLuaJit(): void {
  const { luaO_chunkid, luaO_pushvfstring } = lobject;
  const namedFormat = toArray("attempt to %s %s (a %s value)");
  replace(lobject, {
    luaO_chunkid: (source, size) =>
      luaO_chunkid(source, source[0] === 64 ? source.length + 1 : size),
    luaO_pushvfstring(L, format, args) {
      if (args.length === 3 && fromArray(format) === "attempt to %s a %s value%s") {
        const [action, type, variable] = args as Uint8Array[];
        if (variable.length > 0 && !fromArray(variable).startsWith(" (constant")) {
          return luaO_pushvfstring(L, namedFormat, [action, variable.subarray(2, -1), type]);
        }
      }
      return luaO_pushvfstring(L, format, args);
    },
  });
}

/** Runs before each instruction, in place of the count hook, which `pcall` could swallow. */
function meterInstructions(): void {
  const { OP_CONCAT } = lopcodes.OpCodesI;
  replace(ldebug, {
    luaG_traceexec(L) {
      const { meter } = L.l_G;
      if (--meter.fuel <= 0) meter.checkInstruction(L);
      const { ci } = L;
      const { opcode, B, C } = ci.l_code[ci.l_savedpc - 1];
      if (opcode === OP_CONCAT) joinOperands(L, ci.l_base + B, ci.l_base + C);
    },
  });
}

const EMPTY = new LuaString("");

/**
 * Does a concatenation ahead of fengari, which would allocate the result before we could refuse
 * its size. The operands are temporaries: the first gets the result and the others go empty.
 */
function joinOperands(L: LuaThread, first: number, last: number): void {
  const { stack } = L;
  const isText = ({ type }: TValue) => type === STRING || type === FLOAT;
  // All strings count towards the size, but only those after the last `__concat` value are joined.
  let start = last + 1;
  let length = 0;
  let longest = 0;
  for (let i = last; i >= first; i--) {
    if (start === i + 1 && isText(stack[i])) start = i;
    if (stack[i].type !== STRING) continue;
    const size = (stack[i].value as LuaString).bytes.length;
    length += size;
    if (size > longest) longest = size;
  }
  if (length > 1024) L.l_G.meter.checkConcatenation(L, length, length - longest);
  if (start >= last) return;
  let joined = "";
  for (let i = start; i <= last; i++) {
    const { type, value } = stack[i];
    joined += type === STRING ? (value as LuaString).bytes : formatNumber(value as number);
    stack[i].type = STRING;
    stack[i].value = EMPTY;
  }
  stack[start].value = new LuaString(joined);
}

makeNumbersDoubles();
useOurTables();
neverReuseClosures();
narrowMetamethods();
readLuaJitSyntax();
wordErrorsLikeLuaJit();
keepErrorOrigins();
meterInstructions();
