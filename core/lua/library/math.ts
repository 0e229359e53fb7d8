import { power, splitExponent, withExponent } from "../numbers.ts";
import type { LuaVm, Native } from "../vm.ts";
import { type Arguments, integerAt, NOTHING, numberAt } from "./arguments.ts";
import type { Random } from "./random.ts";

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
    ...randomNumbers(vm.libraryState.random),
    atan2: (args) => Math.atan2(numberAt(args, 0), numberAt(args, 1)),
    deg: (args) => numberAt(args, 0) * (180 / Math.PI),
    rad: (args) => numberAt(args, 0) * (Math.PI / 180),
    fmod: (args) => numberAt(args, 0) % numberAt(args, 1),
    frexp: (args) => splitExponent(numberAt(args, 0)),
    ldexp: (args) => withExponent(numberAt(args, 0), integerAt(args, 1)),
    log: (args) =>
      args.length < 2
        ? Math.log(numberAt(args, 0))
        : Math.log2(numberAt(args, 0)) * (1 / Math.log2(numberAt(args, 1))),
    max: (args) => extreme(args, (best, next) => best > next),
    min: (args) => extreme(args, (best, next) => best < next),
    modf(args) {
      const number = numberAt(args, 0);
      const fraction = Math.abs(number) === Infinity ? Math.sign(number) * 0 : number % 1;
      return [Math.trunc(number), fraction];
    },
    pow: (args) => power(numberAt(args, 0), numberAt(args, 1)),
  });
  // 5.0's name, which 5.1 and LuaJIT 2.0 keep.
  math.set("mod", math.get("fmod"));
  math.set("huge", Infinity);
  math.set("pi", Math.PI);
  vm.globals.set("math", math);
}

/** As in LuaJIT, the numbers repeat from run to run until `randomseed` is called. */
function randomNumbers(random: Random): Record<string, Native> {
  return {
    random(args) {
      const fraction = random.next();
      if (args.length === 0) return fraction;
      const first = numberAt(args, 0);
      if (args.length === 1) return Math.floor(fraction * first) + 1;
      return Math.floor(fraction * (numberAt(args, 1) - first + 1)) + first;
    },
    randomseed(args) {
      random.seed(numberAt(args, 0));
      return NOTHING;
    },
  };
}
