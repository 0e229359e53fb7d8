import { Buffer } from "node:buffer";
import { crc32, deflateSync } from "node:zlib";

function words(...numbers) {
  const bytes = Buffer.alloc(numbers.length * 4);
  numbers.forEach((number, i) => bytes.writeUInt32BE(number, i * 4));
  return bytes;
}

function chunk(type, ...parts) {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([words(body.length - 4), body, words(crc32(body))]);
}

/** An APNG file. Each frame fills its `rect`, by default all of it, with one colour. */
export function animatedPng(width, height, frames) {
  let sequence = 0;
  const chunks = frames.flatMap((frame, i) => {
    const { color, delay, rect: [x, y, w, h] = [0, 0, width, height], dispose = 0, blend = 0 } =
      frame;
    const row = [0, ...Array(w).fill(color).flat()];
    const data = deflateSync(Buffer.from(Array(h).fill(row).flat()));
    return [
      chunk("fcTL", words(sequence++, w, h, x, y, delay << 16 | 1000), Buffer.of(dispose, blend)),
      i === 0 ? chunk("IDAT", data) : chunk("fdAT", words(sequence++), data),
    ];
  });
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", words(width, height), Buffer.of(8, 6, 0, 0, 0)),
    chunk("acTL", words(frames.length, 0)),
    ...chunks,
    chunk("IEND"),
  ]);
}
