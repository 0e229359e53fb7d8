import type { Loader } from "./loader.ts";
import type { Mounts } from "./file_system.ts";

/**
 * Whether a message is the author's business. With a client beneath, one that tells only of the
 * client's own files is not: its traceback would name the author's file if that were involved.
 */
export function concernsAuthor(
  { mounts, loader }: { mounts: Mounts; loader: Loader },
  message: string,
): boolean {
  if (mounts.overlays.length === 0) return true;
  const names = loader.all.filter(({ manifest }) => !manifest.isClients).map(({ name }) => name);
  const files = message.match(/(?<=^|[\s<])\/[^\s:]+\.\w+(?=:)/g) ?? [];
  return files.length === 0 || files.some((file) => mounts.modules.has(file.split("/")[1])) ||
    names.some((name) =>
      message.startsWith(`Cannot load ${name}:`) || message.startsWith(`In ${name}:`)
    );
}
