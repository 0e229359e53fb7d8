import { Task } from "../../base/clock/task.ts";
import { noteForm } from "../../base/family.ts";
import { printPlace } from "../../base/problems/problem.ts";
import type { Member, TableDeclaration } from "../../lua/bridge/declare.ts";
import { definitionOf } from "../../lua/frames.ts";
import { fromSlot, isClosure, type LuaFunction, type LuaValue } from "../../lua/values.ts";
import type { Owner } from "../owner.ts";
import { fn, type LoaderContext, membersOf } from "./context.ts";

/**
 * A client's library may keep one repeating timer for all who use it, as `modulelib` does for the
 * bindings of HTML. That must outlive whichever module happened to start it.
 */
function sharingLibrary(callback: LuaFunction): Owner | undefined {
  const isLibrarys = (value: LuaValue) => !isClosure(value) || value.p.account?.isLibrary;
  if (!isClosure(callback) || !isLibrarys(callback)) return undefined;
  return callback.upvals.map(fromSlot).every(isLibrarys) ? callback.p.account as Owner : undefined;
}

function start(
  context: LoaderContext,
  callback: LuaFunction,
  schedule: (run: () => void) => Task,
  owner = context.callers.owner(),
): Task {
  owner.checkRoom("timer");
  const task = schedule(() => context.callers.invoke(callback, [], owner, "timer"));
  task.onEnd = owner.own("timer", {
    keeps: callback,
    describe: () =>
      isClosure(callback) && callback.p.account && task.due > context.clock.now
        ? `the timer that runs ${printPlace(definitionOf(callback))}`
        : undefined,
    dispose: () => task.cancel(),
  });
  return task;
}

const SCHEDULING = [
  fn(
    "addEvent(callback: function, front?: boolean): Event",
    "Runs a callback after the work at hand.",
    (context, callback, front) => {
      const task = start(context, callback, (run) => context.clock.soon(run, front));
      // What an unload hook puts off is part of its cleaning up, so it still runs.
      if (context.runner.running.at(-1)?.state === "unloading") task.onEnd!();
      return task;
    },
  ),
  fn(
    "scheduleEvent(callback: function, delay?: number): Event",
    "Runs a callback once, after so many milliseconds.",
    (context, callback, delay = 0) =>
      start(context, callback, (run) => context.clock.after(Math.trunc(delay), run)),
  ),
  fn(
    "cycleEvent(callback: function, interval: number): Event",
    "Runs a callback every so many milliseconds.",
    (context, callback, interval) => {
      const schedule = (run: () => void) => context.clock.every(Math.trunc(interval), run);
      return start(context, callback, schedule, sharingLibrary(callback));
    },
  ),
];

const DISPATCHING = [
  ...SCHEDULING,
  fn(
    "deferEvent(callback: function): Event",
    "The same as `addEvent`.",
    (context, callback) => start(context, callback, (run) => context.clock.soon(run)),
  ),
];

export const DISPATCHER: TableDeclaration<LoaderContext> = {
  name: "g_dispatcher",
  doc:
    "Timers. A module's own are canceled when it unloads. A label before the callback, as OTCv8 has it, is ignored.",
  members: [...DISPATCHING.map(withOptionalLabel), ...DISPATCHING.map(withLabel)],
};

/** It is taken under any family, since a fork's `corelib` knows its engine better than we do. */
function withOptionalLabel(member: Member<LoaderContext>): Member<LoaderContext> {
  if (member.kind !== "function") return member;
  return {
    ...member,
    adapt({ log, family }, args) {
      if (typeof args[0] !== "string") return args;
      noteForm(log, family, "timersTakeLabel");
      return args.slice(1);
    },
  };
}

/** The mehah family's `…Ex` functions take a label for its profiler first. */
function withLabel(member: Member<LoaderContext>): Member<LoaderContext> {
  if (member.kind !== "function") return member;
  return {
    ...member,
    name: `${member.name}Ex`,
    doc: `\`${member.name}\`, with a label that is ignored.`,
    signature: member.signature.replace("(", "(label: any, "),
    run: (context, _label, ...rest) => member.run(context, ...rest),
  };
}

const { method } = membersOf<Task>();

export const EVENT: TableDeclaration<LoaderContext> = {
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
    method("cyclesExecuted(): integer", "How often it has run.", (_, task) => task.runs),
    method(
      "maxCycles(): integer",
      "1, or 0 if it repeats.",
      (_, task) => task.interval === undefined ? 1 : 0,
    ),
    method("delay(): integer", "Its delay, or its interval.", (_, task) => task.delay ?? 0),
  ],
};

export const SCHEDULED_EVENT: TableDeclaration<LoaderContext> = {
  name: "ScheduledEvent",
  doc: "What `scheduleEvent` and `cycleEvent` give.",
  base: "Event",
  matches: (value) => value instanceof Task && value.delay !== undefined,
  members: [],
};

export const TIMER_GLOBALS: TableDeclaration<LoaderContext> = {
  name: "_G",
  doc: "Timers.",
  isPrelude: true,
  members: [
    ...SCHEDULING,
    fn(
      "removeEvent(event?: Event)",
      "Cancels a timer. Nil is ignored.",
      (_, task) => task?.cancel(),
    ),
  ],
};

function millis({ clock }: LoaderContext): number {
  return Math.floor(clock.now);
}

function micros({ clock }: LoaderContext): number {
  return Math.floor(clock.now * 1000);
}

export const CLOCK: TableDeclaration<LoaderContext> = {
  name: "g_clock",
  doc: "The time since the host started. Under a script or a test it is virtual.",
  members: [
    fn("millis(): integer", "In milliseconds.", millis),
    fn("micros(): integer", "In microseconds.", micros),
    fn("seconds(): number", "In seconds.", (context) => millis(context) / 1000),
    fn("realMillis(): integer", "The same as `millis`.", millis),
    fn("realMicros(): integer", "The same as `micros`.", micros),
  ],
};
