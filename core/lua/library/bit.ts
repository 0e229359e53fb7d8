/** LuaJIT's `bit`, whose results are signed, and the unsigned `bit32` that OTClient adds. */
import { ArgumentError } from "../errors.ts";
import type { LuaVm, Native } from "../vm.ts";
import { type Arguments, integerAt, numberAt } from "./arguments.ts";

/** Adding and taking away this rounds to the nearest integer, ties to even, as LuaJIT does. */
const ROUNDER = 2 ** 52 + 2 ** 51;

function bitsAt(args: Arguments, index: number): number {
  return numberAt(args, index) + ROUNDER - ROUNDER | 0;
}

function rotateLeft(bits: number, by: number): number {
  return bits << by | bits >>> -by;
}

function folding(combine: (a: number, b: number) => number, start?: number) {
  return (args: Arguments) => {
    let result = start ?? bitsAt(args, 0);
    for (let i = start === undefined ? 1 : 0; i < args.length; i++) {
      result = combine(result, bitsAt(args, i));
    }
    return result;
  };
}

const BIT: Record<string, Native> = {
  tobit: (args) => bitsAt(args, 0),
  bnot: (args) => ~bitsAt(args, 0),
  band: folding((a, b) => a & b),
  bor: folding((a, b) => a | b),
  bxor: folding((a, b) => a ^ b),
  lshift: (args) => bitsAt(args, 0) << bitsAt(args, 1),
  rshift: (args) => bitsAt(args, 0) >>> bitsAt(args, 1) | 0,
  arshift: (args) => bitsAt(args, 0) >> bitsAt(args, 1),
  rol: (args) => rotateLeft(bitsAt(args, 0), bitsAt(args, 1)),
  ror: (args) => rotateLeft(bitsAt(args, 0), -bitsAt(args, 1)),
  bswap(args) {
    const bits = bitsAt(args, 0);
    return rotateLeft(bits, 8) & 0x00ff00ff | rotateLeft(bits, 24) & 0xff00ff00;
  },
  tohex(args) {
    const size = integerAt(args, 1, 8);
    const digits = Math.min(Math.abs(size), 254);
    const padded = (bitsAt(args, 0) >>> 0).toString(16).padStart(digits, "0");
    const hex = padded.slice(padded.length - digits);
    return size < 0 ? hex.toUpperCase() : hex;
  },
};

function shiftLeft(bits: number, by: number): number {
  if (Math.abs(by) >= 32) return 0;
  return by >= 0 ? bits << by : bits >>> -by;
}

function fieldAt(args: Arguments, index: number): { offset: number; mask: number } {
  const offset = integerAt(args, index);
  const width = integerAt(args, index + 1, 1);
  if (offset < 0 || width < 1 || offset + width > 32) {
    throw new ArgumentError(index, "trying to access non-existent bits");
  }
  return { offset, mask: -1 >>> 32 - width };
}

const BIT32: Record<string, (args: Arguments) => number> = {
  bnot: (args) => ~bitsAt(args, 0),
  band: folding((a, b) => a & b, -1),
  bor: folding((a, b) => a | b, 0),
  bxor: folding((a, b) => a ^ b, 0),
  lshift: (args) => shiftLeft(bitsAt(args, 0), integerAt(args, 1)),
  rshift: (args) => shiftLeft(bitsAt(args, 0), -integerAt(args, 1)),
  arshift(args) {
    const bits = bitsAt(args, 0);
    const by = integerAt(args, 1);
    return by < 0 ? shiftLeft(bits, -by) : bits >> Math.min(by, 31);
  },
  lrotate: (args) => rotateLeft(bitsAt(args, 0), integerAt(args, 1)),
  rrotate: (args) => rotateLeft(bitsAt(args, 0), -integerAt(args, 1)),
  extract(args) {
    const { offset, mask } = fieldAt(args, 1);
    return bitsAt(args, 0) >>> offset & mask;
  },
  replace(args) {
    const { offset, mask } = fieldAt(args, 2);
    return bitsAt(args, 0) & ~(mask << offset) | (bitsAt(args, 1) & mask) << offset;
  },
};

export function openBit(vm: LuaVm): void {
  vm.globals.set("bit", vm.library(BIT));
  const bit32 = vm.library({ btest: (args) => BIT32.band(args) !== 0 });
  for (const name in BIT32) bit32.set(name, vm.native(name, (args) => BIT32[name](args) >>> 0));
  vm.globals.set("bit32", bit32);
}
