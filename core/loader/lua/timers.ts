import { Task } from "../../base/clock/task.ts";
import { shortSource } from "../../lua/frames.ts";
import { wrongType } from "../../lua/library/arguments.ts";
import { LuaTable } from "../../lua/table.ts";
import {
  isClosure,
  isFunction,
  isTruthy,
  type LuaFunction,
  LuaUserdata,
  type LuaValue,
  typeName,
} from "../../lua/values.ts";
import { textOf } from "../../base/text/bytes.ts";
import { asResult, fn, type Member, membersOf, type TableDeclaration } from "../../lua/bridge/declare.ts";
import type { Runtime } from "../../host/parts.ts";
import type { Emitter } from "../signals.ts";

function start(rt: Runtime, callback: LuaFunction, schedule: (run: () => void) => Task): Task {
  const owner = rt.owner();
  owner.checkRoom("timer");
  const task = schedule(() => rt.invoke(callback, [], owner));
  task.onEnd = owner.own("timer", {
    keeps: callback,
    describe: () =>
      isClosure(callback) && callback.p.account && task.due > rt.clock.now
        ? `the timer that runs ${textOf(shortSource(callback.p))}:${callback.p.linedefined}`
        : undefined,
    dispose: () => task.cancel(),
  });
  return task;
}

const SCHEDULING = [
  fn(
    "addEvent(callback: function, front?: boolean): Event",
    "Runs a callback after the work at hand.",
    (rt, callback, front) => {
      const task = start(rt, callback, (run) => rt.clock.soon(run, front));
      // What an unload hook puts off is part of its cleaning up, so it still runs.
      if (rt.runner.running.at(-1)?.state === "unloading") task.onEnd!();
      return task;
    },
  ),
  fn(
    "scheduleEvent(callback: function, delay?: number): Event",
    "Runs a callback once, after so many milliseconds.",
    (rt, callback, delay = 0) =>
      start(rt, callback, (run) => rt.clock.after(Math.trunc(delay), run)),
  ),
  fn(
    "cycleEvent(callback: function, interval: number): Event",
    "Runs a callback every so many milliseconds.",
    (rt, callback, interval) =>
      start(rt, callback, (run) => rt.clock.every(Math.trunc(interval), run)),
  ),
];

export const DISPATCHER: TableDeclaration = {
  name: "g_dispatcher",
  doc: "Timers. A module's own are canceled when it unloads.",
  members: [
    ...SCHEDULING,
    fn(
      "deferEvent(callback: function): Event",
      "The same as `addEvent`.",
      (rt, f) => start(rt, f, (run) => rt.clock.soon(run)),
    ),
    ...SCHEDULING.map(withLabel),
  ],
};

/** One fork's `…Ex` functions take a label for its profiler first. */
function withLabel(member: Member): Member {
  if (member.kind !== "function") return member;
  return {
    ...member,
    name: `${member.name}Ex`,
    doc: `\`${member.name}\`, with a label that is ignored.`,
    parameters: [{ name: "label", type: "any", optional: false }, ...member.parameters],
    run: (rt, _label, ...rest) => member.run(rt, ...rest),
  };
}

const { method } = membersOf<Task>();

export const EVENT: TableDeclaration = {
  name: "Event",
  doc: "A timer or a queued callback.",
  matches: (value) => value instanceof Task,
  members: [
    method("cancel()", "Keeps it from running.", (_, task) => task.cancel()),
    method("execute()", "Runs it now.", (_, task) => task.run()),
    method("isCanceled(): boolean", "Whether it was canceled.", (_, task) => task.canceled),
    method("isExecuted(): boolean", "Whether it has run.", (_, task) => task.executed),
    method("ticks(): integer", "When it is due, on `g_clock`.", (_, task) => Math.floor(task.due)),
    method(
      "remainingTicks(): integer",
      "Milliseconds until then.",
      ({ clock }, task) => Math.round(task.due - clock.now),
    ),
    method("delay(): integer", "Its interval, if it repeats.", (_, task) => task.interval ?? 0),
  ],
};

function emitterOf(object: LuaValue): Emitter {
  if (object instanceof LuaTable || object instanceof LuaUserdata) return object;
  throw wrongType([object], 0, "table or widget");
}

function slotsOf(signals: LuaValue, slot: LuaValue) {
  if (typeof signals === "string") return [[signals, slot] as const];
  if (signals instanceof LuaTable) return signals.entries();
  throw wrongType([undefined, signals], 1, "signal name or table");
}

export const EVENT_GLOBALS: TableDeclaration = {
  name: "_G",
  doc: "Timers and signals.",
  isPrelude: true,
  members: [
    ...SCHEDULING,
    fn(
      "removeEvent(event?: Event)",
      "Cancels a timer. Nil is ignored.",
      (_, task) => task?.cancel(),
    ),
    fn(
      "connect(object: any, signals: any, slot?: any, front?: boolean)",
      "Adds handlers: `connect(object, { onX = f })` or `connect(object, 'onX', f)`. A last `true` puts them first.",
      (rt, object, signals, slot, front) => {
        for (const [signal, handler] of slotsOf(signals, slot)) {
          if (!isFunction(handler)) {
            throw new Error(
              `cannot connect ${String(signal)}: it is ${typeName(handler)}, not a function`,
            );
          }
          const first = typeof signals === "string" ? front ?? false : isTruthy(slot);
          rt.signals.connect(emitterOf(object), signal, handler, first);
        }
      },
    ),
    fn(
      "disconnect(object: any, signals: any, slot?: any)",
      "Removes handlers. A signal's name alone removes all of its handlers.",
      (rt, object, signals, slot) => {
        for (const [signal, handler] of slotsOf(signals, slot)) {
          rt.signals.disconnect(emitterOf(object), signal, handler);
        }
      },
    ),
    fn(
      "signalcall(handlers: any, ...): any",
      "Calls a signal's handlers until one returns true. An error is logged and the next one runs.",
      (rt, handlers, ...args) => asResult(rt.signals.call(handlers, args)),
    ),
  ],
};
