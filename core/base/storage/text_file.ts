/** The one place where the bytes of a file become text. */
import { bytesOf, fromArray, textOf, toArray } from "../text/bytes.ts";
import type { Folder } from "./folder.ts";

/** Drops a byte-order mark and reads UTF-16. Bytes that are not UTF-8 are kept: see `textOf`. */
export function decodeText(content: Uint8Array): string {
  const utf16 = utf16Order(content);
  const text = utf16 ? new TextDecoder(utf16).decode(content) : textOf(fromArray(content));
  return text.replace(/^\ufeff+/, "");
}

/** UTF-16 without a mark shows by its zero bytes, as all of our formats start with ASCII. */
function utf16Order([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return "utf-16be";
}

export function readText(folder: Folder, path: string): string | undefined {
  const content = folder.read(path);
  return content && decodeText(content);
}

export function encodeText(text: string): Uint8Array {
  return toArray(bytesOf(text));
}
