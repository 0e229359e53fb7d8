/** Hands the tests that are written in Lua to `deno test`. */
import { wayFrom } from "../../base/storage/disk_paths.ts";
import type { TestHostOptions } from "../testing/test_host.ts";
import { planTests } from "./file_run.ts";
import { testFilesAt } from "./find.ts";
import { failureText } from "./report.ts";
import type { TestResult } from "./results.ts";

/** The Lua file and line say all. The host's own stack would bury them. */
function throwIfFailed(result: TestResult): void {
  if (result.status !== "failed") return;
  const error = new Error(failureText(result));
  throw Object.assign(error, { stack: error.message });
}

/**
 * Registers each `*_test.lua` and `*_spec.lua` under a folder with `Deno.test`. Every test gets a
 * fresh host.
 *
 * @param folder One module's folder, or a folder of them.
 * @param options Its `modules` are loaded too.
 */
export function luaTests(folder: string, options: TestHostOptions = {}): void {
  const paths = testFilesAt(folder);
  if (paths.length === 0) throw new Error(`There is no *_test.lua file in ${folder}`);
  const modules = [folder, ...options.modules ?? []];
  for (const path of paths) {
    Deno.test(wayFrom(folder, path), async (context) => {
      for (const { name, run } of planTests({ path, options: { ...options, modules } })) {
        const result = run();
        await context.step({
          name: name || "(no name)",
          ignore: result.status === "pending",
          fn: () => throwIfFailed(result),
        });
      }
    });
  }
}
