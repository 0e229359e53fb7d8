import { resolve } from "node:path";
import { environment } from "./typed_path.ts";

/** The user's cache folder. `OTHOST_CACHE` names another, or when it is empty none. */
export function cacheFolder(): string | undefined {
  const home = environment("HOME");
  const shared = environment("XDG_CACHE_HOME") || environment("LOCALAPPDATA") ||
    (home && resolve(home, ".cache"));
  return (environment("OTHOST_CACHE") ?? (shared && resolve(shared, "othost"))) || undefined;
}
