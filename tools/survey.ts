/** Boots an OTClient checkout, and prints how each of its modules fared. */
import { messageOf } from "../core/base/problems/errors.ts";
import { printProblem } from "../core/base/problems/problem.ts";
import { alignColumns } from "../core/base/text/table.ts";
import { typedPath } from "../core/front/cli/options.ts";
import { loginAs } from "../core/game/commands.ts";
import { HostCore } from "../core/host/host_core.ts";
import { CHAT_MODES } from "../core/keybinds/action.ts";
import { tapStroke } from "../core/keybinds/typing.ts";
import type { Widget } from "../core/widgets/widget.ts";

const PAUSE_MS = 2000;

/** Presses the keys of each named action that could fire now, and counts those that got them. */
function pressEveryKey(core: HostCore): { fired: number; silent: string[] } {
  const { keybinds } = core.parts;
  const ran = new Set<unknown>();
  keybinds.keyboard.traceListeners.add((trace) => trace.ran.forEach(({ id }) => ran.add(id)));
  const bound = keybinds.keymap.named.filter((action) =>
    action.bindings.length > 0 &&
    CHAT_MODES.some((mode) => keybinds.keysOf(action, mode).primary.length > 0)
  );
  for (const action of bound) {
    const mode = CHAT_MODES.find((mode) => keybinds.keysOf(action, mode).primary.length > 0)!;
    if (!core.parts.game.isOnline) loginAs(core.parts.game, "Surveyor, knight");
    core.wait(PAUSE_MS);
    keybinds.setChatMode(mode);
    core.parts.ui.grabKeyboard(
      action.bindings[0]?.scope as Widget,
    );
    for (const stroke of keybinds.keysOf(action).primary) tapStroke(core.parts.keybinds, stroke);
    core.parts.ui.grabKeyboard(undefined);
  }
  const silent = bound.filter(({ id }) => !ran.has(id)).map(({ title }) => title);
  return { fired: bound.length - silent.length, silent };
}

export function survey(client: string): string[] {
  const errors: { phase: string; module: string; message: string }[] = [];
  let phase = "load";
  const core: HostCore = new HostCore({
    client,
    clock: "virtual",
    onPrint() {},
    onLog() {},
  });
  const { loader, runner, log } = core.parts;
  log.listeners.add((report) => {
    if (report.severity !== "error") return;
    const failed = loader.find(report.owner ?? "");
    const module = failed && !failed.isLoaded
      ? failed.name
      : runner.running.at(-1)?.name ?? report.owner ?? "";
    const message = printProblem(failed?.isLoaded ? report : { ...report, during: undefined });
    errors.push({ phase, module, message: message.split("\n")[0] });
  });
  core.start();
  core.wait(PAUSE_MS);
  const modules = loader.all.map(({ name, isLoaded, everTried }) => {
    const error = errors.find(({ module }) => module === name)?.message;
    const state = isLoaded
      ? error ? "loaded with errors" : "loaded"
      : everTried
      ? "failed"
      : "not started";
    return [
      name,
      state,
      error ?? (everTried ? "" : "the client does not load it"),
    ];
  });
  phase = "login";
  loginAs(core.parts.game, "Surveyor, knight");
  core.wait(PAUSE_MS);
  phase = "keys";
  const { fired, silent } = pressEveryKey(core);
  phase = "unload";
  core.stop();
  const errorsIn = (
    phase: string,
  ) => [...new Set(errors.filter((e) => e.phase === phase).map((e) => e.message))];
  const section = (
    title: string,
    lines: string[],
  ) => [`${title}: ${lines.length}`, ...lines.map((line) => `  ${line}`)];
  const names = modules.map(([name]) => name);
  return [
    ...alignColumns([["MODULE", "STATE", "CAUSE"], ...modules]),
    "",
    `Loaded with no error: ${
      modules.filter(([, state]) => state === "loaded").length
    } of ${modules.length}`,
    ...section(
      "Other errors at start",
      errors.filter((e) => e.phase === "load" && !names.includes(e.module)).map((e) => e.message),
    ),
    ...section("Errors at login", errorsIn("login")),
    `Keybinds that fired, each with its widget focused: ${fired} of ${fired + silent.length}`,
    ...silent.map((title) => `  did not fire: ${title}`),
    ...section("Errors from those keys", errorsIn("keys")),
    ...section("Errors at unload", errorsIn("unload")),
  ];
}

if (import.meta.main) {
  try {
    if (Deno.args.length !== 1) throw new Error("Write: deno task survey DIR");
    console.log(survey(typedPath(Deno.args[0])).join("\n"));
  } catch (error) {
    console.error(`error: ${messageOf(error)}`);
    Deno.exit(2);
  }
}
