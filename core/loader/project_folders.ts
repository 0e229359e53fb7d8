/** What the folders of an author's project are for, by their names. */
import { basename } from "node:path";

/** A hidden entry, or one that a package manager or an archiver has made. */
export function isClutter(name: string): boolean {
  return /^(?:\.|node_modules$|__MACOSX$)/.test(name);
}

/** What lies in one helps the tests, and is not under test. */
export function isTestFolder(path: string): boolean {
  return /^(?:specs?|tests?)$/.test(basename(path));
}
