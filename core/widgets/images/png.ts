/** PNG files, still and animated. */
import { Buffer } from "node:buffer";
import "pngjs/package.json" with { type: "json" };
import type { Size } from "../../base/geometry.ts";
import { requireFrom } from "../../base/packages.ts";
import { bufferOf } from "../../base/text/bytes.ts";

const MAX_IMAGE_SIDE = 8192;
const SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
const DISPOSE = { keep: 0, clear: 1, restore: 2 };
const BLEND_OVER = 1;

/** Red, green, blue and alpha, row by row. */
export interface Pixels extends Size {
  readonly data: Uint8Array;
}

export interface Frame extends Pixels {
  /** How long it is shown, in milliseconds. */
  readonly delay: number;
}

interface Chunk {
  readonly type: string;
  readonly body: Buffer;
}

interface Codec {
  read(file: Buffer, options: object): Pixels;
  write(pixels: Pixels, options: object): Buffer;
}

function codec(): Codec {
  return requireFrom<{ PNG: { sync: Codec } }>("pngjs", "lib/png.js").PNG.sync;
}

/** Reads only the file's head. Throws if it is no PNG. */
export function pngSize(content: Uint8Array): Size {
  const file = bufferOf(content);
  if (file.length < 24 || !SIGNATURE.equals(file.subarray(0, 8))) {
    throw new Error("it is not a PNG file");
  }
  return { width: file.readUInt32BE(16), height: file.readUInt32BE(20) };
}

function chunksOf(file: Buffer): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE.length; at + 8 <= file.length && chunks.at(-1)?.type !== "IEND";) {
    const end = at + 8 + file.readUInt32BE(at);
    if (end > file.length) throw new Error("the file is cut short");
    chunks.push({
      type: file.toString("latin1", at + 4, at + 8),
      body: file.subarray(at + 8, end),
    });
    at = end + 4;
  }
  return chunks;
}

/** Decodes one picture of a file, as a still file of its own. The client reads no checksums either. */
function decodePicture(chunks: Chunk[], size: Size, data: Buffer[]): Pixels {
  const header = Buffer.from(chunks[0].body);
  header.writeUInt32BE(size.width, 0);
  header.writeUInt32BE(size.height, 4);
  const still = [
    { type: "IHDR", body: header },
    ...chunks.filter(({ type }) => type === "PLTE" || type === "tRNS"),
    { type: "IDAT", body: Buffer.concat(data) },
    { type: "IEND", body: Buffer.alloc(0) },
  ].flatMap(({ type, body }) => {
    const head = Buffer.from(`....${type}`);
    head.writeUInt32BE(body.length);
    return [head, body, Buffer.alloc(4)];
  });
  const decoded = codec().read(Buffer.concat([SIGNATURE, ...still]), { checkCRC: false });
  return { width: size.width, height: size.height, data: decoded.data };
}

function blendOver(to: Uint8Array, from: Uint8Array): void {
  for (let i = 0; i < from.length; i += 4) {
    const over = from[i + 3];
    const under = to[i + 3] * (255 - over) / 255;
    if (over === 0) continue;
    for (let c = i; c < i + 3; c++) to[c] = (from[c] * over + to[c] * under) / (over + under);
    to[i + 3] = over + under;
  }
}

/** Each frame of an APNG changes a part of what those before it left. */
function composeFrames(chunks: Chunk[], size: Size, parts: { control: Buffer; data: Buffer[] }[]) {
  let left = new Uint8Array(size.width * size.height * 4);
  return parts.map(({ control, data }): Frame => {
    const [width, height, x, y] = [4, 8, 12, 16].map((at) => control.readUInt32BE(at));
    if (x + width > size.width || y + height > size.height) {
      throw new Error("one of its frames lies outside it");
    }
    const part = decodePicture(chunks, { width, height }, data).data;
    const shown = left.slice();
    const rowOf = (pixels: Uint8Array, row: number) =>
      pixels.subarray(((y + row) * size.width + x) * 4, ((y + row) * size.width + x + width) * 4);
    for (let row = 0; row < height; row++) {
      const from = part.subarray(row * width * 4, (row + 1) * width * 4);
      if (control[25] === BLEND_OVER) blendOver(rowOf(shown, row), from);
      else rowOf(shown, row).set(from);
    }
    if (control[24] !== DISPOSE.restore) left = shown.slice();
    if (control[24] === DISPOSE.clear) {
      for (let row = 0; row < height; row++) rowOf(left, row).fill(0);
    }
    const delay = control.readUInt16BE(20) * 1000 / (control.readUInt16BE(22) || 100);
    return { ...size, data: shown, delay };
  });
}

/** A still image has one frame. Throws if the file cannot be read. */
export function decodePng(content: Uint8Array): Frame[] {
  const size = pngSize(content);
  if (Math.max(size.width, size.height) > MAX_IMAGE_SIDE) {
    throw new Error(`it is over ${MAX_IMAGE_SIDE} pixels wide or high`);
  }
  const chunks = chunksOf(bufferOf(content));
  const parts: { control: Buffer; data: Buffer[] }[] = [];
  for (const { type, body } of chunks) {
    if (type === "fcTL") parts.push({ control: body, data: [] });
    else if (type === "IDAT") parts.at(-1)?.data.push(body);
    else if (type === "fdAT") parts.at(-1)?.data.push(body.subarray(4));
  }
  if (parts.length * size.width * size.height > MAX_IMAGE_SIDE ** 2) {
    throw new Error(`its frames have more pixels than one of ${MAX_IMAGE_SIDE} a side`);
  }
  if (parts.length > 1) return composeFrames(chunks, size, parts);
  const data = chunks.filter(({ type }) => type === "IDAT").map(({ body }) => body);
  return [{ ...decodePicture(chunks, size, data), delay: Infinity }];
}

export function encodePng({ width, height, data }: Pixels): Uint8Array {
  const options = { filterType: 0, deflateLevel: 2, deflateStrategy: 0 };
  return new Uint8Array(codec().write({ width, height, data: bufferOf(data) }, options));
}
