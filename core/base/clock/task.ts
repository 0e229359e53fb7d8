/** A callback that waits in a clock. */
export class Task {
  executed = false;
  canceled = false;
  /** How often its callback has run to the end. */
  runs = 0;
  due = 0;
  /** What a timer was set to. Undefined for a queued callback. */
  delay: number | undefined;
  /** Breaks ties between equal deadlines: first come, first run. */
  serial = 0;
  /** Its position in the clock's heap, or -1. */
  slot = -1;
  /** Called once, when the task will never run again. */
  onEnd: (() => void) | undefined;
  callback: (() => void) | undefined;

  /** @param interval For a task that repeats. */
  constructor(
    callback: () => void,
    private readonly withdraw: (task: Task) => void,
    readonly interval?: number,
  ) {
    this.callback = callback;
  }

  cancel(): void {
    this.canceled = true;
    this.withdraw(this);
    this.end();
  }

  run(): void {
    const callback = this.callback;
    if (!callback) return;
    if (this.interval === undefined) this.end();
    callback();
    this.executed = true;
    this.runs++;
  }

  private end(): void {
    const onEnd = this.onEnd;
    this.callback = undefined;
    this.onEnd = undefined;
    onEnd?.();
  }
}

/** Tasks by deadline. A canceled one leaves at once, so that churn cannot grow the heap. */
export class TaskHeap {
  private readonly tasks: Task[] = [];

  get first(): Task | undefined {
    return this.tasks[0];
  }

  add(task: Task): void {
    this.place(task, this.tasks.length);
  }

  remove(task: Task): void {
    if (task.slot < 0) return;
    const last = this.tasks.pop()!;
    if (last !== task) this.place(last, task.slot);
    task.slot = -1;
  }

  private place(task: Task, slot: number): void {
    const tasks = this.tasks;
    const moveHere = (from: number) => {
      tasks[slot] = tasks[from];
      tasks[slot].slot = slot;
      slot = from;
    };
    while (slot > 0 && runsBefore(task, tasks[(slot - 1) >> 1])) moveHere((slot - 1) >> 1);
    for (let child = slot * 2 + 1; child < tasks.length; child = slot * 2 + 1) {
      if (child + 1 < tasks.length && runsBefore(tasks[child + 1], tasks[child])) child++;
      if (!runsBefore(tasks[child], task)) break;
      moveHere(child);
    }
    tasks[slot] = task;
    task.slot = slot;
  }
}

function runsBefore(a: Task, b: Task): boolean {
  return a.due < b.due || (a.due === b.due && a.serial < b.serial);
}
