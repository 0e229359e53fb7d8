/** Applies edits to the user's files while the host runs. */
import { resolve } from "node:path";
import { messageOf } from "../base/problems/errors.ts";
import { kindOnDisk } from "../base/storage/disk_entry.ts";
import { isInside } from "../base/storage/disk_paths.ts";
import { reloadChanged } from "../loader/live_reload.ts";
import type { GivenFiles } from "../server/scripts/given_files.ts";
import type { HostCore } from "./host_core.ts";
import type { HostOptions } from "./options.ts";
import type { Parts } from "./parts.ts";
import { Understudy } from "./understudy.ts";

/** An editor saves in several steps, and a copied folder arrives file by file. */
const QUIET_MS = 120;

export interface FolderListener {
  readonly recursive: boolean;
  onChange(paths: string[]): void;
  onError(message: string): void;
}

/** Tells of changes once they have come to rest. */
export function watchFolder(
  path: string,
  { recursive, onChange, onError }: FolderListener,
): Disposable {
  const changed = new Set<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let watcher: Deno.FsWatcher | undefined;
  const flush = () => {
    const paths = [...changed];
    changed.clear();
    onChange(paths);
  };
  const listen = async () => {
    watcher = Deno.watchFs(path, { recursive });
    for await (const { kind, paths } of watcher) {
      if (kind === "access") continue;
      // Windows says that a folder is modified whenever a file in it is, even an ignored one.
      const news = paths.filter((path) => kind !== "modify" || kindOnDisk(path) !== "directory");
      if (news.length === 0) continue;
      for (const path of news) changed.add(path);
      clearTimeout(timer);
      timer = setTimeout(flush, QUIET_MS);
    }
  };
  listen().catch((error) => onError(messageOf(error)));
  return {
    [Symbol.dispose]() {
      clearTimeout(timer);
      watcher?.close();
    },
  };
}

function watch(
  { clock, log }: Parts,
  path: string,
  recursive: boolean,
  onChange: (paths: string[]) => void,
): Disposable {
  return watchFolder(path, {
    recursive,
    onChange(paths) {
      onChange(paths);
      clock.settle();
    },
    onError: (message) => log.warn(`Edits in ${path} need a reload: ${message}`),
  });
}

export function watchProfiles(core: HostCore, { profiles }: HostOptions): Disposable {
  const watchers = new DisposableStack();
  const { parts } = core;
  try {
    parts.profiles.makeDirectory("keybinds");
    for (const path of profiles === undefined ? [] : [profiles, resolve(profiles, "keybinds")]) {
      watchers.use(watch(parts, path, false, () => core.refreshProfiles()));
    }
  } catch (error) {
    parts.log.warn(messageOf(error));
  }
  return watchers;
}

export function watchModules(parts: Parts, options: HostOptions): Disposable {
  const { profiles, modules = [] } = options;
  const understudy = new Understudy(parts, options);
  const watchers = new DisposableStack();
  for (const path of modules) {
    watchers.use(watch(parts, resolve(path), true, (paths) => {
      const edited = paths.filter((path) => profiles === undefined || !isInside(profiles, path));
      if (edited.length > 0) reloadChanged(parts, edited, (due) => understudy.objectionTo(due));
    }));
  }
  return watchers;
}

export function watchBot({ parts, bot }: HostCore, options: HostOptions): Disposable | undefined {
  if (!bot || options.bot === undefined) return undefined;
  return watch(parts, resolve(options.bot), true, (paths) => bot.reloadChanged(paths));
}

/** Watches what `--server` names. */
export function watchServer(parts: Parts, files: GivenFiles, reload: () => void): Disposable {
  const watchers = new DisposableStack();
  for (const { path, recursive } of files.watched) {
    watchers.use(watch(parts, path, recursive, (paths) => {
      if (paths.some((path) => files.concerns(path))) reload();
    }));
  }
  return watchers;
}
