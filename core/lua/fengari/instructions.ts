/** What runs before each instruction: the meter, and the instructions that we do ourselves. */
import { toArray } from "../../base/text/bytes.ts";
import { formatNumber, isNegative, power } from "../numbers.ts";
import {
  FLOAT,
  type Instruction,
  type LuaClosure,
  type LuaThread,
  type Proto,
  STRING,
  type TValue,
} from "./internals.ts";
import { setTop } from "./calls.ts";
import { ldebug, lopcodes, ltm, lvm, replace } from "./load.ts";
import { LuaString } from "./string.ts";

const { OP_CONCAT, OP_FORPREP, OP_POW } = lopcodes.OpCodesI;
/** fengari passes over an opcode that it does not know. */
const OUR_FORPREP = 62;
const OUR_POW = 63;
const OPCODE_BITS = 63;
const CONSTANT_BIT = 256;
const EMPTY = new LuaString("");

/** Gives our opcodes to newly compiled code. */
export function takeOverInstructions({ code, p }: Proto): void {
  for (let i = 0; i < code.length; i++) {
    const { opcode } = code[i];
    if (opcode !== OP_FORPREP && opcode !== OP_POW) continue;
    const ours = opcode === OP_POW ? OUR_POW : OUR_FORPREP;
    code[i] = lopcodes.fullins(code[i].code & ~OPCODE_BITS | ours);
  }
  p.forEach(takeOverInstructions);
}

export function watchInstructions(): void {
  const { luaV_finishOp } = lvm;
  const { testAMode } = lopcodes;
  // In place of the count hook, which `pcall` could swallow.
  replace(ldebug, {
    luaG_traceexec(L) {
      const { meter } = L.l_G;
      if (--meter.fuel <= 0) meter.checkInstruction(L);
      const { ci } = L;
      const instruction = ci.l_code[ci.l_savedpc - 1];
      const { opcode } = instruction;
      if (opcode === OP_CONCAT || opcode >= OUR_FORPREP) runOurselves(L, instruction);
    },
  });
  replace(lvm, {
    luaV_finishOp(L) {
      const { ci } = L;
      const { opcode, A } = ci.l_code[ci.l_savedpc - 1];
      if (opcode !== OUR_POW) return luaV_finishOp(L);
      L.stack[ci.l_base + A].setfrom(L.stack[L.top - 1]);
      setTop(L, L.top - 1);
    },
  });
  // An error's message names a value after the last instruction that wrote it.
  replace(lopcodes, { testAMode: (opcode) => opcode === OUR_POW || testAMode(opcode) });
}

function runOurselves(L: LuaThread, instruction: Instruction): void {
  const { opcode, B, C } = instruction;
  if (opcode === OP_CONCAT) joinOperands(L, L.ci.l_base + B, L.ci.l_base + C);
  else if (opcode === OUR_FORPREP) startLoop(L, instruction);
  else raiseToPower(L, instruction);
}

function loopNumber(L: LuaThread, slot: TValue, role: string): number {
  const number = lvm.tonumber(slot);
  if (number === false) return ldebug.luaG_runerror(L, toArray(`'for' ${role} must be a number`));
  slot.setfltvalue(number);
  return number;
}

/** fengari starts at `first - step + step`, which is not always `first`. */
function startLoop(L: LuaThread, { A, sBx }: Instruction): void {
  const { stack, ci } = L;
  const base = ci.l_base + A;
  const first = loopNumber(L, stack[base], "initial value");
  const limit = loopNumber(L, stack[base + 1], "limit");
  const step = loopNumber(L, stack[base + 2], "step");
  const runs = isNegative(step) ? first >= limit : first <= limit;
  if (!runs) ci.l_savedpc += sBx + 1;
  // A step of 0 never ends, and fengari takes it to count down.
  if (step === 0) stack[base + 1].setfltvalue(-Infinity);
  stack[base + 3].setfltvalue(first);
}

function operand({ stack, ci }: LuaThread, field: number): TValue {
  const { k } = (ci.func.value as LuaClosure).p;
  return field & CONSTANT_BIT ? k[field - CONSTANT_BIT] : stack[ci.l_base + field];
}

function raiseToPower(L: LuaThread, { A, B, C }: Instruction): void {
  const result = L.stack[L.ci.l_base + A];
  const base = lvm.tonumber(operand(L, B));
  const exponent = lvm.tonumber(operand(L, C));
  if (base !== false && exponent !== false) result.setfltvalue(power(base, exponent));
  else ltm.luaT_trybinTM(L, operand(L, B), operand(L, C), result, ltm.TMS.TM_POW);
}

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
