import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { absolutePath, PathError, possiblePath } from "../paths.ts";
import { fn, type LoaderContext } from "./context.ts";

function add({ searchPaths, callers }: LoaderContext, given: string, front: boolean): boolean {
  // A start script may try places outside its checkout, and must go on.
  const path = callers.caller()?.isClients ? possiblePath(given) : absolutePath(given);
  try {
    return path !== undefined && searchPaths.add(path, front);
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    callers.warnCaller(`${path} is not searched: ${error.message}`);
    return false;
  }
}

function addPackages(context: LoaderContext, directory: string, extension: string): void {
  const names = context.files.sources.list(directory).filter((name) => name.endsWith(extension));
  for (const name of names.reverse()) add(context, absolutePath(name, directory), true);
}

export const SEARCH_PATHS: TableDeclaration<LoaderContext> = {
  name: "g_resources",
  doc:
    "A folder or zip archive among the modules or the client's files can be searched as the root.",
  members: [
    fn(
      "addSearchPath(path: string, front?: boolean): boolean",
      "Searches it. False if it is not there.",
      (context, path, front = false) => add(context, path, front),
    ),
    fn(
      "removeSearchPath(path: string): boolean",
      "Ends that.",
      ({ searchPaths }, path) => searchPaths.remove(possiblePath(path) ?? ""),
    ),
    fn(
      "getSearchPaths(): string[]",
      "Those that are searched, in order.",
      ({ searchPaths }) => searchPaths.all,
    ),
    fn(
      "searchAndAddPackages(directory: path, extension: string)",
      "Searches each archive of a directory whose name ends so.",
      addPackages,
    ),
    fn(
      "setLayout(name?: string)",
      "Searches `layouts/NAME` first.",
      ({ searchPaths, callers }, name = "") => {
        if (!searchPaths.setLayout(name)) callers.warnCaller(`there is no layout "${name}"`);
      },
    ),
    fn("getLayout(): string", "That name.", ({ searchPaths }) => searchPaths.layout),
  ],
};
