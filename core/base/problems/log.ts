export type LogLevel = "debug" | "info" | "warning" | "error";

/** One line of the host's log. */
export interface LogEntry {
  readonly level: LogLevel;
  readonly message: string;
}

/** The host's own messages and those of `g_logger`. */
export class Log {
  errorCount = 0;
  /** Hears of what works here but would not in the real client. */
  onUnportable: ((message: string) => void) | undefined;
  readonly listeners = new Set<(entry: LogEntry) => void>();
  isIgnored = (_entry: LogEntry) => false;
  readonly #write: (entry: LogEntry) => void;
  readonly #said = new Map<string, LogLevel>();

  constructor(write: (entry: LogEntry) => void) {
    this.#write = write;
  }

  add(level: LogLevel, message: string): void {
    const entry = { level, message };
    if (this.isIgnored(entry)) return;
    if (level === "error") this.errorCount++;
    this.#write(entry);
    for (const listener of this.listeners) listener(entry);
  }

  info(message: string): void {
    this.add("info", message);
  }

  warn(message: string): void {
    this.add("warning", message);
  }

  error(message: string): void {
    this.add("error", message);
  }

  /** For a mistake that is met again and again, such as one in a style that many widgets use. */
  once(level: LogLevel, message: string): void {
    if (this.#said.has(message)) return;
    if (this.#said.size >= 10_000) this.#said.clear();
    this.#said.set(message, level);
    this.add(level, message);
  }

  /** Lets `once` speak again, after something was reloaded. */
  forgetRepeats(only?: LogLevel): void {
    for (const [message, level] of this.#said) {
      if (level === (only ?? level)) this.#said.delete(message);
    }
  }
}
