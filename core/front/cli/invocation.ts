/** How to call this very othost from the folder in which the user is, however it was installed. */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { environment } from "../../base/environment.ts";
import { isInside } from "../../base/storage/disk_paths.ts";
import { typedPath } from "../../base/typed_path.ts";

export const HOME = resolve(import.meta.dirname!, "../../..");

/** A path as a shell needs it. On Windows, `/` suits cmd, PowerShell and Git Bash alike. */
export function shellWord(path: string): string {
  const isWindows = Deno.build.os === "windows";
  const word = isWindows ? path.replaceAll("\\", "/") : path;
  if (/^[\w+=:./-]+$/.test(word)) return word;
  return isWindows ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

function onPath(name: string): string | undefined {
  return (environment("PATH") ?? "").split(delimiter)
    // npm and npx add these for the one command that they run.
    .filter((folder) => folder !== "" && !folder.endsWith(join("node_modules", ".bin")))
    .flatMap((folder) => ["", ".exe", ".cmd"].map((ending) => join(folder, name + ending)))
    .find((path) => existsSync(path));
}

function isHome(folder: string): boolean {
  return existsSync(folder) && realpathSync(folder) === realpathSync(HOME);
}

/** npm makes a link, or on Windows a script beside the package. Deno writes a script. */
function leadsHome(command: string): boolean {
  return isHome(dirname(dirname(realpathSync(command)))) ||
    isHome(join(dirname(command), "node_modules", "othost")) ||
    readFileSync(command, "utf8").includes(new URL("../../../main.ts", import.meta.url).href);
}

function isDependencyOf(folder: string): boolean {
  if (isHome(join(folder, "node_modules", "othost"))) return true;
  return dirname(folder) !== folder && isDependencyOf(dirname(folder));
}

export function othostCommand(): string {
  const here = typedPath(".");
  const deno = onPath("deno") ? "deno" : shellWord(Deno.execPath());
  const installed = onPath("othost");
  if (isDependencyOf(here)) return "npx othost";
  if (installed && leadsHome(installed)) return "othost";
  if (isInside(HOME, here)) return `${deno} task start`;
  const [config, main] = ["deno.json", "main.ts"].map((file) => shellWord(join(HOME, file)));
  return `${deno} run -q -R -W -E --config ${config} ${main}`;
}
