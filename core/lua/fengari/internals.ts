/** The parts of fengari 0.1.5 that we rely on. Their names are fengari's. */
import type { Problem } from "../../base/problems/problem.ts";
import type { LuaAccount } from "../account.ts";
import type { Meter } from "../meter.ts";
import type { LuaTable } from "../table.ts";
import type { ErrorOrigin } from "./origins.ts";
import type { LuaString } from "./string.ts";

export const NIL = 0;
export const BOOLEAN = 1;
export const FLOAT = 3;
export const TABLE = 5;
export const LUA_CLOSURE = 6;
export const USERDATA = 7;
export const THREAD = 8;
export const STRING = 20;
export const NATIVE = 22;

export const STATUS_OK = 0;
export const STATUS_YIELD = 1;
export const STATUS_ERROR = 2;
export const STATUS_HANDLER_ERROR = 6;
/** Ours: see nesting.ts. */
export const STATUS_UNWOUND = 10;
/** Ours: `os.exit` ends the call from the host. */
export const STATUS_EXIT = 11;
export const LUA_FRAME = 2;
export const PROTECTED_FRAME = 16;
export const ALL_RESULTS = -1;
export const COUNT_HOOK = 8;

/** A tagged value: a stack slot, an upvalue or a table field. */
export interface TValue {
  type: number;
  value: unknown;
  setfrom(other: Pick<TValue, "type" | "value">): void;
  setfltvalue(number: number): void;
}

export interface Instruction {
  readonly code: number;
  readonly opcode: number;
  readonly A: number;
  readonly B: number;
  readonly C: number;
  readonly sBx: number;
}

export interface Proto {
  readonly p: Proto[];
  readonly k: TValue[];
  readonly code: Instruction[];
  readonly lineinfo: number[];
  readonly upvalues: { instack: boolean; idx: number; name: LuaString }[];
  readonly locvars: { varname: LuaString; startpc: number; endpc: number }[];
  readonly numparams: number;
  readonly is_vararg: boolean;
  readonly maxstacksize: number;
  readonly source: LuaString;
  readonly linedefined: number;
  readonly lastlinedefined: number;
  /** Ours: the upvalue that holds the function's environment. */
  environmentSlot: number;
  /** Ours: whose code it is. */
  account: LuaAccount | undefined;
}

export interface LuaClosure {
  p: Proto;
  readonly upvals: TValue[];
}

/** Takes its arguments from the stack and returns how many results it left there. */
export type RawFunction = (L: LuaThread) => number;

export interface CallInfo {
  func: TValue;
  funcOff: number;
  nresults: number;
  callstatus: number;
  next: CallInfo | null;
  readonly previous: CallInfo | null;
  readonly l_base: number;
  readonly l_code: Instruction[];
  l_savedpc: number;
  /** For a native function: what finishes it, the slot of the call it protects, the handler before. */
  c_k: RawFunction | null;
  extra: number;
  c_old_errfunc: number;
  top: number;
}

export interface LuaThread {
  readonly stack: TValue[];
  ci: CallInfo;
  readonly base_ci: CallInfo;
  status: number;
  /** The slot of the error handler, or 0. */
  errfunc: number;
  /** What is thrown to unwind the thread. */
  errorJmp: { status: number } | null;
  nny: number;
  nCcalls: number;
  top: number;
  hookmask: number;
  /** Ours: what `getfenv(0)` gives in a coroutine. */
  environment?: LuaTable;
  readonly l_G: {
    readonly mt: (LuaTable | undefined)[];
    atnativeerror: RawFunction | null;
    /** Ours. */
    meter: Meter;
    origin?: ErrorOrigin;
    /** What LuaJIT would refuse in the chunk that is being parsed, and who is told of it. */
    refusals: Problem[];
    onRefusal(problem: Problem): void;
  };
}

export interface DebugRecord {
  i_ci: CallInfo;
  name: Uint8Array | null;
  namewhat: Uint8Array;
}

export interface Lexer {
  readonly L: LuaThread;
  readonly source: LuaString;
  readonly t: { token: number; seminfo: { ts: LuaString | null } };
  readonly lookahead: { token: number };
  /** The next byte, and the piece of source that holds those after it. */
  readonly current: number;
  readonly z: { buffer: Uint8Array; off: number };
  /** The text of the token. */
  readonly buff: { buffer: Uint8Array; n: number };
  readonly linenumber: number;
  readonly lastline: number;
  envn: LuaString;
  /** How many locals there are, and which of the waiting gotos are this block's. */
  readonly fs: { nactvar: number; bl: { firstgoto: number } };
  /** The gotos that wait for their labels. */
  readonly dyd: { gt: { arr: { name: LuaString; nactvar: number }[]; n: number } };
  /** Ours. */
  syntax: SyntaxWatch;
}

