import {
  entryOf,
  formatEntry,
  type LogEntry,
  type LogLevel,
  type Report,
} from "../../base/problems/log.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import { named, numbered } from "../../lua/bridge/constants.ts";
import { declarers, type TableDeclaration } from "../../lua/bridge/declare.ts";
import type { LuaFunction } from "../../lua/values.ts";
import type { LoaderContext } from "./context.ts";

interface LoggerContext extends Pick<LoaderContext, "vm" | "clock" | "log" | "callers"> {
  /** What `setOnLog` was given. */
  listener?: { hear(entry: LogEntry): void; stop(): void };
  /** What Lua logs below this level is dropped. */
  lowest?: LogLevel;
}

const { fn } = declarers<LoggerContext>();

const LEVELS: readonly LogLevel[] = ["debug", "info", "warning", "error"];

/** The client's own constants number the levels: a later engine has one more, below `LogDebug`. */
function firstNumber({ vm }: LoggerContext): number {
  const number = vm.globals.get("LogDebug");
  return typeof number === "number" ? number : 0;
}

function numberOf(context: LoggerContext, level: LogLevel): number {
  return LEVELS.indexOf(level) + firstNumber(context);
}

/** Undefined for `LogFatal`. */
function levelOf(context: LoggerContext, number: number): LogLevel | undefined {
  return LEVELS[Math.max(number - firstNumber(context), 0)];
}

/** Gives Lua each entry of the log, after the work at hand. What that logs is not given back. */
function listenToLog(context: LoggerContext, callback: LuaFunction | undefined): void {
  const { log, clock, callers } = context;
  context.listener?.stop();
  if (!callback) return;
  const owner = callers.owner();
  const listener = {
    isHearing: false,
    hear({ level, message }: LogEntry) {
      if (context.listener !== listener) return;
      listener.isHearing = true;
      callers.invoke(
        callback,
        [numberOf(context, level), bytesOf(message), Math.floor(Date.now() / 1000)],
        owner,
      );
      listener.isHearing = false;
    },
    stop() {
      context.listener = undefined;
      log.listeners.delete(hearSoon);
      release();
    },
  };
  const hearSoon = (report: Report) => {
    if (!listener.isHearing) clock.soon(() => listener.hear(entryOf(report)));
  };
  const release = owner.own("other", { keeps: callback, dispose: listener.stop });
  context.listener = listener;
  log.listeners.add(hearSoon);
}

function write(context: LoggerContext, level: LogLevel, message = ""): void {
  if (LEVELS.indexOf(level) < LEVELS.indexOf(context.lowest ?? "debug")) return;
  const owner = context.callers.owner();
  const isShown = owner.mayPrint(message.length, context) ||
    (level === "error" && owner.mayLog(message.length));
  if (!isShown) return;
  const trace = level === "error" || level === "warning" ? context.vm.traceFor(message) : undefined;
  context.log.add(level, { cause: message, trace });
}

function fatal(message = "fatal error"): never {
  throw new Error(message);
}

export const LOGGER: TableDeclaration<LoggerContext> = {
  name: "g_logger",
  doc: "The host's log. An error makes a script's exit status 1.",
  members: [
    ...LEVELS.map((level) =>
      fn(
        `${level}(message?: string)`,
        `Logs at the ${level} level.`,
        (context, m) => write(context, level, m),
      )
    ),
    fn(
      "setOnLog(callback?: function)",
      "Calls back with `(level, message, time)` for each entry.",
      listenToLog,
    ),
    fn("fatal(message?: string)", "Raises an error. It does not end the host.", (_, m) => fatal(m)),
    fn(
      "log(level: integer, message?: string)",
      "Logs at one of the levels `LogDebug` to `LogFatal`.",
      (context, number, message) => {
        const level = levelOf(context, number) ?? fatal(message);
        write(context, level, message);
      },
    ),
    fn(
      "fireOldMessages()",
      "Gives the callback the last 1,000 entries, at once.",
      ({ log, listener }) => {
        for (const entry of [...log.history]) listener?.hear(entry);
      },
    ),
    fn(
      "getLastLog(): string",
      "Those entries as lines.",
      ({ log }) => log.history.map(formatEntry).join("\n"),
    ),
    fn(
      "setLevel(level: integer)",
      "Drops what modules log below it. Errors are never dropped.",
      (context, number) => context.lowest = levelOf(context, number) ?? "error",
    ),
    fn(
      "getLevel(): integer",
      "That level.",
      (context) => numberOf(context, context.lowest ?? "debug"),
    ),
  ],
};

export const LOG_LEVELS: TableDeclaration<LoggerContext> = {
  name: "_G",
  doc: "Constants.",
  members: [],
  constants: named("Log*", numbered([...LEVELS, "fatal"])),
};
