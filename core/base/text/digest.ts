/** A quick digest. It finds changes and damage; it is no defence against forgery. */

const FIRST_SEED = 0x811c9dc5 | 0;
const FIRST_FACTOR = 0x85ebca6b | 0;
const SECOND_FACTOR = 0x9e3779b1 | 0;

/** Input passes through this a piece at a time, to be read as words. */
const PIECE = new Uint8Array(16 * 1024);
const WORDS = new Int32Array(PIECE.buffer);
const ENCODER = new TextEncoder();

/** Two halves of 32 bits. */
class Digest {
  private readonly halves = Int32Array.of(FIRST_SEED, 0);

  addText(text: string): void {
    do {
      const { read, written } = ENCODER.encodeInto(text, PIECE);
      this.addPiece(written);
      text = text.slice(read);
    } while (text !== "");
  }

  addBytes(bytes: Uint8Array): void {
    do {
      PIECE.set(bytes.subarray(0, PIECE.length));
      this.addPiece(Math.min(bytes.length, PIECE.length));
      bytes = bytes.subarray(PIECE.length);
    } while (bytes.length > 0);
  }

  toString(): string {
    return hexOf(this.halves[0]) + hexOf(this.halves[1]);
  }

  /** Only integers go in and out: V8 would throw away the compiled loop for any other work here. */
  private addPiece(length: number): void {
    const count = length + 3 >> 2;
    PIECE.fill(0, length, count * 4);
    let first = this.halves[0];
    let second = Math.imul(this.halves[1] ^ length, SECOND_FACTOR);
    for (let i = 0; i < count; i++) {
      first = Math.imul(first ^ WORDS[i], FIRST_FACTOR);
      first ^= first >>> 13;
      second = Math.imul(second + WORDS[i] | 0, SECOND_FACTOR);
      second ^= second >>> 15;
    }
    this.halves[0] = first;
    this.halves[1] = second;
  }
}

function hexOf(word: number): string {
  return (word >>> 0).toString(16).padStart(8, "0");
}

/** 64 bits, as 16 characters. */
export function digestOf(...parts: (string | Uint8Array)[]): string {
  const digest = new Digest();
  for (const part of parts) {
    if (typeof part === "string") digest.addText(part);
    else digest.addBytes(part);
  }
  return digest.toString();
}
