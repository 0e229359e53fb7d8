import { resolve } from "node:path";
import { environment } from "./environment.ts";

/** The user's cache folder. `OTHOST_CACHE` names another, or when it is empty none. */
export function cacheFolder(): string | undefined {
  const named = environment("OTHOST_CACHE");
  if (named !== undefined) return named || undefined;
  const shared = environment("XDG_CACHE_HOME") || environment("LOCALAPPDATA");
  if (shared) return resolve(shared, "othost");
  const home = environment("HOME");
  return home ? resolve(home, ".cache", "othost") : undefined;
}
