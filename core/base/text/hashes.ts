/** Standard checksums, in hexadecimal. Their libraries load at the first use, as few runs need them. */
import process from "node:process";

export function crc32Of(content: Uint8Array): string {
  return process.getBuiltinModule("node:zlib").crc32(content).toString(16);
}

export function hashOf(algorithm: string, content: Uint8Array): string {
  const { createHash } = process.getBuiltinModule("node:crypto");
  return createHash(algorithm).update(content).digest("hex");
}
