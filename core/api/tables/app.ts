import { keyName, MODIFIER_KEYS } from "../../keys/codes.ts";
import type { LogLevel } from "../../log.ts";
import { VERSION } from "../../version.ts";
import { fn, type TableDeclaration } from "../bridge/declare.ts";
import type { Runtime } from "../runtime.ts";

const LEVELS: readonly LogLevel[] = ["debug", "info", "warning", "error"];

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
    fn("getName(): string", "The host's name.", () => "othost"),
    fn("getCompactName(): string", "The same, for use in file names.", () => "othost"),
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

export function isAnyKeyPressed({ keybinds }: Runtime): boolean {
  return keybinds.keyboard.heldCodes.some((code) => !MODIFIER_KEYS.has(code) && keyName(code));
}

export const WINDOW: TableDeclaration = {
  name: "g_window",
  doc: "The window, which is the root widget, and the state of keyboard and mouse.",
  members: [
    fn(
      "getSize(): Size",
      "Its size.",
      ({ ui }) => ({ width: ui.root.rect.width, height: ui.root.rect.height }),
    ),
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
      ({ ui: { pointer } }, button) =>
        button ? pointer.buttons.has(button) : pointer.buttons.size > 0,
    ),
    fn("isKeyPressed(key: key): boolean", "Whether a key is down.", isKeyPressed),
    fn(
      "getKeyboardModifiers(): integer",
      "The sum of the `Keyboard…Modifier` flags that are down.",
      ({ keybinds }) => keybinds.keyboard.modifiers,
    ),
    fn(
      "setKeyDelay(key: key, delay: integer)",
      "Sets the milliseconds between a key's repeats.",
      ({ keybinds }, key, delay) => keybinds.keyboard.repeatIntervals.set(key, Math.max(delay, 1)),
    ),
    fn(
      "getClipboardText(): string",
      "The host's own clipboard, not the system's.",
      ({ ui }) => ui.clipboard,
    ),
    fn("setClipboardText(text: string)", "Sets it.", ({ ui }, text) => ui.clipboard = text),
  ],
};
