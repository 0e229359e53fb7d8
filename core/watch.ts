/** Applies edits to the user's files while the host runs. */
import { resolve, sep } from "node:path";
import type { HostCore, HostOptions } from "./host_core.ts";
import { reloadChanged } from "./loader/live_reload.ts";
import { messageOf } from "./text/errors.ts";

/** An editor saves in several steps, and a copied folder arrives file by file. */
const QUIET_MS = 120;

function watch(
  core: HostCore,
  path: string,
  recursive: boolean,
  onChange: (paths: string[]) => void,
): Disposable {
  const changed = new Set<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let watcher: Deno.FsWatcher | undefined;
  const flush = () => {
    const paths = [...changed];
    changed.clear();
    onChange(paths);
    core.settle();
  };
  (async () => {
    for await (const { kind, paths } of watcher = Deno.watchFs(path, { recursive })) {
      if (kind === "access") continue;
      for (const path of paths) changed.add(path);
      clearTimeout(timer);
      timer = setTimeout(flush, QUIET_MS);
    }
  })().catch((error) =>
    core.runtime.log.warn(`Edits in ${path} need a reload: ${messageOf(error)}`)
  );
  return {
    [Symbol.dispose]() {
      clearTimeout(timer);
      watcher?.close();
    },
  };
}

export function watchFiles(core: HostCore, { profiles, modules = [] }: HostOptions): Disposable {
  const watchers = new DisposableStack();
  const { runtime } = core;
  if (profiles !== undefined) {
    try {
      runtime.profiles.makeDirectory("keybinds");
      for (const path of [profiles, resolve(profiles, "keybinds")]) {
        watchers.use(watch(core, path, false, () => core.refreshProfiles()));
      }
    } catch (error) {
      runtime.log.warn(messageOf(error));
    }
  }
  const userState = profiles === undefined ? "\0" : resolve(profiles) + sep;
  for (const path of modules) {
    watchers.use(watch(core, resolve(path), true, (paths) => {
      const edited = paths.filter((path) => !(path + sep).startsWith(userState));
      if (edited.length > 0) reloadChanged(runtime, edited);
    }));
  }
  return watchers;
}
