import { keyName, MODIFIER_KEYS } from "../../keybinds/keys/codes.ts";
import type { LogEntry, LogLevel } from "../../base/problems/log.ts";
import type { LuaFunction } from "../../lua/values.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import { VERSION } from "../../base/version.ts";
import { fn, type TableDeclaration } from "../../lua/bridge/declare.ts";
import type { Runtime } from "../../host/parts.ts";

const LEVELS: readonly LogLevel[] = ["debug", "info", "warning", "error"];

const DISPLAY = { width: 1920, height: 1080 };

/** Gives Lua each entry of the log, after the work at hand. What that logs is not given back. */
function listenToLog(rt: Runtime, callback: LuaFunction | undefined): void {
  const state = rt.state(LogListener);
  state.stop?.();
  if (!callback) return;
  const owner = rt.owner();
  let isListening = true;
  const listener = ({ level, message }: LogEntry) =>
    isListening && rt.clock.soon(() => {
      if (!rt.log.listeners.has(listener)) return;
      isListening = false;
      rt.invoke(callback, [LEVELS.indexOf(level), bytesOf(message), Date.now() / 1000], owner);
      isListening = true;
    });
  const dispose = state.stop = () => void (rt.log.listeners.delete(listener) && release());
  const release = owner.own("other", { keeps: callback, dispose });
  rt.log.listeners.add(listener);
}

class LogListener {
  stop: (() => void) | undefined;
}

function write(runtime: Runtime, level: LogLevel, message = ""): void {
  runtime.owner().checkLog(message.length);
  runtime.log.add(level, message);
}

function fatal(message = "fatal error"): never {
  throw new Error(message);
}

export const LOGGER: TableDeclaration = {
  name: "g_logger",
  doc: "The host's log. An error makes a script's exit status 1.",
  members: [
    ...LEVELS.map((level) =>
      fn(
        `${level}(message?: string)`,
        `Logs at the ${level} level.`,
        (rt, m) => write(rt, level, m),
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
      (rt, level, message) =>
        level > 3 ? fatal(message) : write(rt, LEVELS[level] ?? "debug", message),
    ),
  ],
};

export const CLOCK: TableDeclaration = {
  name: "g_clock",
  doc: "The time since the host started. Under a script or a test it is virtual.",
  members: [
    fn("millis(): integer", "In milliseconds.", ({ clock }) => Math.floor(clock.now)),
    fn("micros(): integer", "In microseconds.", ({ clock }) => Math.floor(clock.now * 1000)),
    fn("seconds(): number", "In seconds.", ({ clock }) => Math.floor(clock.now) / 1000),
    fn("realMillis(): integer", "The same as `millis`.", ({ clock }) => Math.floor(clock.now)),
    fn(
      "realMicros(): integer",
      "The same as `micros`.",
      ({ clock }) => Math.floor(clock.now * 1000),
    ),
  ],
};

function askToQuit(runtime: Runtime): void {
  write(runtime, "info", `${runtime.owner().name} asked to quit, which only the user can do here`);
}

export const APP: TableDeclaration = {
  name: "g_app",
  doc: "The host. Signals: `onRun` after the modules load; `onExit` and `onTerminate` at the end.",
  members: [
    fn("getName(): string", "The host's name, or its client's.", ({ app }) => app.name),
    fn("setName(name: string)", "Changes it.", ({ app }, name) => app.name = name),
    fn(
      "getCompactName(): string",
      "The same, for use in file names.",
      ({ app }) => app.compactName,
    ),
    fn("setCompactName(name: string)", "Changes it.", ({ app }, name) => app.compactName = name),
    fn("getVersion(): string", "The host's version.", () => VERSION),
    fn(
      "getOs(): string",
      "`linux`, `windows` or `mac`.",
      () => Deno.build.os.replace("darwin", "mac"),
    ),
    fn("exit()", "Logs the request. A module cannot end the host.", askToQuit),
    fn("quit()", "The same as `exit`.", askToQuit),
  ],
};

/** As in the client, a modifier shows in the modifier bits and never as a pressed key. */
export function isKeyPressed({ keybinds }: Runtime, code: number): boolean {
  return keybinds.keyboard.isPressed(code);
}

export const IS_KEY_PRESSED = fn(
  "isKeyPressed(key: key): boolean",
  "Whether a key is down.",
  isKeyPressed,
);

export const SET_KEY_DELAY = fn(
  "setKeyDelay(key: key, delay: integer)",
  "Sets the milliseconds between a key's repeats.",
  ({ keybinds }, key, delay) => keybinds.keyboard.repeatIntervals.set(key, Math.max(delay, 1)),
);

export function isAnyKeyPressed({ keybinds }: Runtime): boolean {
  return keybinds.keyboard.heldCodes.some((code) => !MODIFIER_KEYS.has(code) && keyName(code));
}

function isButtonPressed({ ui: { pointer } }: Runtime, button?: number): boolean {
  return button ? pointer.buttons.has(button) : pointer.buttons.size > 0;
}

export const MOUSE: TableDeclaration = {
  name: "g_mouse",
  doc: "The mouse.",
  members: [
    fn(
      "isPressed(button?: integer): boolean",
      "Whether a button, or any, is down.",
      isButtonPressed,
    ),
  ],
};

export const WINDOW: TableDeclaration = {
  name: "g_window",
  doc: "The window, which is the root widget, and the state of keyboard and mouse.",
  members: [
    ...(["getSize", "getUnmaximizedSize"] as const).map((name) =>
      fn(
        `${name}(): Size`,
        "Its size.",
        ({ ui: { root: { rect } } }) => ({ width: rect.width, height: rect.height }),
      )
    ),
    fn("getDisplaySize(): Size", "Always 1920 by 1080.", () => DISPLAY),
    fn("getDisplayWidth(): integer", "Its width.", () => DISPLAY.width),
    fn("getDisplayHeight(): integer", "Its height.", () => DISPLAY.height),
    fn("getWidth(): integer", "Its width.", ({ ui }) => ui.root.rect.width),
    fn("getHeight(): integer", "Its height.", ({ ui }) => ui.root.rect.height),
    fn("resize(size: Size)", "Resizes it.", ({ ui }, size) => ui.root.reshape(size)),
    fn("getTitle(): string", "Its title.", ({ ui }) => ui.window.title),
    fn("setTitle(title: string)", "Sets its title.", ({ ui }, title) => ui.window.title = title),
    fn("isFullscreen(): boolean", "Whether it fills the page.", ({ ui }) => ui.window.isFullscreen),
    fn(
      "setFullscreen(on: boolean)",
      "Makes it fill the page.",
      ({ ui }, on) => ui.window.isFullscreen = on,
    ),
    fn("getMousePosition(): Point", "Where the pointer is.", ({ ui }) => ui.pointer.position),
    fn(
      "isMouseButtonPressed(button?: integer): boolean",
      "Whether a button, or any button, is down.",
      isButtonPressed,
    ),
    IS_KEY_PRESSED,
    fn(
      "getKeyboardModifiers(): integer",
      "The sum of the `Keyboard…Modifier` flags that are down.",
      ({ keybinds }) => keybinds.keyboard.modifiers,
    ),
    SET_KEY_DELAY,
    fn(
      "getClipboardText(): string",
      "The host's own clipboard, not the system's.",
      ({ ui }) => ui.clipboard,
    ),
    fn("setClipboardText(text: string)", "Sets it.", ({ ui }, text) => ui.clipboard = text),
  ],
};
