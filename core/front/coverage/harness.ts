/** The `coverage` option of a test's host. */
import { resolve } from "node:path";
import { printable } from "../../base/text/bytes.ts";
import type { HostOptions } from "../../host/options.ts";
import type { VmSite } from "../../loader/vm_site.ts";
import { Counts } from "./counts.ts";
import { measure } from "./measure.ts";
import { coverageTable, writeLcov } from "./report.ts";

/** By the path of the report. `deno test` gives each test file a copy of this module. */
const REPORTS = new Map<string, Counts>();

function begin(): Counts {
  const counts = new Counts();
  addEventListener("unload", () => {
    console.log(printable(coverageTable(measure(counts)).join("\n")));
  });
  return counts;
}

/** Hosts that name the same file add up. It is written as each ends, and the table after the last. */
export function coverInto(file: string, options: HostOptions): (site: VmSite) => void {
  const path = resolve(file);
  const counts = REPORTS.getOrInsertComputed(path, begin);
  counts.include(options);
  return (site) => {
    counts.attach(site);
    site.app.onStopped.push(() => writeLcov(path, measure(counts)));
  };
}
