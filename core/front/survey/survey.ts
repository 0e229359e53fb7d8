/** Boots a checkout, logs in, presses its keys and unloads it, to see how each module fares. */
import type { FamilyName } from "../../base/family.ts";
import { summaryOf } from "../../base/problems/problem.ts";
import { loginAs } from "../../game/commands.ts";
import { HostCore } from "../../host/host_core.ts";
import type { HostOptions } from "../../host/options.ts";
import type { Module } from "../../loader/module.ts";
import { type KeyResults, PAUSE_MS, pressEveryKey, SURVEYOR } from "./keys.ts";

type Stage = "start" | "login" | "keys" | "unload";

export interface SurveyedModule {
  readonly name: string;
  readonly state: "loaded" | "loaded with errors" | "failed" | "not started";
  readonly cause?: string;
}

export interface Survey {
  readonly family: FamilyName | null;
  readonly modules: SurveyedModule[];
  readonly keys: KeyResults;
  /** Each once. Those at the start leave out what is a module's cause. */
  readonly errors: Record<Stage, string[]>;
}

function surveyed(
  { name, isLoaded, everTried, failure }: Module,
  cause: string | undefined,
): SurveyedModule {
  if (isLoaded) {
    return cause ? { name, state: "loaded with errors", cause } : { name, state: "loaded" };
  }
  if (!everTried) return { name, state: "not started", cause: "the client does not load it" };
  if (cause || failure) return { name, state: "failed", cause };
  return { name, state: "not started", cause: "it was unloaded during the start" };
}

export function surveyClient(options: HostOptions): Survey {
  const core = new HostCore({
    ...options,
    profiles: undefined,
    clock: "virtual",
    onPrint() {},
    onLog() {},
  });
  const { loader, runner, log, game, family } = core.parts;
  const errors: Survey["errors"] = { start: [], login: [], keys: [], unload: [] };
  const causes = new Map<string, string>();
  let stage: Stage = "start";
  log.listeners.add((report) => {
    if (report.severity !== "error") return;
    const [text] = summaryOf(report).split("\n");
    const owner = loader.find(report.owner ?? "");
    // An error in a library's code counts against the module that was loading.
    const module = owner && !owner.isLoaded ? owner : runner.running.at(-1) ?? owner;
    if (stage === "start" && module && !causes.has(module.name)) causes.set(module.name, text);
    else if (!errors[stage].includes(text)) errors[stage].push(text);
  });
  core.start();
  core.wait(PAUSE_MS);
  const modules = loader.all.map((module) => surveyed(module, causes.get(module.name)));
  stage = "login";
  loginAs(game, SURVEYOR);
  core.wait(PAUSE_MS);
  stage = "keys";
  const keys = pressEveryKey(core);
  stage = "unload";
  core.stop();
  return { family: family.name ?? null, modules, keys, errors };
}
