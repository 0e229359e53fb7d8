/** The memory in which a piece of input passes from one thread to the other. */

export const MAILBOX_BYTES = 64 * 1024;
export const EMPTY = 0;
export const END = -1;

export interface Mailbox {
  /** Its one item is how many of the bytes are filled, `EMPTY` or `END`. */
  readonly length: Int32Array;
  readonly bytes: Uint8Array;
}

export function mailboxIn(memory: SharedArrayBuffer): Mailbox {
  return {
    length: new Int32Array(memory, 0, 1),
    bytes: new Uint8Array(memory, Int32Array.BYTES_PER_ELEMENT),
  };
}
