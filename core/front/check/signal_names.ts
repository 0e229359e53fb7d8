/** Finds the handlers that wait for a misspelt signal. Nothing tells of them: they only never run. */
import type { Report } from "../../base/problems/log.ts";
import type { Reading } from "./lua_reading.ts";
import listed from "./signal_names.txt" with { type: "text" };
import type { SourceFiles } from "./source_files.ts";
import { slipOf } from "./spelling.ts";

/** Those of the three families' engines and of their usual widgets. */
export const SIGNALS: ReadonlySet<string> = new Set(listed.trim().split(/\s+/));

function mayBeFired(name: string, files: SourceFiles): boolean {
  return files.mentioning(name).some(({ module, reading }) =>
    module.manifest.isClients || !reading.isWhole || reading.strings.has(name) ||
    reading.uses.some(({ term }) => term.kind === "field" && term.name === name)
  );
}

/** A module may have signals of its own, and a fork more, so only a near miss counts. */
export function misspeltSignals({ assignments }: Reading, files: SourceFiles): Report[] {
  return assignments.flatMap(({ target: { kind, name }, place }) => {
    if (kind !== "field" || !/^on/i.test(name) || SIGNALS.has(name)) return [];
    const suggestion = slipOf(name, SIGNALS);
    if (suggestion === undefined || mayBeFired(name, files)) return [];
    const cause = `nothing fires the signal ${name}`;
    return { severity: "warning", place, cause, suggestion, mayNeedClient: true };
  });
}
