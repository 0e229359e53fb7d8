/**
 * Starts the command line. Deno takes longer to load its hundreds of files than they take to run,
 * so from the second start on they come from the cache, as one script that V8 has compiled.
 */
import { join } from "node:path";
import { cacheFolder } from "../../base/cache_folder.ts";
import type * as CommandLine from "../cli/main.ts";
import type { Bundle } from "./bundle.ts";
import type * as Bundler from "./bundler.ts";
import { Program } from "./program.ts";
import { StoredBundle } from "./stored_bundle.ts";

const ENTRY = join(import.meta.dirname!, "..", "cli", "main.ts");

/** Deno would load a file that an `import()` names outright at every start. */
function importLate<Exports>(path: string): Promise<Exports> {
  return import(import.meta.resolve(path));
}

async function bundleFrom(stored: StoredBundle): Promise<Bundle | undefined> {
  const bundle = stored.read();
  if (bundle || !stored.askForOne()) return bundle;
  const made = (await importLate<typeof Bundler>("./bundler.ts")).bundleOf(ENTRY);
  // Now, as this run may be killed.
  stored.write(made);
  return made;
}

/** The command and the names of the options. */
function usesIn(args: readonly string[]): string[] {
  return args.flatMap((word, index) => (index === 0 ? /^[a-z-]+/ : /^--[a-z-]+/).exec(word) ?? []);
}

/** Resolves to the exit status. */
export async function launch(args: string[]): Promise<number> {
  const folder = cacheFolder();
  const stored = folder === undefined ? undefined : new StoredBundle(folder, ENTRY);
  const bundle = stored && await bundleFrom(stored);
  if (!bundle) return (await importLate<typeof CommandLine>("../cli/main.ts")).main(args);

  const program = new Program(bundle);
  const status = await (program.load(0) as typeof CommandLine).main(args);
  // V8 compiles a function at its first call, so each new command or option adds to the code.
  const uses = [...new Set([...bundle.uses, ...usesIn(args)])];
  if (!program.hadCode || uses.length > bundle.uses.length) {
    stored.write({ ...bundle, uses, code: program.code() });
  }
  return status;
}
