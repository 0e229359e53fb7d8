import { problemOf } from "../base/problems/errors.ts";
import type { Problem } from "../base/problems/problem.ts";
import { LuaError } from "../lua/errors.ts";
import type { Mounts } from "./file_system.ts";

/** By custom, these are the names of a client's modules. */
const CLIENTS_MODULE = /^(?:client|game)_\w+$/;

/** The problem behind what a module's code threw. */
export function failureOf(error: unknown, { hasClient }: Mounts): Problem {
  const problem = problemOf(error);
  if (!(error instanceof LuaError) || !CLIENTS_MODULE.test(error.nilField ?? "")) return problem;
  // The first error that most real mods meet.
  const hint = hasClient ? "" : ": a client's own need --client DIR";
  return {
    ...problem,
    cause: `${problem.cause}. That module is not loaded${hint}`,
    fix: "list it in dependencies",
    mayNeedClient: true,
  };
}
