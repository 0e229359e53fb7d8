/** Compiled code as text and back. A function's body is unpacked only when it is first called. */
import type { Problem } from "../../base/problems/problem.ts";
import {
  BOOLEAN,
  FLOAT,
  type Instruction,
  NIL,
  type Proto,
  STRING,
  type TValue,
} from "./internals.ts";
import { lfunc, lobject, lopcodes } from "./load.ts";
import { LuaString } from "./string.ts";

const MAX_SHARED_INSTRUCTIONS = 200_000;

/** A number is boxed as text, because JSON has no infinity and no -0. */
type Constant = null | boolean | string | [number: string];
type Body = [
  code: number[],
  constants: Constant[],
  lines: number[],
  locals: [string, number, number][],
];
type Outline = [
  numbers: [
    parameters: number,
    isVararg: number,
    stackSize: number,
    firstLine: number,
    lastLine: number,
  ],
  upvalues: [name: string, isLocal: number, index: number][],
  inner: Outline[],
  body: string,
];

/** Instructions never change, and most occur many times. */
const INSTRUCTIONS = new Map<number, Instruction>();

function instructionOf(code: number): Instruction {
  if (INSTRUCTIONS.size > MAX_SHARED_INSTRUCTIONS) INSTRUCTIONS.clear();
  let instruction = INSTRUCTIONS.get(code);
  if (!instruction) {
    instruction = lopcodes.fullins(code);
    INSTRUCTIONS.set(code, instruction);
  }
  return instruction;
}

function savedConstant({ type, value }: TValue): Constant {
  if (type === STRING) return (value as LuaString).bytes;
  return typeof value === "number"
    ? [Object.is(value, -0) ? "-0" : String(value)]
    : value as boolean | null;
}

function restoredConstant(constant: Constant): TValue {
  if (typeof constant === "string") return new lobject.TValue(STRING, new LuaString(constant));
  if (Array.isArray(constant)) return new lobject.TValue(FLOAT, Number(constant[0]));
  return new lobject.TValue(constant === null ? NIL : BOOLEAN, constant);
}

function outlineOf(proto: Proto): Outline {
  const body: Body = [
    proto.code.map(({ code }) => code),
    proto.k.map(savedConstant),
    proto.lineinfo,
    proto.locvars.map(({ varname, startpc, endpc }) => [varname.bytes, startpc, endpc]),
  ];
  return [
    [
      proto.numparams,
      +proto.is_vararg,
      proto.maxstacksize,
      proto.linedefined,
      proto.lastlinedefined,
    ],
    proto.upvalues.map(({ name, instack, idx }) => [name.bytes, +instack, idx]),
    proto.p.map(outlineOf),
    JSON.stringify(body),
  ];
}

const NOTHING: never[] = [];

class RestoredProto implements Proto {
  readonly numparams: number;
  readonly is_vararg: boolean;
  readonly maxstacksize: number;
  readonly linedefined: number;
  readonly lastlinedefined: number;
  readonly upvalues: Proto["upvalues"];
  readonly p: Proto[];
  /** fengari reads `code` as it enters a function, and only after that these. */
  k: TValue[] = NOTHING;
  lineinfo: number[] = NOTHING;
  environmentSlot = 0;
  account: Proto["account"];
  private locals: Proto["locvars"] = NOTHING;
  private savedCode: Instruction[] | string;

  constructor([numbers, upvalues, inner, body]: Outline, readonly source: LuaString) {
    const [parameters, isVararg, stackSize, firstLine, lastLine] = numbers;
    this.numparams = parameters;
    this.is_vararg = isVararg === 1;
    this.maxstacksize = stackSize;
    this.linedefined = firstLine;
    this.lastlinedefined = lastLine;
    this.upvalues = upvalues.map(([name, isLocal, idx]) => ({
      name: new LuaString(name),
      instack: isLocal === 1,
      idx,
    }));
    this.p = inner.map((outline) => new RestoredProto(outline, source));
    this.savedCode = body;
  }

  get code(): Instruction[] {
    return typeof this.savedCode === "string" ? this.restore(this.savedCode) : this.savedCode;
  }

  /** These are also read of a function that has not run, for the names of its parameters. */
  get locvars(): Proto["locvars"] {
    if (typeof this.savedCode === "string") this.restore(this.savedCode);
    return this.locals;
  }

  private restore(body: string): Instruction[] {
    const [code, constants, lines, locals]: Body = JSON.parse(body);
    this.k = constants.map(restoredConstant);
    this.lineinfo = lines;
    this.locals = locals.map(([name, startpc, endpc]) => ({
      varname: new LuaString(name),
      startpc,
      endpc,
    }));
    this.savedCode = code.map(instructionOf);
    return this.savedCode;
  }

  /** As for fengari's own: see `neverReuseClosures`. */
  get cache(): null {
    return null;
  }

  set cache(_closure: unknown) {}
}

export interface Compiled {
  readonly proto: Proto;
  /** What LuaJIT would have refused. */
  readonly refusals: readonly Problem[];
}

export function saveCode({ proto, refusals }: Compiled): string {
  return JSON.stringify([outlineOf(proto), refusals]);
}

/** Only for what `saveCode` wrote: nothing here checks that the code is sound. */
export function restoreCode(text: string, name: string): Compiled {
  const [outline, refusals] = JSON.parse(text);
  return { proto: new RestoredProto(outline, new LuaString(name)), refusals };
}

export function isProto(object: object): object is Proto {
  return object instanceof RestoredProto || object instanceof lfunc.Proto;
}
