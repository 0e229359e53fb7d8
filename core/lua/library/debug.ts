/** The part of `debug` that only describes calls: no locals, upvalues, hooks or registry. */
import { ArgumentError } from "../errors.ts";
import { currentLine, frameAt, functionOf, nameOf, shortSource, traceback } from "../frames.ts";
import { LuaTable } from "../table.ts";
import { isClosure, isFunction, isThread } from "../values.ts";
import type { LuaVm } from "../vm.ts";
import { type Arguments, integerAt, stringAt } from "./arguments.ts";

export function openDebug(vm: LuaVm): void {
  const split = (args: Arguments) =>
    isThread(args[0])
      ? { thread: args[0], rest: args.slice(1) }
      : { thread: vm.thread, rest: args };
  const debug = vm.library({
    traceback(args) {
      const { thread, rest } = split(args);
      const [message] = rest;
      if (rest.length > 0 && typeof message !== "string" && typeof message !== "number") {
        return message;
      }
      vm.meter.spend(50);
      const head = rest.length > 0 ? `${stringAt(rest, 0)}\n` : "";
      vm.meter.allowString(head.length, 0);
      return head + traceback(thread, integerAt(rest, 1, thread === vm.thread ? 1 : 0));
    },
    getinfo(args) {
      const { thread, rest } = split(args);
      if (!isFunction(rest[0]) && typeof rest[0] !== "number") {
        throw new ArgumentError(0, "function or level expected");
      }
      const frame = isFunction(rest[0]) ? undefined : frameAt(thread, integerAt(rest, 0));
      const func = frame ? functionOf(frame) : rest[0];
      if (typeof func === "number") return undefined;
      const proto = isClosure(func) ? func.p : undefined;
      const { name, kind } = frame ? nameOf(thread, frame) : { name: undefined, kind: "" };
      return LuaTable.of({
        source: proto?.source.bytes ?? "=[C]",
        short_src: proto ? shortSource(proto) : "[C]",
        what: !proto ? "C" : proto.linedefined === 0 ? "main" : "Lua",
        linedefined: proto?.linedefined ?? -1,
        lastlinedefined: proto?.lastlinedefined ?? -1,
        currentline: frame ? currentLine(frame) : -1,
        nups: proto ? proto.upvalues.length - 1 : 0,
        name,
        namewhat: kind,
        func,
      });
    },
  });
  vm.globals.set("debug", debug);
}
