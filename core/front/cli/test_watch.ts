/** Which saves make `test --watch` run again. */
import { resolve } from "node:path";
import { isInside, isSamePath, wayFrom } from "../../base/storage/disk_paths.ts";
import { watchFolder } from "../../host/watch.ts";
import { findTestFiles, type Search } from "../lua_tests/find.ts";
import { printError } from "../terminal/output.ts";

/** What a module is made of. What the tests write, such as screenshots, must not start them again. */
const WATCHED = /\.(?:lua|ot\w+|html|css|xml|json|txt)$/i;

/** Those of the tests and of all that they load, but none that lies in another. */
function foldersOf(search: Search): string[] {
  const needed = findTestFiles(search)
    .flatMap(({ options, projectFolders = [] }) => [...options.modules ?? [], ...projectFolders]);
  const { server = [], bot } = search.options;
  const named = [...search.paths, ...needed, ...server, ...bot ? [bot] : []];
  const folders = [...new Set(named.map((path) => resolve(path)))];
  return folders.filter((folder) =>
    !folders.some((other) => isInside(other, folder) && !isSamePath(other, folder))
  );
}

function isPassedOver(path: string, folder: string, { skipped }: Search): boolean {
  const isHidden = wayFrom(folder, path).split("/").some((name) =>
    /^(?:\.|node_modules$)/.test(name)
  );
  return isHidden || skipped.some((other) => isInside(other, path) && !isInside(other, folder));
}

/** @param reports The files that a run writes itself. */
export function watchTested(search: Search, reports: string[], onSave: () => void): Disposable {
  const watchers = new DisposableStack();
  const isReport = (path: string) => reports.some((report) => isSamePath(report, path));
  for (const folder of foldersOf(search)) {
    const matters = (path: string) =>
      WATCHED.test(path) && !isReport(path) && !isPassedOver(path, folder, search);
    watchers.use(watchFolder(folder, {
      recursive: true,
      onChange(paths) {
        if (paths.some(matters)) onSave();
      },
      onError: (message) => printError(`warning: Edits in ${folder} are not seen: ${message}`),
    }));
  }
  return watchers;
}
