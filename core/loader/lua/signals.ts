import { asResult, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { wrongType } from "../../lua/library/arguments.ts";
import { LuaTable } from "../../lua/table.ts";
import { isFunction, isTruthy, LuaUserdata, type LuaValue, typeName } from "../../lua/values.ts";
import type { Emitter } from "../signals.ts";
import { fn, type LoaderContext } from "./context.ts";

function emitterOf(object: LuaValue): Emitter {
  if (object instanceof LuaTable || object instanceof LuaUserdata) return object;
  throw wrongType([object], 0, "table or widget");
}

function slotsOf(signals: LuaValue, slot: LuaValue) {
  if (typeof signals === "string") return [[signals, slot] as const];
  if (signals instanceof LuaTable) return signals.entries();
  throw wrongType([undefined, signals], 1, "signal name or table");
}

export const SIGNAL_GLOBALS: TableDeclaration<LoaderContext> = {
  name: "_G",
  doc: "Signals.",
  isPrelude: true,
  members: [
    fn(
      "connect(object: any, signals: any, slot?: any, front?: boolean)",
      "Adds handlers: `connect(object, { onX = f })` or `connect(object, 'onX', f)`. A last `true` puts them first.",
      (context, object, signals, slot, front) => {
        for (const [signal, handler] of slotsOf(signals, slot)) {
          if (!isFunction(handler)) {
            throw new Error(
              `cannot connect ${String(signal)}: it is ${typeName(handler)}, not a function`,
            );
          }
          const first = typeof signals === "string" ? front ?? false : isTruthy(slot);
          context.signals.connect(emitterOf(object), signal, handler, first);
        }
      },
    ),
    fn(
      "disconnect(object: any, signals: any, slot?: any)",
      "Removes handlers. A signal's name alone removes all of its handlers.",
      (context, object, signals, slot) => {
        for (const [signal, handler] of slotsOf(signals, slot)) {
          context.signals.disconnect(emitterOf(object), signal, handler);
        }
      },
    ),
    fn(
      "signalcall(handlers: any, ...): any",
      "Calls a signal's handlers until one returns true. An error is logged and the next one runs.",
      (context, handlers, ...args) => asResult(context.signals.call(handlers, args)),
    ),
  ],
};
