import { splitExponent, withExponent } from "../numbers.ts";
import type { LuaVm, Native } from "../vm.ts";
import { type Arguments, integerAt, NOTHING, numberAt } from "./arguments.ts";

// deno-fmt-ignore
const AS_IN_JAVASCRIPT = [
  "abs", "acos", "asin", "atan", "ceil", "cos", "cosh", "exp", "floor", "log10", "sin", "sinh",
  "sqrt", "tan", "tanh",
] as const;

export function openMath(vm: LuaVm): void {
  const extreme = (args: Arguments, keeps: (best: number, next: number) => boolean) => {
    let best = numberAt(args, 0);
    for (let i = 1; i < args.length; i++) {
      if (!keeps(best, numberAt(args, i))) best = numberAt(args, i);
    }
    return best;
  };
  const math = vm.library({
    ...Object.fromEntries(
      AS_IN_JAVASCRIPT.map((name): [string, Native] => [name, (a) => Math[name](numberAt(a, 0))]),
    ),
    ...randomNumbers(),
    atan2: (args) => Math.atan2(numberAt(args, 0), numberAt(args, 1)),
    deg: (args) => numberAt(args, 0) * (180 / Math.PI),
    rad: (args) => numberAt(args, 0) * (Math.PI / 180),
    fmod: (args) => numberAt(args, 0) % numberAt(args, 1),
    frexp: (args) => splitExponent(numberAt(args, 0)),
    ldexp: (args) => withExponent(numberAt(args, 0), integerAt(args, 1)),
    log: (args) =>
      args[1] === undefined
        ? Math.log(numberAt(args, 0))
        : Math.log2(numberAt(args, 0)) * (1 / Math.log2(numberAt(args, 1))),
    max: (args) => extreme(args, (best, next) => best > next),
    min: (args) => extreme(args, (best, next) => best < next),
    modf(args) {
      const number = numberAt(args, 0);
      const fraction = Math.abs(number) === Infinity ? Math.sign(number) * 0 : number % 1;
      return [Math.trunc(number), fraction];
    },
    pow: (args) => numberAt(args, 0) === 1 ? 1 : numberAt(args, 0) ** numberAt(args, 1),
  });
  math.set("huge", Infinity);
  math.set("pi", Math.PI);
  vm.globals.set("math", math);
}

/** Like LuaJIT's, the numbers repeat from run to run until `randomseed` is called. */
function randomNumbers(): Record<string, Native> {
  let state = 0;
  const word = () => {
    let mixed = state = state + 0x9e3779b9 | 0;
    mixed = Math.imul(mixed ^ mixed >>> 16, 0x85ebca6b);
    mixed = Math.imul(mixed ^ mixed >>> 13, 0xc2b2ae35);
    return (mixed ^ mixed >>> 16) >>> 0;
  };
  return {
    random(args) {
      const fraction = (word() * 2 ** 21 + (word() >>> 11)) / 2 ** 53;
      if (args.length === 0) return fraction;
      const low = args.length === 1 ? 1 : numberAt(args, 0);
      return Math.floor(fraction * (numberAt(args, Math.min(args.length, 2) - 1) - low + 1)) + low;
    },
    randomseed(args) {
      const [low, high] = new Int32Array(Float64Array.of(numberAt(args, 0)).buffer);
      state = Math.imul(high, 0x2c1b3c6d) ^ low;
      return NOTHING;
    },
  };
}