export interface SyntaxWatch {
  next(): void;
  /** Told that what was just read is a call. Returns the line where its arguments start. */
  endCall(): number;
  readonly statementFault: string;
}

/** The function that is being compiled. */
interface FunctionState {
  readonly ls: Lexer;
  readonly f: Proto;
  readonly pc: number;
}

type Order = (L: LuaThread, a: TValue, b: TValue, event: number) => boolean | null;

export interface Internals {
  defs: { lua_Debug: new () => DebugRecord };
  luaconf: {
    LUA_COMPAT_FLOATSTRING: boolean;
    LUAI_MAXSTACK: number;
    lua_number2str(n: number): string;
  };
  llimits: { luai_nummod(L: LuaThread, a: number, b: number): number };
  ljstype: Record<"lislalpha" | "lislalnum", (byte: number) => boolean>;
  lstring: Record<string, unknown>;
  ltable: Record<string, unknown>;
  lobject: {
    TValue: (new (type: number, value: unknown) => TValue) & { prototype: object };
    LClosure: new (L: LuaThread, upvalues: number) => LuaClosure;
    luaO_nilobject: TValue;
    luaO_str2num(text: Uint8Array, result: TValue): number;
    luaO_chunkid(source: Uint8Array): Uint8Array;
    luaO_pushvfstring(L: LuaThread, format: Uint8Array, args: unknown[]): Uint8Array;
    luaO_pushfstring(L: LuaThread, format: Uint8Array, ...args: unknown[]): Uint8Array;
  };
  lfunc: { Proto: new () => Proto };
  lopcodes: {
    OpCodesI: Record<`OP_${string}`, number>;
    fullins(code: number): Instruction;
    testAMode(opcode: number): boolean | number;
  };
  lcode: {
    luaK_fixline(code: FunctionState, line: number): void;
    luaK_prefix(code: FunctionState, operator: number, value: object, line: number): void;
    luaK_posfix(code: FunctionState, operator: number, a: object, b: object, line: number): void;
  };
  lvm: {
    luaV_execute(L: LuaThread): void;
    luaV_finishOp(L: LuaThread): void;
    tonumber(slot: TValue): number | false;
  };
  llex: {
    LUA_ENV: Uint8Array;
    luaX_setinput(L: LuaThread, lexer: Lexer, ...input: unknown[]): void;
    RESERVED: Record<string, number>;
    luaX_token2str(lexer: Lexer, token: number): Uint8Array;
    luaX_next(lexer: Lexer): void;
    luaX_lookahead(lexer: Lexer): number;
    luaX_syntaxerror(lexer: Lexer, message: Uint8Array): never;
  };
  lzio: { ZIO: new (L: LuaThread, read: () => Uint8Array | null) => object };
  ltm: {
    TMS: Record<"TM_LEN" | "TM_EQ" | "TM_POW", number>;
    luaT_objtypename(L: LuaThread, value: TValue): Uint8Array;
    luaT_trybinTM(L: LuaThread, a: TValue, b: TValue, result: TValue, event: number): void;
    fasttm(L: LuaThread, metatable: LuaTable | null, event: number): TValue | null;
    luaT_gettmbyobj(L: LuaThread, value: TValue, event: number): TValue;
    luaT_callorderTM: Order;
    luaT_callTM(
      L: LuaThread,
      handler: TValue,
      a: TValue,
      b: TValue,
      c: TValue,
      hasResult: number,
    ): void;
  };
  lstate: {
    lua_State: new () => LuaThread;
    luaE_extendCI(L: LuaThread): CallInfo;
    lua_newstate(): LuaThread;
    lua_newthread(L: LuaThread): LuaThread;
  };
  ldebug: {
    luaG_traceexec(L: LuaThread): void;
    luaG_ordererror(L: LuaThread, a: TValue, b: TValue): never;
    luaG_errormsg(L: LuaThread): never;
    luaG_runerror(L: LuaThread, format: Uint8Array, ...args: unknown[]): never;
    lua_getinfo(L: LuaThread, what: Uint8Array, record: DebugRecord): number;
  };
  ldo: {
    adjust_top(L: LuaThread, top: number): void;
    luaD_checkstack(L: LuaThread, slots: number): void;
    luaD_reallocstack(L: LuaThread, slots: number): void;
    luaD_precall(L: LuaThread, func: number, results: number): boolean;
    luaD_poscall(L: LuaThread, frame: CallInfo, first: number, count: number): boolean;
    luaD_call(L: LuaThread, func: number, results: number): void;
    luaD_callnoyield(L: LuaThread, func: number, results: number): void;
    luaD_pcall<T>(
      L: LuaThread,
      run: (L: LuaThread, data: T) => void,
      data: T,
      oldTop: number,
      handler: number,
    ): number;
    luaD_protectedparser(L: LuaThread, input: object, name: Uint8Array, mode: Uint8Array): number;
    luaD_throw(L: LuaThread, status: number): never;
  };
  lapi: object;
}
