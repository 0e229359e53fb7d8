/** Compiling chunks, and the environments of functions. */
import type { Bytes } from "../../base/text/bytes.ts";
import { compileStrictly, environmentOf, instantiate, setEnvironment } from "../compile.ts";
import { ArgumentError, LuaError } from "../errors.ts";
import { frameAt, functionOf } from "../frames.ts";
import { LuaTable } from "../table.ts";
import { isClosure, isFunction, type LuaValue } from "../values.ts";
import type { LuaVm, Native } from "../vm.ts";
import {
  type Arguments,
  functionAt,
  integerAt,
  isText,
  NOTHING,
  stringAt,
  tableAt,
} from "./arguments.ts";
import { markedChunk } from "./line_marks.ts";

/** A sandboxed module cannot change the environment of the host's own functions. */
export function changeEnvironment(vm: LuaVm, callee: LuaValue, environment: LuaTable): LuaValue {
  if (!isClosure(callee) || (!callee.p.account && vm.caller()?.sandboxed)) {
    throw new Error("'setfenv' cannot change environment of given object");
  }
  setEnvironment(callee, environment);
  return callee;
}

function readPieces(vm: LuaVm, reader: LuaValue): Bytes {
  let source = "";
  while (true) {
    const [piece = ""] = vm.call(reader);
    if (piece === "") return source;
    if (!isText(piece)) throw LuaError.raising("reader function must return a string");
    source += stringAt([piece], 0);
    vm.meter.allowString(source.length, 256);
  }
}

function load(vm: LuaVm, args: Arguments): LuaValue | LuaValue[] {
  const reader = isText(args[0]) ? undefined : functionAt(args, 0);
  try {
    const source = reader ? readPieces(vm, reader) : stringAt(args, 0);
    const name = stringAt(args, 1, reader ? "=(load)" : source);
    if (!stringAt(args, 2, "t").includes("t") && source[0] !== "\x1b") {
      return [undefined, "attempt to load chunk with wrong mode"];
    }
    const environment = args[3] instanceof LuaTable ? args[3] : vm.environment;
    // A client's library compiles text on behalf of whoever called it.
    const account = vm.callerPastLibraries();
    const marked = vm.caller()?.isLibrary ? markedChunk(source) : undefined;
    if (marked) return vm.compile(marked.source, marked.name, account, environment);
    if (name[0] === "@") return vm.compile(source, name, account, environment);
    return instantiate(vm.thread, compileStrictly(vm.thread, source, name, account), environment);
  } catch (error) {
    if (!(error instanceof LuaError) || vm.meter.stop) throw error;
    return [undefined, error.value];
  }
}

/** The function meant by a first argument that may be a stack level. Undefined for the host. */
function functionMeant(vm: LuaVm, args: Arguments, fallback?: number): LuaValue {
  if (isFunction(args[0])) return args[0];
  const level = integerAt(args, 0, fallback);
  const frame = frameAt(vm.thread, level);
  // After a tail call from the outermost function, its caller is the host.
  if (level === 0 || (level === 1 && !frame)) return undefined;
  if (!frame) throw new ArgumentError(0, "invalid level");
  return functionOf(frame);
}

export function chunkFunctions(vm: LuaVm): Record<string, Native> {
  return {
    load: (args) => load(vm, args),
    loadstring: (args) => load(vm, args),
    getfenv(args) {
      const callee = functionMeant(vm, args, 1);
      return isClosure(callee) ? environmentOf(callee) : vm.environment;
    },
    setfenv(args) {
      const environment = tableAt(args, 1);
      if (isFunction(args[0]) || integerAt(args, 0) !== 0) {
        return changeEnvironment(vm, functionMeant(vm, args), environment);
      }
      vm.environment = environment;
      return NOTHING;
    },
  };
}
