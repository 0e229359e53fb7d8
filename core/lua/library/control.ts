/** `pcall`, `xpcall` and coroutines. They work on the stack itself, so that they can be yielded. */
import { LuaError } from "../errors.ts";
import {
  ALL_RESULTS,
  type LuaThread,
  type RawFunction,
  STATUS_OK,
  STATUS_YIELD,
} from "../fengari/internals.ts";
import { lapi, ldo, lstate } from "../fengari/load.ts";
import { isFunction, isThread, type LuaFunction, type LuaValue, toSlot } from "../values.ts";
import type { LuaVm } from "../vm.ts";
import { anyAt, type Arguments, functionAt, wrongType } from "./arguments.ts";

export function openControl(vm: LuaVm): void {
  vm.globals.set("pcall", protectedCall(vm, "pcall"));
  vm.globals.set("xpcall", protectedCall(vm, "xpcall"));

  const coroutine = vm.library({
    create: (args) => create(vm, functionAt(args, 0)),
    resume: (args) => resume(vm, threadAt(args, 0), args.slice(1)),
    status: (args) => statusOf(vm, threadAt(args, 0)),
    running: () => vm.threads.length > 1 ? vm.thread : undefined,
    isyieldable: () => vm.thread.nny === 0,
    wrap(args) {
      const thread = create(vm, functionAt(args, 0));
      const wrapped = vm.native("wrap", (values) => {
        const [succeeded, ...results] = resume(vm, thread, values);
        if (!succeeded) throw LuaError.raising(results[0]);
        return results;
      });
      return Object.assign(wrapped, { keeps: thread });
    },
  });
  coroutine.set("yield", (L: LuaThread) => ldo.lua_yield(L, L.top - L.ci.funcOff - 1));
  vm.globals.set("coroutine", coroutine);
}

function protectedCall(vm: LuaVm, name: "pcall" | "xpcall"): RawFunction {
  const handlerSlots = name === "xpcall" ? 1 : 0;
  const finish = (L: LuaThread, status: number) => {
    const flag = L.ci.funcOff + 1 + handlerSlots;
    L.stack[flag] = toSlot(status === STATUS_OK || status === STATUS_YIELD);
    return L.top - flag;
  };
  const complain = vm.native(name, (args) => handlerSlots ? functionAt(args, 1) : anyAt(args, 0));
  return (L) => {
    const first = L.ci.funcOff + 1;
    const count = L.top - first - handlerSlots - 1;
    if (count < 0 || (handlerSlots && !isFunction(L.stack[first + 1].value))) return complain(L);
    // The stack becomes: the handler if any, a slot for the flag, the function, its arguments.
    const { stack } = L;
    const callee = stack[first];
    for (let i = L.top++; i > first; i--) stack[i] = stack[i - 1];
    if (handlerSlots) stack[first] = stack[first + 2];
    stack[first + handlerSlots] = toSlot(true);
    stack[first + handlerSlots + 1] = callee;
    return finish(L, lapi.lua_pcallk(L, count, ALL_RESULTS, handlerSlots, 0, finish));
  };
}

function threadAt(args: Arguments, index: number): LuaThread {
  const value = args[index];
  if (!isThread(value)) throw wrongType(args, index, "coroutine");
  return value;
}

function create(vm: LuaVm, body: LuaFunction): LuaThread {
  vm.meter.spend(20);
  const thread = lstate.lua_newthread(vm.thread);
  vm.push(thread, [body]);
  return thread;
}

function statusOf(vm: LuaVm, thread: LuaThread): string {
  if (vm.threads.includes(thread)) return thread === vm.thread ? "running" : "normal";
  const isFresh = thread.status === STATUS_OK && thread.top > 1;
  return isFresh || thread.status === STATUS_YIELD ? "suspended" : "dead";
}

function resume(vm: LuaVm, thread: LuaThread, args: Arguments): LuaValue[] {
  const state = statusOf(vm, thread);
  if (state !== "suspended") {
    return [false, `cannot resume ${state === "dead" ? "dead" : "running"} coroutine`];
  }
  const from = vm.thread;
  vm.push(thread, args);
  vm.threads.push(thread);
  let status;
  try {
    status = ldo.lua_resume(thread, from, args.length);
  } finally {
    vm.threads.pop();
  }
  if (status > STATUS_YIELD) return [false, ...vm.pop(thread, thread.top - 1)];
  return [true, ...vm.pop(thread, thread.ci.funcOff + 1)];
}
