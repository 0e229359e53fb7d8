import { escapeAll, percentEscape } from "../text/percent.ts";

const UNSAFE = /[<>:"/\\|?*\p{Cc}]|^[. ]|[. ]$/gu;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|con(?:in|out)\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;

/**
 * A file name for `name` that is safe on every platform, and that differs from all of `taken`
 * even where letter case is ignored. `percentUnescape` gives the name back.
 */
export function safeFileName(name: string, taken: readonly string[] = []): string {
  const used = new Set(taken.map(foldedName));
  const characters = [...name];
  for (let escaped = 0;; escaped++) {
    const candidate = escapeAll(characters.slice(0, escaped).join("")) +
      percentEscape(characters.slice(escaped).join(""), UNSAFE);
    const isFree = !WINDOWS_DEVICE.test(candidate) && !used.has(foldedName(candidate));
    if (isFree || escaped >= characters.length) return candidate;
  }
}

/** Whether a part of a path means what it says on every platform. */
export function isPlainFileName(name: string): boolean {
  return !/[<>:"\\|?*\p{Cc}]|[. ]$/u.test(name) && !WINDOWS_DEVICE.test(name);
}

/** The same for all names that a disk which ignores letter case takes for one. */
export function foldedName(name: string): string {
  return name.normalize().toLowerCase();
}
