/** Changes whenever the file does, unless that is within one tick of the disk's clock. */
export function stampOf({ size, ino, mtime, ctime }: Deno.FileInfo): string {
  return `${size} ${ino} ${mtime?.getTime()} ${ctime?.getTime()}`;
}

/** The coarsest tick of a usual disk. */
export const TICK_MILLISECONDS = 2000;
