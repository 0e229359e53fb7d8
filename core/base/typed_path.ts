import { resolve } from "node:path";
import { environment } from "./environment.ts";

/** A path as the user typed it. `deno task` and `npm run` leave the folder that they were typed in. */
export function typedPath(path: string): string {
  return resolve(environment("INIT_CWD") || ".", path);
}
