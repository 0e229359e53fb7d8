import { CommandError } from "../../base/problems/errors.ts";
import { alignColumns } from "../../base/text/table.ts";
import { type Survey, surveyClient } from "../survey/survey.ts";
import { printJson, printLine } from "../terminal/output.ts";
import { type Call, hostOptionsOf } from "./options.ts";

function section(title: string, lines: string[]): string[] {
  return [`${title}: ${lines.length}`, ...lines.map((line) => `  ${line}`)];
}

export function describeSurvey({ family, modules, keys, errors }: Survey): string[] {
  const sound = modules.filter(({ state }) => state === "loaded");
  const rows = modules.map(({ name, state, cause = "" }) => [name, state, cause]);
  const pressed = keys.fired + keys.silent.length;
  return [
    ...alignColumns([["MODULE", "STATE", "CAUSE"], ...rows]),
    "",
    `Family: ${family ?? "none that is known"}`,
    `Loaded with no error: ${sound.length} of ${modules.length}`,
    ...section("Other errors at start", errors.start),
    ...section("Errors at login", errors.login),
    `Keybinds that fired, each with its widget focused: ${keys.fired} of ${pressed}`,
    ...keys.silent.map((title) => `  did not fire: ${title}`),
    ...section("Errors from those keys", errors.keys),
    ...section("Errors at unload", errors.unload),
  ];
}

/** Only the modules that `--modules` names are loaded over the client. Its errors are no failure. */
export function survey(call: Call): boolean {
  const [client = call.client, excess] = call.words;
  if (client === undefined || excess !== undefined) throw new CommandError("Write: survey DIR");
  const result = surveyClient(hostOptionsOf({ ...call, client, modules: call.modules ?? [] }));
  if (call.json) printJson(result);
  else describeSurvey(result).forEach(printLine);
  return true;
}
