/** The mistakes that the client logs and carries on after. Real modules count on that. */
import { FileError, isPlainError, problemOf } from "../../base/problems/errors.ts";
import { PathError } from "../../loader/paths.ts";
import { LuaError } from "../../lua/errors.ts";
import type { Widget } from "../widget.ts";
import type { WidgetsContext } from "./context.ts";

/** For a file or a style that is wrong. The call then gives nil. */
export function attempt<T>({ vm, log, callers }: WidgetsContext, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    const isPlain = error instanceof PathError || isPlainError(error);
    if (isPlain || error instanceof FileError) {
      callers.owner().checkLog(0);
      log.error(isPlain ? callers.here(problemOf(error)) : problemOf(error));
    } else if ((error instanceof LuaError && error.isLimit) || vm.meter.stop) throw error;
    else callers.report(error);
  }
}

/** For a change to the tree that cannot be made. */
export function logged({ log, callers }: WidgetsContext, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!isPlainError(error)) throw error;
    log.once("error", callers.here(problemOf(error)));
  }
}

export function ofChild(parent: Widget, child: Widget): Widget {
  if (child.parent !== parent) throw new Error(`"${child.id}" is not a child of "${parent.id}"`);
  return child;
}
