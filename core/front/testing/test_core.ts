/** The host beneath a test, and what it has said. Over a client, it serves one test after another. */
import type { LogEntry } from "../../base/problems/log.ts";
import type { Problem } from "../../base/problems/problem.ts";
import { Checkpoint } from "../../base/rewind/checkpoint.ts";
import type { DiskReads } from "../../base/storage/disk_reads.ts";
import { isFixed } from "../../host/fixed_objects.ts";
import { HostCore } from "../../host/host_core.ts";
import type { HostOptions, Watching } from "../../host/options.ts";
import { concernsAuthor } from "../../loader/blame.ts";

/** Each test has its own, which no rewinding touches. */
export interface Transcript {
  readonly printed: string[];
  readonly log: LogEntry[];
  /** The errors that are the author's business, until the test is told of them. */
  readonly failures: Problem[];
}

/** A moment to come back to. */
export interface Moment {
  readonly checkpoint: Checkpoint;
  readonly transcript: Transcript;
  /** What was read on the way to it, from the moment before. */
  readonly reads: DiskReads;
}

function copyOf({ printed, log, failures }: Transcript): Transcript {
  return { printed: [...printed], log: [...log], failures: [...failures] };
}

export class TestCore {
  readonly host: HostCore;
  transcript: Transcript = { printed: [], log: [], failures: [] };

  /** That of the test which has it now. */
  onVm: Watching["onVm"];

  constructor(options: HostOptions) {
    this.host = new HostCore({
      ...options,
      clock: "virtual",
      onVm: (site) => this.onVm?.(site),
      onPrint: (line) => this.transcript.printed.push(line),
      onLog: (entry) => this.transcript.log.push(entry),
    });
    const { log, mounts, loader } = this.host.parts;
    log.listeners.add((report) => {
      if (report.severity !== "error" || !concernsAuthor(mounts, loader, report)) return;
      this.transcript.failures.push(report);
    });
  }

  /** @param earlier A moment that this one follows from. */
  mark(reads: DiskReads, earlier?: Moment): Moment {
    const checkpoint = earlier?.checkpoint.later() ?? Checkpoint.of(this.host, isFixed);
    return { checkpoint, transcript: copyOf(this.transcript), reads };
  }

  rewindTo({ checkpoint, transcript }: Moment): void {
    checkpoint.rewind();
    this.transcript = copyOf(transcript);
    this.host.parts.clock.startedAt = Date.now();
  }
}
