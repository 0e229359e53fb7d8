/** A call from the host that a native function can pause, for the host to go on with later. */
import { reserveStack } from "./fengari/calls.ts";
import {
  type LuaClosure,
  type LuaThread,
  STATUS_EXIT,
  STATUS_OK,
  STATUS_YIELD,
} from "./fengari/internals.ts";
import { ldo, lstate } from "./fengari/load.ts";
import { resumeThread, yieldArguments } from "./fengari/nesting.ts";
import { stackOf } from "./frames.ts";
import { errorFor, type LuaVm } from "./vm.ts";

export class PausableCall {
  /** It takes the main thread's place while it runs, so that Lua sees no coroutine. */
  private readonly thread: LuaThread;

  constructor(private readonly vm: LuaVm, body: LuaClosure) {
    this.thread = lstate.lua_newthread(vm.thread);
    reserveStack(this.thread);
    vm.push(this.thread, [body]);
  }

  get isPaused(): boolean {
    return this.thread.status === STATUS_YIELD;
  }

  /** Runs to the next pause or to the end. Throws a `LuaError`, as `LuaVm.call` does. */
  run(): void {
    this.vm.call(this.vm.native("run", () => this.resume()));
  }

  /**
   * For a native function, which then gives no results once the call goes on. It only returns if
   * other code called that function, or a host function is between the two.
   */
  pause(): void {
    if (this.vm.thread === this.thread && this.thread.nny === 0) yieldArguments(this.thread);
  }

  private resume(): void {
    const { vm, thread } = this;
    const from = vm.thread;
    const position = vm.threads.length - 1;
    vm.threads[position] = thread;
    let status;
    try {
      status = resumeThread(thread, from, 0);
    } finally {
      vm.threads[position] = from;
    }
    if (status === STATUS_EXIT) ldo.luaD_throw(from, STATUS_EXIT);
    if (status === STATUS_OK || status === STATUS_YIELD) return;
    const [value] = vm.pop(thread, thread.top - 1);
    throw errorFor(thread, value, stackOf(thread, 0));
  }
}
