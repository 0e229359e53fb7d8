import process from "node:process";

/** Asking the system costs as much as hundreds of instructions, so a short job never does. */
const SAMPLE_MILLISECONDS = 10;

function threadMilliseconds(): number {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}

/** Measures the processor time of this thread: a busy machine or a sleep adds nothing to it. */
export class WorkTimer {
  private used = 0;
  private threadAtSample: number | undefined;
  private nextSample = performance.now() + SAMPLE_MILLISECONDS;

  /** The milliseconds of work so far, as of a moment ago. */
  read(): number {
    if (performance.now() >= this.nextSample) this.sample();
    return this.used;
  }

  /** Brings the count up to date. Work is counted from the first sample on. */
  sample(): void {
    const thread = threadMilliseconds();
    this.used += thread - (this.threadAtSample ?? thread);
    this.threadAtSample = thread;
    this.nextSample = performance.now() + SAMPLE_MILLISECONDS;
  }

  /** Leaves out of the count all work between the last sample and the next. */
  skip(): void {
    this.threadAtSample = undefined;
  }
}
