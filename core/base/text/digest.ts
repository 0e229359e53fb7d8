/** A quick digest. It finds changes and damage; it is no defence against forgery. */

const FIRST_SEED = 0x811c9dc5 | 0;
const FIRST_FACTOR = 0x85ebca6b | 0;
const SECOND_FACTOR = 0x9e3779b1 | 0;

/** Two halves of 32 bits. Apart from the loops, which V8 then compiles once and for all. */
class Digest {
  private first = FIRST_SEED;
  private second = 0;

  addWord(word: number): void {
    const first = Math.imul(this.first ^ word, FIRST_FACTOR);
    const second = Math.imul(this.second + word | 0, SECOND_FACTOR);
    this.first = first ^ first >>> 13;
    this.second = second ^ second >>> 15;
  }

  addText(text: string): void {
    const { length } = text;
    this.addWord(length);
    if (length % 2 === 1) this.addWord(text.charCodeAt(length - 1));
    for (let i = 1; i < length; i += 2) {
      this.addWord(text.charCodeAt(i - 1) | text.charCodeAt(i) << 16);
    }
  }

  addBytes(bytes: Uint8Array): void {
    const { length } = bytes;
    const view = new DataView(bytes.buffer, bytes.byteOffset, length);
    this.addWord(length);
    for (let i = length - length % 4; i < length; i++) this.addWord(bytes[i]);
    for (let i = 4; i <= length; i += 4) this.addWord(view.getInt32(i - 4, true));
  }

  toString(): string {
    return hexOf(this.first) + hexOf(this.second);
  }
}

function hexOf(word: number): string {
  return (word >>> 0).toString(16).padStart(8, "0");
}

/** 64 bits, as 16 characters. A text and its bytes have different digests. */
export function digestOf(...parts: (string | Uint8Array)[]): string {
  const digest = new Digest();
  for (const part of parts) {
    if (typeof part === "string") digest.addText(part);
    else digest.addBytes(part);
  }
  return digest.toString();
}
