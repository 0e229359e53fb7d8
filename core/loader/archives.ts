/** Zip archives, as clients use them for packages and for sharing bot configs. */
import type * as Fflate from "fflate";
import "fflate/package.json" with { type: "json" };
import { LimitError, megabytes } from "../base/limits.ts";
import { requireFrom } from "../base/packages.ts";
import { messageOf } from "../base/problems/errors.ts";
import { type Folder, MAX_FILE_BYTES } from "../base/storage/folder.ts";
import { MemoryFolder } from "../base/storage/memory_folder.ts";
import { absolutePath, PathError } from "./paths.ts";

const MAX_ENTRIES = 10_000;

function fflate(): typeof Fflate {
  return requireFrom("fflate", "lib/browser.cjs");
}

export function zip(files: ReadonlyMap<string, Uint8Array>): Uint8Array {
  return fflate().zipSync(Object.fromEntries(files));
}

/** Its files by name, without its directories. */
export function unzip(archive: Uint8Array): Map<string, Uint8Array> {
  let bytes = 0;
  let entries = 0;
  const filter = ({ name, size, originalSize }: Fflate.UnzipFileInfo) => {
    bytes += Math.max(size, originalSize);
    if (bytes > MAX_FILE_BYTES || ++entries > MAX_ENTRIES) {
      throw new LimitError(
        `archive too large: the limit is ${megabytes(MAX_FILE_BYTES)} in ${MAX_ENTRIES} files`,
      );
    }
    return !name.endsWith("/");
  };
  try {
    return new Map(Object.entries(fflate().unzipSync(archive, { filter })));
  } catch (error) {
    if (error instanceof LimitError) throw error;
    throw new PathError(`not a zip archive that can be read: ${messageOf(error)}`);
  }
}

export function folderOfArchive(archive: Uint8Array): Folder {
  const folder = new MemoryFolder();
  for (const [name, content] of unzip(archive)) folder.write(absolutePath(name).slice(1), content);
  return folder;
}
