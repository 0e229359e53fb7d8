/** A path that a file gives. Unless it is absolute, it starts from that file's folder. */
export function pathGivenIn(file: string, path: string): string {
  return path.startsWith("/") ? path : file.replace(/[^/]*$/, "") + path;
}
