import { runningTime } from "./running_time.ts";
import { Task, TaskHeap } from "./task.ts";

export const FRAME_MS = 1000 / 60;

/** Work that keeps making more work with no delay gets this many rounds in a frame. */
const MAX_ROUNDS = 100;
/** A real clock lets input in after it has worked for this long. */
const MAX_BUSY_MS = 100;
/** `setTimeout` takes any longer delay for none. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** Timers and queued events, in OTClient's order: timers that are due, then the queue. */
export abstract class Clock {
  /** When `now` was 0, in milliseconds since 1970. */
  startedAt = Date.now();
  /** Called by a real clock whenever anything may have run. */
  afterSettle = () => {};
  private readonly timers = new TaskHeap();
  private readonly withdraw = (task: Task) => this.timers.remove(task);
  private queue: Task[] = [];
  private queueFront: Task[] = [];
  private serial = 0;
  private settling = false;
  private restsUntil = 0;

  /** Milliseconds since the clock was made. */
  abstract get now(): number;

  /** Makes `now` no earlier than `time`. */
  protected abstract skipTo(time: number): void;

  /** Says that `nextDue` may have come closer. */
  protected wake(): void {}

  /** Brings the next deadline of a repeating task up to date. */
  protected nextCycle(due: number): number {
    return due;
  }

  /** Queues a callback to run after the work at hand. */
  soon(callback: () => void, front = false): Task {
    const task = new Task(callback, this.withdraw);
    (front ? this.queueFront : this.queue).push(task);
    this.wake();
    return task;
  }

  after(delay: number, callback: () => void): Task {
    return this.setTimer(new Task(callback, this.withdraw), delay > 0 ? delay : 0);
  }

  every(interval: number, callback: () => void): Task {
    const period = interval > 1 ? interval : 1;
    return this.setTimer(new Task(callback, this.withdraw, period), period);
  }

  /** Runs everything that is due, and what that queues in turn. */
  settle(): void {
    if (this.settling || !this.hasWork()) return;
    this.settling = true;
    try {
      for (let round = 0; this.hasWork(); round++) {
        if (round === MAX_ROUNDS || this.mustYield()) {
          this.restsUntil = this.now + FRAME_MS;
          break;
        }
        const queueWasEmpty = !this.hasQueue();
        if (round === 0 || queueWasEmpty) this.runDueTimers();
        this.runQueue();
      }
    } finally {
      this.settling = false;
      this.wake();
    }
  }

  /** Moves time on, and runs what falls due in its order. It does nothing inside a timer. */
  advance(milliseconds: number): void {
    if (this.settling) return;
    const end = this.now + milliseconds;
    this.settle();
    for (let due = this.nextDue; due !== undefined && due <= end; due = this.nextDue) {
      this.skipTo(due);
      this.settle();
    }
    this.skipTo(end);
  }

  /** Whether input has waited long enough for `settle` to stop and let it in. */
  protected mustYield(): boolean {
    return false;
  }

  /** When there is next something to run. */
  protected get nextDue(): number | undefined {
    const due = this.hasQueue() ? this.now : this.timers.first?.due;
    return due === undefined ? undefined : Math.max(due, this.restsUntil);
  }

  private setTimer(task: Task, delay: number): Task {
    task.delay = delay;
    return this.schedule(task, this.now + delay);
  }

  private schedule(task: Task, due: number): Task {
    task.due = due;
    task.serial = this.serial++;
    this.timers.add(task);
    if (this.timers.first === task) this.wake();
    return task;
  }

  private hasQueue(): boolean {
    return this.queue.length > 0 || this.queueFront.length > 0;
  }

  private hasWork(): boolean {
    return this.hasQueue() || (this.timers.first?.due ?? Infinity) <= this.now;
  }

  private runDueTimers(): void {
    const now = this.now;
    const newest = this.serial;
    for (let task = this.timers.first; task; task = this.timers.first) {
      // A timer that one of these has set waits for the next round.
      if (task.due > now || task.serial >= newest) return;
      this.timers.remove(task);
      if (task.interval) this.schedule(task, this.nextCycle(task.due + task.interval));
      task.run();
    }
  }

  private runQueue(): void {
    const batch = this.queue;
    this.queue = [];
    this.runQueueFront();
    for (const task of batch) {
      task.run();
      this.runQueueFront();
    }
  }

  private runQueueFront(): void {
    if (this.queueFront.length === 0) return;
    for (const task of this.queueFront.splice(0).reverse()) task.run();
  }
}

/** Time that passes only when it is told to. */
export class VirtualClock extends Clock {
  private time = 0;

  override get now(): number {
    return this.time;
  }

  protected override skipTo(time: number): void {
    this.time = Math.max(this.time, time);
  }
}

/** Wall time. It sleeps until the next deadline, so an idle host uses no CPU. */
export class RealClock extends Clock {
  private start = runningTime();
  private alarm: ReturnType<typeof setTimeout> | undefined;
  private alarmDue = Infinity;
  private yieldAt = Infinity;
  private stopped = false;

  override get now(): number {
    return runningTime() - this.start;
  }

  override settle(): void {
    if (this.yieldAt !== Infinity) return;
    this.yieldAt = this.now + MAX_BUSY_MS;
    try {
      super.settle();
    } finally {
      this.yieldAt = Infinity;
      this.afterSettle();
    }
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.alarm);
  }

  protected override skipTo(time: number): void {
    this.start -= Math.max(time - this.now, 0);
    // The alarm was set by the old time.
    this.alarmDue = Infinity;
    this.wake();
  }

  protected override mustYield(): boolean {
    return this.now > this.yieldAt;
  }

  /** Cycles that were missed while the machine slept are dropped, not run in a burst. */
  protected override nextCycle(due: number): number {
    return Math.max(due, this.now);
  }

  protected override wake(): void {
    const due = this.nextDue;
    if (this.stopped || due === undefined || due >= this.alarmDue) return;
    clearTimeout(this.alarm);
    this.alarmDue = due;
    this.alarm = setTimeout(() => {
      this.alarmDue = Infinity;
      this.settle();
      this.wake();
    }, Math.min(Math.max(Math.ceil(due - this.now), 0), MAX_TIMEOUT_MS));
  }
}
