import { printable } from "../text/bytes.ts";
import { type Place, printProblem, type Problem } from "./problem.ts";

export type LogLevel = "debug" | "info" | "warning" | "error";

/** One line of the host's log. */
export interface LogEntry {
  readonly level: LogLevel;
  readonly message: string;
}

/** A problem as the log hears of it. */
export interface Report extends Problem {
  readonly severity: LogLevel;
}

/** Something that a module does, and that only some families of client take. */
export interface FamilyForm {
  readonly what: string;
  readonly fix: string;
  readonly families: readonly string[];
  readonly place?: Place;
}

const MAX_REMEMBERED = 10_000;
const MAX_HISTORY = 1000;
const MAX_KEPT_LENGTH = 10_000;

export function entryOf(report: Report): LogEntry {
  return { level: report.severity, message: printProblem(report) };
}

export function formatEntry({ level, message }: LogEntry): string {
  return (level === "info" ? "" : `${level}: `) + printable(message);
}

function reportOf(severity: LogLevel, problem: Problem | string): Report {
  return typeof problem === "string" ? { severity, cause: problem } : { ...problem, severity };
}

/** The host's own messages and those of `g_logger`. A string is a problem with only a cause. */
export class Log {
  errorCount = 0;
  /** Hears of what works here but would not in the real client. */
  onUnportable: ((problem: Problem) => void) | undefined;
  onFamilyForm: ((form: FamilyForm) => void) | undefined;
  /** The newest entries, oldest first. */
  readonly history: LogEntry[] = [];
  readonly listeners = new Set<(report: Report) => void>();
  isIgnored = (_report: Report) => false;
  private readonly said = new Map<string, LogLevel>();

  constructor(private readonly write: (entry: LogEntry) => void) {}

  add(severity: LogLevel, problem: Problem | string): void {
    const report = reportOf(severity, problem);
    if (this.isIgnored(report)) return;
    if (severity === "error") this.errorCount++;
    const entry = entryOf(report);
    this.history.push({ level: severity, message: entry.message.slice(0, MAX_KEPT_LENGTH) });
    if (this.history.length > MAX_HISTORY) this.history.shift();
    this.write(entry);
    for (const listener of this.listeners) listener(report);
  }

  info(problem: Problem | string): void {
    this.add("info", problem);
  }

  warn(problem: Problem | string): void {
    this.add("warning", problem);
  }

  error(problem: Problem | string): void {
    this.add("error", problem);
  }

  /** For a mistake that is met again and again, such as one in a style that many widgets use. */
  once(severity: LogLevel, problem: Problem | string): void {
    const text = printProblem(reportOf(severity, problem));
    if (this.said.has(text)) return;
    if (this.said.size >= MAX_REMEMBERED) this.said.clear();
    this.said.set(text, severity);
    this.add(severity, problem);
  }

  /** Lets `once` speak again, after something was reloaded. */
  forgetRepeats(only?: LogLevel): void {
    for (const [text, severity] of this.said) {
      if (only === undefined || severity === only) this.said.delete(text);
    }
  }
}
