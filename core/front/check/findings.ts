import type { Report } from "../../base/problems/log.ts";
import { type Finding, findingOf, type FindingServices } from "./finding.ts";

/** How a mistake was found. What stopped a load is told first. */
export type Origin = "load" | "run" | "reading";

interface Entry {
  finding: Finding;
  readonly origin: Origin;
  readonly knowsFix: boolean;
}

function isCrash({ finding, origin }: Entry): boolean {
  return origin !== "reading" && finding.severity === "error" && finding.line !== undefined;
}

function rankOf({ finding, origin, knowsFix }: Entry): number {
  // Without a misspelt `scripts` or `@onLoad`, all else goes wrong.
  if (finding.severity === "warning" && knowsFix && /\.otmod$/i.test(finding.file)) return -1;
  if (finding.severity === "warning") return 2;
  return origin === "load" ? 0 : 1;
}

/** Running a line and reading it may find the same mistake. It is told once. */
export class Findings {
  readonly #services: FindingServices;
  readonly #byLine = new Map<string, Entry[]>();

  constructor(services: FindingServices) {
    this.#services = services;
  }

  get inOrder(): Finding[] {
    return [...this.#byLine.values()].flat()
      .sort((a, b) =>
        rankOf(a) - rankOf(b) || a.finding.file.localeCompare(b.finding.file) ||
        (a.finding.line ?? 0) - (b.finding.line ?? 0)
      )
      .map(({ finding }) => finding);
  }

  add(origin: Origin, report: Report): void {
    if (report.severity !== "error" && report.severity !== "warning") return;
    const finding = findingOf(this.#services, report.severity, report);
    const entries = this.#byLine.getOrInsert(`${finding.file}:${finding.line}`, []);
    const same = entries.find((entry) => entry.finding.cause === finding.cause);
    if (same) {
      if (finding.severity === "error") same.finding = { ...same.finding, severity: "error" };
      if (report.suggestion !== undefined) same.finding = { ...same.finding, fix: finding.fix };
      return;
    }
    const added = { finding, origin, knowsFix: (report.suggestion ?? report.advice) !== undefined };
    const crash = [...entries, added].find(isCrash);
    const reading = [added, ...entries].find((entry) => entry.origin === "reading");
    if (!crash || !reading || (added !== crash && added !== reading)) {
      entries.push(added);
      return;
    }
    // Reading knows what was meant, where running only knows that it failed.
    if (reading.knowsFix) crash.finding = { ...crash.finding, fix: reading.finding.fix };
    if (added === crash) entries[entries.indexOf(reading)] = crash;
  }
}
