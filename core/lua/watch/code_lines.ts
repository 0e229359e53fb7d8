/** The line of each instruction as its author would give it, for breakpoints and coverage. */
import type { Instruction, Proto } from "../fengari/internals.ts";
import { lopcodes } from "../fengari/load.ts";

export const OPCODES: Readonly<Record<string, number>> = lopcodes.OpCodesI;

const { OP_CLOSURE, OP_FORLOOP, OP_RETURN, OP_TAILCALL, OP_TFORCALL } = OPCODES;
/** The host wraps the code in such a file in a function, whose own lines are not in the file. */
const HOLDS_WRAPPED_CODE = /^@.*\.(?:otui|otml|xml|html?)$/is;
/** Such a chunk only lends a line of a page to the setter that it calls. */
const STANDS_FOR_ATTRIBUTE = /^=.*\.html?$/is;

const KNOWN = new WeakMap<Proto, readonly number[]>();

/** Whether the instruction takes a `for` loop to its next turn. */
export function isLoopStep(opcode: number): boolean {
  return opcode === OP_FORLOOP || opcode === OP_TFORCALL;
}

/** By instruction. 0 is for one that stands for nothing that was written. */
export function codeLinesOf(proto: Proto): readonly number[] {
  return KNOWN.getOrInsertComputed(proto, findLines);
}

/** The lines that running a function can begin, in order. */
export function begunLinesOf(proto: Proto, { withEnd = true } = {}): number[] {
  const begun: number[] = [];
  for (const line of codeLinesOf(proto).slice(0, withEnd ? undefined : -1)) {
    if (line > (begun.at(-1) ?? 0)) begun.push(line);
  }
  return begun;
}

function findLines(proto: Proto): number[] {
  const { code } = proto;
  if (STANDS_FOR_ATTRIBUTE.test(proto.source.bytes)) return code.map(() => 0);
  const isMain = proto.linedefined === 0;
  const isWrapped = HOLDS_WRAPPED_CODE.test(proto.source.bytes);
  const onlyGivesFunction = code.length === 3 && code[0].opcode === OP_CLOSURE;
  if (isMain && isWrapped && onlyGivesFunction) return code.map(() => 0);
  let made: Proto | undefined;
  const lines = code.map((instruction, pc) => {
    const line = proto.lineinfo[pc];
    if (instruction.opcode === OP_RETURN && code[pc - 1]?.opcode === OP_TAILCALL) return 0;
    if (instruction.opcode === OP_CLOSURE) {
      made = proto.p[(instruction as Instruction & { Bx: number }).Bx];
    }
    // The compiler has a function made at its `end`.
    return line === made?.lastlinedefined ? made.linedefined : line;
  });
  if (isMain || isWrapped) lines[lines.length - 1] = 0;
  return lines;
}
