import { type Clock, FRAME_MS } from "../base/clock/clock.ts";
import type { Task } from "../base/clock/task.ts";
import type { Place } from "../base/problems/problem.ts";

const MAX_WAITING_COMMANDS = 10_000;

/** `a; b | c`: each run takes the next part between bars, and runs its commands in turn. */
export function parseMacro(text: string): string[][] {
  return text.split("|").map((part) => part.split(";").map((c) => c.trim()).filter(Boolean));
}

export interface MacroOptions {
  /** Where it is written, for its errors. */
  readonly origin?: Place;
  /** Whether the user wrote it, and not a module. */
  readonly isTrusted: boolean;
  /** Whether each command waits for a frame of its own. */
  readonly paced: boolean;
}

export interface CommandRunner {
  readonly clock: Clock;
  /** Runs one command. Returns how long its macro must pause, in milliseconds. */
  execute(command: string, options: MacroOptions): number;
}

/** Lists of commands. A run that starts while another is under way waits its turn. */
export class Macro {
  private readonly waiting: string[] = [];
  private nextPart = 0;
  private resumption: Task | undefined;
  private running = false;

  constructor(
    private readonly runner: CommandRunner,
    private readonly parts: readonly (readonly string[])[],
    private readonly options: MacroOptions,
  ) {}

  get isBusy(): boolean {
    return this.running || this.resumption !== undefined;
  }

  run(): void {
    if (this.waiting.length < MAX_WAITING_COMMANDS) {
      this.waiting.push(...this.parts[this.nextPart++ % this.parts.length]);
    }
    if (!this.isBusy) this.resume();
  }

  private resume(): void {
    this.resumption = undefined;
    this.running = true;
    while (this.waiting.length > 0) {
      const pause = this.runner.execute(this.waiting.shift()!, this.options);
      const delay = Math.max(pause, this.waiting.length > 0 && this.options.paced ? FRAME_MS : 0);
      if (delay === 0) continue;
      this.resumption = this.runner.clock.after(delay, () => this.resume());
      break;
    }
    this.running = false;
  }
}
