/** How often each line has run, in any number of hosts. */
import { resolve } from "node:path";
import type { Folder } from "../../base/storage/folder.ts";
import type { HostOptions } from "../../host/options.ts";
import { CodeFiles } from "../../loader/code_files.ts";
import type { VmSite } from "../../loader/vm_site.ts";
import type { LuaThread, Proto } from "../../lua/fengari/internals.ts";
import { closureOf } from "../../lua/frames.ts";
import { watch } from "../../lua/watch/watchers.ts";

export class FileCounts {
  readonly lines: number[] = [];
  /** By `functionKeyOf`. */
  readonly calls = new Map<string, number>();
}

/** What tells a function from the others of its file, each time that the file is compiled. */
export function functionKeyOf({ linedefined, code, k }: Proto): string {
  return `${linedefined} ${code.length} ${k.length}`;
}

export class Counts {
  /** By path on disk. */
  readonly files = new Map<string, FileCounts>();
  /** The folders of the author's modules that any host had, by path. */
  readonly moduleFolders = new Map<string, Folder>();
  /** The server scripts, their folders and the bot configs that any host was given. */
  readonly givenPaths = new Set<string>();

  include({ server = [], bot }: HostOptions): void {
    for (const path of bot === undefined ? server : [...server, bot]) {
      this.givenPaths.add(resolve(path));
    }
  }

  /** Counts what runs in a VM from now on. */
  attach({ vm, sources, mounts, app }: VmSite): void {
    const files = new CodeFiles(sources);
    let lastProto: Proto | undefined;
    let lastCounts: FileCounts | undefined;
    const countsAt = (L: LuaThread) => {
      const proto = closureOf(L.ci)!.p;
      if (proto === lastProto) return lastCounts;
      const path = files.of(proto)?.path;
      lastProto = proto;
      lastCounts = path ? this.files.getOrInsertComputed(path, () => new FileCounts()) : undefined;
      return lastCounts;
    };
    watch(vm, {
      onCall(L) {
        const calls = countsAt(L)?.calls;
        if (!calls) return;
        const key = functionKeyOf(lastProto!);
        calls.set(key, (calls.get(key) ?? 0) + 1);
      },
      onInstruction(L, line) {
        const lines = line > 0 ? countsAt(L)?.lines : undefined;
        if (lines) lines[line] = (lines[line] ?? 0) + 1;
      },
    });
    app.onStopped.push(() => {
      for (const folder of mounts.modules.values()) {
        this.moduleFolders.set(resolve(folder.describe("")), folder);
      }
    });
  }
}
