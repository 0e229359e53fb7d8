import type { Bytes } from "../base/text/bytes.ts";

/** V8 copies a part that is shorter than this. */
const MIN_SHARED_LENGTH = 13;

/**
 * `text.slice(start, end)` that keeps at most twice its own size alive. V8's slice points into the
 * whole, which the heap limit cannot see, so it is copied each time its length passes a power of 2.
 */
export function substring(text: Bytes, start: number, end: number): Bytes {
  const part = text.slice(start, end);
  return Math.clz32(part.length) === Math.clz32(text.length) ? part : unshared(part);
}

/** A copy that points into no other string. */
export function unshared(part: Bytes): Bytes {
  // Slicing a joined string first copies its pieces into one.
  return part.length < MIN_SHARED_LENGTH ? part : ` ${part}`.slice(1);
}
