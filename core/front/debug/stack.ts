/** The calls under way, as their author knows them. */
import { textOf } from "../../base/text/bytes.ts";
import type { CodeFiles } from "../../loader/code_files.ts";
import type { VmSite } from "../../loader/vm_site.ts";
import type { CallInfo, LuaThread, Proto } from "../../lua/fengari/internals.ts";
import { closureOf, framesOf, nameOf } from "../../lua/frames.ts";

/** A VM that is being debugged. */
export interface Target extends VmSite {
  readonly files: CodeFiles;
}

export interface Call {
  readonly thread: LuaThread;
  readonly frame: CallInfo;
  readonly proto: Proto;
}

/** Innermost first, through every resumed coroutine, and without the host's own functions. */
export function callsIn({ vm }: Target): Call[] {
  return vm.threads.toReversed().flatMap((thread) =>
    framesOf(thread).flatMap((frame) => {
      const proto = closureOf(frame)?.p;
      return proto?.account ? [{ thread, frame, proto }] : [];
    })
  );
}

/** The code of a string that was loaded with no name, and so is named by itself. */
export function loadedTextOf({ source, account }: Proto): string | undefined {
  return account && !/^[@=]/.test(source.bytes) ? textOf(source.bytes) : undefined;
}

/** Whether the editor can show it. Steps go through any other code. */
export function hasSource({ files }: Target, proto: Proto): boolean {
  return files.of(proto) !== undefined || loadedTextOf(proto) !== undefined;
}

export function nameOfCall({ files }: Target, { thread, frame, proto }: Call): string {
  return files.nameOf(proto, nameOf(thread, frame).name);
}
