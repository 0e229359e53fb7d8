import { entryOf, type LogLevel, type Report } from "../../base/problems/log.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import { named, numbered } from "../../lua/bridge/constants.ts";
import { declarers, type TableDeclaration } from "../../lua/bridge/declare.ts";
import type { LuaFunction } from "../../lua/values.ts";
import type { LoaderContext } from "./context.ts";

interface LoggerContext extends Pick<LoaderContext, "vm" | "clock" | "log" | "callers"> {
  /** Ends what `setOnLog` began. */
  stopListening?: () => void;
}

const { fn } = declarers<LoggerContext>();

const LEVELS: readonly LogLevel[] = ["debug", "info", "warning", "error"];

/** Gives Lua each entry of the log, after the work at hand. What that logs is not given back. */
function listenToLog(context: LoggerContext, callback: LuaFunction | undefined): void {
  context.stopListening?.();
  if (!callback) return;
  const owner = context.callers.owner();
  let isListening = true;
  const listener = (report: Report) => {
    if (!isListening) return;
    const { level, message } = entryOf(report);
    context.clock.soon(() => {
      if (!context.log.listeners.has(listener)) return;
      isListening = false;
      context.callers.invoke(
        callback,
        [LEVELS.indexOf(level), bytesOf(message), Date.now() / 1000],
        owner,
      );
      isListening = true;
    });
  };
  const dispose = () => {
    if (context.log.listeners.delete(listener)) release();
  };
  context.stopListening = dispose;
  const release = owner.own("other", { keeps: callback, dispose });
  context.log.listeners.add(listener);
}

function write(context: LoggerContext, level: LogLevel, message = ""): void {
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
      (context, level, message) =>
        level > 3 ? fatal(message) : write(context, LEVELS[level] ?? "debug", message),
    ),
  ],
};

export const LOG_LEVELS: TableDeclaration<LoggerContext> = {
  name: "_G",
  doc: "Constants.",
  members: [],
  constants: named("Log*", numbered([...LEVELS, "fatal"])),
};
