import { type CallInfo, type LuaThread, PROTECTED_FRAME } from "../fengari/internals.ts";
import { closureOf, framesOf } from "../frames.ts";
import type { LuaVm } from "../vm.ts";

/** The test harness and a client's `signalcall` catch an error only to report it. */
function onlyReports(protector: CallInfo, hasHandler: boolean): boolean {
  const caller = closureOf(protector.previous!)?.p;
  if (!caller) return false;
  return caller.account ? caller.account.isLibrary : hasHandler;
}

function isWrapped(thread: LuaThread, resumer: LuaThread): boolean {
  const resume = resumer.ci.func?.value as { keeps?: unknown } | undefined;
  return resume?.keeps === thread;
}

/** Whether the error that is being raised will reach a `pcall` or a `coroutine.resume`. */
export function willBeCaught({ meter, threads }: LuaVm): boolean {
  if (meter.stop) return false;
  for (let i = threads.length - 1; i >= 0; i--) {
    const thread = threads[i];
    const protector = framesOf(thread).find(({ callstatus }) => callstatus & PROTECTED_FRAME);
    const hasHandler = thread.errfunc !== 0;
    // A handler that is not the first argument of an `xpcall` is that of a call from the host.
    if (hasHandler && (!protector || thread.errfunc !== protector.funcOff + 1)) return false;
    if (protector) return !onlyReports(protector, hasHandler);
    if (i > 0 && !isWrapped(thread, threads[i - 1])) return true;
  }
  return false;
}
