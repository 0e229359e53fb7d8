import { resolve } from "node:path";

/** An environment variable, if it may be read without asking. */
export function environment(variable: string): string | undefined {
  const mayAsk = Deno.permissions.querySync({ name: "env", variable }).state === "granted";
  return mayAsk ? Deno.env.get(variable) : undefined;
}

/** A path as the user typed it. `deno task` and `npm run` leave the folder that they were typed in. */
export function typedPath(path: string): string {
  return resolve(environment("INIT_CWD") || ".", path);
}
