import { Buffer } from "node:buffer";

/** 64 bits, as 16 characters. It finds changes and damage; it is no defence against forgery. */
export function digestOf(content: string | Uint8Array): string {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  const words = wordsOf(bytes);
  let a = 0x811c9dc5 | 0;
  let b = bytes.length;
  for (let i = 0; i < words.length; i++) {
    a = Math.imul(a ^ words[i], 0x85ebca6b);
    a ^= a >>> 13;
    b = Math.imul(b + words[i] | 0, 0x9e3779b1);
    b ^= b >>> 15;
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}

/** Four bytes a step, as this runs over every source before V8 has compiled it. */
function wordsOf(bytes: Uint8Array): Int32Array {
  const { buffer, byteOffset, length } = bytes;
  if (byteOffset % 4 === 0 && length % 4 === 0) {
    return new Int32Array(buffer, byteOffset, length / 4);
  }
  const words = new Int32Array(length + 3 >> 2);
  new Uint8Array(words.buffer).set(bytes);
  return words;
}
