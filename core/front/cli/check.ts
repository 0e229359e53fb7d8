import { at } from "../../base/problems/problem.ts";
import { checkModules, type CheckReport } from "../check/check.ts";
import { printError, printJson, printLine } from "../terminal/output.ts";
import { type Call, hostOptionsOf } from "./options.ts";

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function describe({ modules, findings }: CheckReport, errors: number): string[] {
  const tally = `${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}`;
  return [
    ...findings.flatMap(({ severity, file, line, cause, fix }) => [
      at(file ? { file, line } : undefined, `${severity}: ${cause}`),
      `  fix: ${fix}`,
    ]),
    ...modules.flatMap(({ name, doubled, missing, notEverywhere = [] }) => [
      ...notEverywhere.map(({ what, families }) =>
        `${name} uses what only ${families.join(" and ")} clients have: ${what}`
      ),
      ...doubled.length > 0 ? [`${name} uses the game's test double: ${doubled.join(", ")}`] : [],
      ...missing.length > 0 ? [`${name} calls what is missing: ${missing.join(", ")}`] : [],
    ]),
    `Checked ${counted(modules.length, "module")}: ${tally}`,
  ];
}

/** Folders may also follow the command, as in `check modules/mine`. */
export function check(call: Call): boolean {
  const folders = [...call.modules ?? [], ...call.words];
  const report = checkModules(
    hostOptionsOf({ ...call, modules: folders.length > 0 ? folders : undefined }),
  );
  const errors = report.findings.filter(({ severity }) => severity === "error").length;
  if (call.json) printJson(report);
  else describe(report, errors).forEach(printLine);
  if (report.modules.length === 0 && call.client !== undefined && call.bot === undefined) {
    printError("warning: A client's own modules are checked only if named, as in: check mods/mine");
  }
  return errors === 0;
}
