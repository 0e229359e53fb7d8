/** The functions that compile here and are too large for LuaJIT. */
import type { Problem } from "../base/problems/problem.ts";
import { textOf } from "../base/text/bytes.ts";
import type { Instruction, Proto } from "./fengari/internals.ts";
import { lopcodes } from "./fengari/load.ts";
import { ENVIRONMENT } from "./fengari/syntax.ts";
import { chunkName } from "./fengari/wording.ts";
import { fromSlot } from "./values.ts";

const MAX_UPVALUES = 60;
/** LuaJIT's call takes one more than ours, and it must stay under 250. */
const MAX_SLOTS = 248;
const MAX_JUMP = 32_767;
const MAX_CONSTANTS = 65_536;
/** An operand from here up is a constant. */
const FIRST_CONSTANT = 256;

const OP = lopcodes.OpCodesI;
const LOADS = [OP.OP_LOADK, OP.OP_LOADKX, OP.OP_LOADBOOL, OP.OP_LOADNIL];
const JUMPS = [OP.OP_JMP, OP.OP_FORPREP, OP.OP_FORLOOP, OP.OP_TFORLOOP];

/** LuaJIT puts the constant items of a table in a template, which takes no instructions. */
function mayBeInTemplate(code: readonly Instruction[], pc: number): boolean {
  const { opcode, C } = code[pc];
  if (opcode !== OP.OP_SETTABLE) return [...LOADS, OP.OP_SETLIST, OP.OP_EXTRAARG].includes(opcode);
  const isLoaded = pc > 0 && LOADS.includes(code[pc - 1].opcode) && code[pc - 1].A === C;
  return C >= FIRST_CONSTANT || isLoaded;
}

/** Its instructions are not ours, so only those that it is sure to need are counted. */
function hasLongJump({ code }: Proto): boolean {
  if (code.length <= MAX_JUMP) return false;
  const before = [0];
  for (const pc of code.keys()) before.push(before[pc] + (mayBeInTemplate(code, pc) ? 0 : 1));
  return code.some(({ opcode, sBx }, pc) =>
    JUMPS.includes(opcode) && Math.abs(before[pc + 1 + sBx] - before[pc + 1]) > MAX_JUMP
  );
}

function fitsInInstruction(number: number): boolean {
  return Number.isInteger(number) && Math.abs(number) <= 2 ** 15;
}

/** Numbers are counted apart from strings, templates and functions. */
function hasTooManyConstants({ code, k, p }: Proto): boolean {
  if (code.length <= MAX_CONSTANTS) return false;
  const tables = [...code.keys()].filter((pc) => code[pc].opcode === OP.OP_NEWTABLE);
  const filled = tables.filter((pc) => code[pc].B + code[pc].C > 0);
  const templates = filled.filter((pc) => mayBeInTemplate(code, pc + 1));
  // What is in a template does not count, and we cannot tell which those are.
  const loose = filled.length > 0 ? [] : [...new Set(k.map(fromSlot))];
  const strings = loose.filter((value) => typeof value === "string");
  const numbers = loose.filter((value) => typeof value === "number" && !fitsInInstruction(value));
  return Math.max(numbers.length, strings.length + templates.length + p.length) > MAX_CONSTANTS;
}

function nameOf({ linedefined }: Proto): string {
  return linedefined === 0 ? "main function" : `function at line ${linedefined}`;
}

/** Too many values at once. */
export function tooWide(proto: Proto): Problem | undefined {
  if (proto.upvalues.filter(({ name }) => name.bytes !== ENVIRONMENT.bytes).length > MAX_UPVALUES) {
    return {
      cause: `${nameOf(proto)} has more than ${MAX_UPVALUES} upvalues`,
      fix: "gather some of the locals in a table",
    };
  }
  if (proto.maxstacksize > MAX_SLOTS) {
    return { cause: "function or expression too complex", fix: "pass the values in a table" };
  }
}

export function tooLong(proto: Proto): Problem | undefined {
  const fix = "split it into smaller functions";
  if (hasTooManyConstants(proto)) {
    return { cause: `${nameOf(proto)} has more than ${MAX_CONSTANTS} constants`, fix };
  }
  return hasLongJump(proto) ? { cause: "control structure too long", fix } : undefined;
}

/** The outermost functions in which `judge` finds a problem. */
export function sizeRefusals(
  proto: Proto,
  judge: (proto: Proto) => Problem | undefined,
): Problem[] {
  const refusal = judge(proto);
  if (!refusal) return proto.p.flatMap((inner) => sizeRefusals(inner, judge));
  const file = textOf(chunkName(proto.source.bytes));
  return [{ ...refusal, place: { file, line: Math.max(proto.linedefined, 1) } }];
}
