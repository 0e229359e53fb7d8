/** 5.1 has no `__len` for tables and no `__name`, and compares only values that share a handler. */
import { toArray } from "../../base/text/bytes.ts";
import { copySlot, fromSlot, NIL_SLOT, toSlot, typeName } from "../values.ts";
import { type QuickIndex, setTop } from "./calls.ts";
import { BOOLEAN, type LuaThread, NATIVE, NIL, type TValue } from "./internals.ts";
import { ltm, replace } from "./load.ts";
import { call } from "./nesting.ts";

const { fasttm, luaT_callorderTM, TMS } = ltm;

/** Stands for `__eq` until both operands are known. */
const SHARED_EQUALS = toSlot(true);

function sharedHandler(L: LuaThread, a: TValue, b: TValue, event: number): TValue {
  const handler = ltm.luaT_gettmbyobj(L, a, event);
  const isShared = a.type === b.type && handler.value === ltm.luaT_gettmbyobj(L, b, event).value;
  return isShared ? handler : NIL_SLOT;
}

/** `third` takes the result, or if there is none it is the third argument. */
const callHandler: typeof ltm.luaT_callTM = (L, handler, first, second, third, results) => {
  if (handler === SHARED_EQUALS) {
    handler = sharedHandler(L, first, second, TMS.TM_EQ);
    if (handler.type === NIL) return third.setfrom({ type: BOOLEAN, value: false });
  }
  const quick = handler.type === NATIVE && results ? (handler.value as QuickIndex).quick : null;
  const found = quick?.(fromSlot(first), fromSlot(second));
  if (found !== undefined) return third.setfrom(toSlot(found));
  const { stack, top } = L;
  stack[L.top++] = copySlot(handler);
  stack[L.top++] = copySlot(first);
  stack[L.top++] = copySlot(second);
  if (!results) stack[L.top++] = copySlot(third);
  call(L, top, results);
  if (results) third.setfrom(L.stack[top]);
  setTop(L, top);
};

export function narrowMetamethods(): void {
  replace(ltm, {
    fasttm(L, metatable, event) {
      if (metatable === null || event === TMS.TM_LEN) return null;
      const handler = fasttm(L, metatable, event);
      return handler !== null && event === TMS.TM_EQ ? SHARED_EQUALS : handler;
    },
    luaT_callTM: callHandler,
    luaT_callorderTM: (L, a, b, event) =>
      sharedHandler(L, a, b, event).type === NIL ? null : luaT_callorderTM(L, a, b, event),
    luaT_objtypename: (_L, slot) => toArray(typeName(fromSlot(slot))),
  });
}
