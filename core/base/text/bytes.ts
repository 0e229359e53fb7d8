/**
 * Lua strings are bytes and TypeScript strings are text. Valid UTF-8 becomes its characters, and
 * any other byte becomes a lone surrogate (U+DC80 to U+DCFF), so the way back loses nothing.
 */
import { Buffer, isUtf8 } from "node:buffer";

/** A string with one character, U+0000 to U+00FF, for each byte. */
export type Bytes = string;

/** Up to this length, a loop is faster than a call of `Buffer`. */
const SHORT = 32;
const NOT_ASCII = /[^\0-\x7f]/;
const STRAY_BYTE = /[\udc80-\udcff]/gu;
const NOT_STRAY = /[^\udc80-\udcff]+/gu;
const CHARACTER_OR_BYTE = new RegExp(
  [
    "[\xc2-\xdf][\x80-\xbf]",
    "(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]",
    "(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}",
    "[\x80-\xff]",
  ].join("|"),
  "g",
);

/** The same memory, not a copy. */
export function bufferOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

export function toArray(bytes: Bytes): Uint8Array {
  if (bytes.length > SHORT) return Buffer.from(bytes, "latin1");
  const array = new Uint8Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) array[i] = bytes.charCodeAt(i);
  return array;
}

export function fromArray(array: Uint8Array): Bytes {
  if (array.length > SHORT) return bufferOf(array).toString("latin1");
  let bytes = "";
  for (let i = 0; i < array.length; i++) bytes += String.fromCharCode(array[i]);
  return bytes;
}

export function textOf(bytes: Bytes): string {
  if (!NOT_ASCII.test(bytes)) return bytes;
  const buffer = Buffer.from(bytes, "latin1");
  if (isUtf8(buffer)) return buffer.toString("utf8");
  return bytes.replace(CHARACTER_OR_BYTE, (run) => {
    if (run.length === 1) return String.fromCharCode(0xdc00 + run.charCodeAt(0));
    return Buffer.from(run, "latin1").toString("utf8");
  });
}

export function bytesOf(text: string): Bytes {
  if (!NOT_ASCII.test(text)) return text;
  return text
    .replace(NOT_STRAY, (run) => Buffer.from(run, "utf8").toString("latin1"))
    .replace(STRAY_BYTE, (stray) => String.fromCharCode(stray.charCodeAt(0) - 0xdc00));
}

/** Reads stray bytes as Windows-1252, the code page of OTClient's fonts. */
export function readable(text: string): string {
  if (text.isWellFormed()) return text;
  const decoder = new TextDecoder("windows-1252");
  return text.replace(STRAY_BYTE, (stray) => decoder.decode(Uint8Array.of(stray.charCodeAt(0))));
}

/** `JSON.stringify` alone would spell a stray byte as half of a surrogate pair. */
export function readableJson(value: unknown): string {
  return JSON.stringify(value, (_, item) => typeof item === "string" ? readable(item) : item, 2);
}

/** Text that cannot steer a terminal: control characters but tab and newline are spelt out. */
export function printable(text: string): string {
  return readable(text).replace(
    /[^\P{Cc}\t\n]/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}
