import { Task } from "../../base/clock/task.ts";
import { declarers, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { LuaTable } from "../../lua/table.ts";
import { type LuaFunction, LuaUserdata, type LuaValue } from "../../lua/values.ts";
import type { ServerContext } from "./context.ts";

/** A server waits this long at least. */
const LEAST_DELAY_MS = 100;

export class Timers {
  private readonly tasks = new Map<LuaValue, Task>();
  private serial = 0;

  constructor(private readonly services: Pick<ServerContext, "clock" | "callers" | "calls">) {}

  /** @param delay Without one, it runs after the work at hand. */
  start(
    callback: LuaFunction,
    args: readonly LuaValue[],
    delay?: number,
  ): { id: number; task: Task } {
    const { clock, callers, calls } = this.services;
    const owner = callers.owner();
    owner.checkRoom("timer");
    const id = ++this.serial;
    const run = () => calls.invoke(callback, args);
    const task = delay === undefined ? clock.soon(run) : clock.after(delay, run);
    const release = owner.own("timer", {
      keeps: LuaTable.list([callback, ...args]),
      dispose: () => task.cancel(),
    });
    task.onEnd = () => {
      release();
      this.tasks.delete(id);
    };
    this.tasks.set(id, task);
    return { id, task };
  }

  stop(id: LuaValue): boolean {
    const task = id instanceof LuaUserdata ? id.payload : this.tasks.get(id);
    if (task instanceof Task) task.cancel();
    return task instanceof Task;
  }
}

const { fn } = declarers<{ readonly timers: Timers }>();

export const TIMERS: TableDeclaration<{ readonly timers: Timers }> = {
  name: "_G",
  doc: "A server's timers.",
  members: [
    fn(
      "addEvent(callback: function, delay: any, ...): integer",
      "Calls back with the further arguments. With no delay, it is the client's `addEvent`.",
      ({ timers }, callback, delay, ...args) => {
        if (typeof delay !== "number") return timers.start(callback, args).task;
        return timers.start(callback, args, Math.max(Math.trunc(delay), LEAST_DELAY_MS)).id;
      },
    ),
    fn("stopEvent(id: any): boolean", "Cancels it.", ({ timers }, id) => timers.stop(id)),
  ],
};
