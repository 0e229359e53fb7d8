import { FORK_FILE } from "../base/family.ts";
import { problemOf } from "../base/problems/errors.ts";
import type { Problem } from "../base/problems/problem.ts";
import { LuaError } from "../lua/errors.ts";
import type { Mounts } from "./mounts.ts";
import type { Owner } from "./owner.ts";

/** By custom, these are the names of a client's modules. */
const CLIENTS_MODULE = /^(?:client|game)_\w+$/;
/** And these are the names of an engine's tables and widget classes. */
const ENGINES_GLOBAL = /^(?:g_|UI[A-Z])/;

/** The problem behind what a module's code threw. */
export function failureOf(error: unknown, { hasClient }: Mounts): Problem {
  const problem = problemOf(error);
  if (!(error instanceof LuaError) || !error.missing) return problem;
  const { action, kind, name } = error.missing;
  if (action === "index" && kind === "field" && CLIENTS_MODULE.test(name)) {
    return withoutModule(problem, hasClient);
  }
  const isMember = action === "call" && (kind === "field" || kind === "method");
  const mayBeEngines = isMember || (kind === "global" && ENGINES_GLOBAL.test(name));
  // A client's own code runs on its own engine, so there a typo is the less likely cause.
  if (!mayBeEngines || !(error.account as Owner | undefined)?.isClients) return problem;
  return { ...problem, advice: `If the client's engine has it, declare it in ${FORK_FILE}` };
}

function withoutModule(problem: Problem, hasClient: boolean): Problem {
  // The first error that most real mods meet.
  const hint = hasClient ? "" : ": a client's own need --client DIR";
  return {
    ...problem,
    cause: `${problem.cause}. That module is not loaded${hint}`,
    fix: "list it in dependencies",
    mayNeedClient: true,
  };
}
