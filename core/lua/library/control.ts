/** `pcall`, `xpcall` and coroutines. They work on the stack itself, so that they can be yielded. */
import { at, placed } from "../../base/problems/problem.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import { ArgumentError, LuaError } from "../errors.ts";
import {
  type LuaThread,
  type RawFunction,
  STATUS_EXIT,
  STATUS_OK,
  STATUS_YIELD,
} from "../fengari/internals.ts";
import { ldo, lstate } from "../fengari/load.ts";
import {
  callProtected,
  isNestedTooDeep,
  resumeThread,
  yieldArguments,
} from "../fengari/nesting.ts";
import { originOf } from "../fengari/origins.ts";
import { frameAt, placeOf } from "../frames.ts";
import { isFunction, isThread, type LuaFunction, type LuaValue, toSlot } from "../values.ts";
import type { LuaVm } from "../vm.ts";
import { anyAt, type Arguments, functionAt } from "./arguments.ts";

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
        if (!succeeded) throw LuaError.raising(withCallersPlace(vm, results[0]));
        return results;
      });
      return Object.assign(wrapped, { keeps: thread });
    },
  });
  coroutine.set("yield", (L: LuaThread) => {
    if (L.nny === 0) return yieldArguments(L);
    return vm.raise(L, new Error("attempt to yield across C-call boundary"), "yield", true);
  });
  vm.globals.set("coroutine", coroutine);
}

/** A message that leaves a wrapped coroutine gains a second place. Its problem keeps the first. */
function withCallersPlace(vm: LuaVm, value: LuaValue): LuaValue {
  if (typeof value !== "string") return value;
  const place = placeOf(frameAt(vm.thread, 1));
  const origin = originOf(vm.thread, value);
  const problem = origin?.problem ?? placed({ cause: textOf(value) }, place);
  const message = bytesOf(at(place, "")) + value;
  vm.thread.l_G.origin = { ...origin, message, problem };
  return message;
}

function protectedCall(vm: LuaVm, name: "pcall" | "xpcall"): RawFunction {
  const handlerSlots = name === "xpcall" ? 1 : 0;
  const complain = vm.native(
    name,
    (args) => handlerSlots ? functionAt(args, 1) : anyAt(args, 0),
    true,
  );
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
    return callProtected(L, first + handlerSlots + 1, handlerSlots ? first : 0);
  };
}

function threadAt(args: Arguments, index: number): LuaThread {
  const value = args[index];
  if (!isThread(value)) throw new ArgumentError(index, "coroutine expected");
  return value;
}

function create(vm: LuaVm, body: LuaFunction): LuaThread {
  vm.meter.spend(20);
  const thread = lstate.lua_newthread(vm.thread);
  thread.environment = vm.environment;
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
  if (isNestedTooDeep(from)) return [false, "stack overflow"];
  vm.push(thread, args);
  vm.threads.push(thread);
  const { environment } = vm;
  vm.environment = thread.environment!;
  let status;
  try {
    status = resumeThread(thread, from, args.length);
  } finally {
    vm.threads.pop();
    thread.environment = vm.environment;
    vm.environment = environment;
  }
  if (status === STATUS_EXIT) ldo.luaD_throw(from, STATUS_EXIT);
  if (status > STATUS_YIELD) return [false, ...vm.pop(thread, thread.top - 1)];
  return [true, ...vm.pop(thread, thread.ci.funcOff + 1)];
}
