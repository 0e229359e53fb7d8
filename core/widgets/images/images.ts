import type { Size } from "../../base/geometry.ts";
import { messageOf } from "../../base/problems/errors.ts";
import { digestOf } from "../../base/text/digest.ts";
import { decodePng, type Frame, type Pixels, pngSize } from "./png.ts";

const MAX_KEPT_BYTES = 256 * 2 ** 20;
const MAX_INLINE = 2000;
const SHORTEST_FRAME_MS = 16;
/** What an image's path starts with if the file itself follows, in Base64. */
export const INLINE_IMAGE = "/base64:";

export interface ImageFiles {
  readImage(path: string): Uint8Array | undefined;
  onBadImage(path: string, cause: string): void;
}

/** The images of one host, by path. A file is decoded only when it is drawn. */
export class Images {
  /** Grows when any may have changed. */
  version = 0;
  private readonly sizes = new Map<string, Size | undefined>();
  private readonly missing = new Set<string>();
  private readonly decoded = new Map<string, readonly Frame[]>();
  private readonly defined = new Map<string, readonly Frame[]>();
  /** The paths of inline images, by their short names. */
  private readonly inline = new Map<string, string>();
  private decodedBytes = 0;

  constructor(private readonly files: ImageFiles) {}

  /** Gives a path to pixels that are in no file. */
  define(path: string, pixels: Pixels): void {
    if (this.defined.has(path)) this.version++;
    this.defined.set(path, [{ ...pixels, delay: Infinity }]);
  }

  /** A name for the image that is short, even if its path is not. */
  nameOf(path: string): string {
    if (!path.startsWith(INLINE_IMAGE)) return path;
    if (this.inline.size > MAX_INLINE) this.forget();
    const name = `inline ${digestOf(path)}`;
    this.inline.set(name, path);
    return name;
  }

  size(path: string): Size | undefined {
    if (path.startsWith(INLINE_IMAGE)) return this.read(path, pngSize);
    const defined = this.defined.get(path)?.[0];
    if (defined) return { width: defined.width, height: defined.height };
    if (!this.sizes.has(path)) this.sizes.set(path, this.read(path, pngSize));
    return this.sizes.get(path);
  }

  isMissing(path: string): boolean {
    return this.size(path) === undefined && this.missing.has(path);
  }

  /** None if the image cannot be read. */
  frames(path: string): readonly Frame[] {
    const known = this.defined.get(path) ?? this.decoded.get(path);
    if (known) return known;
    const frames = this.read(this.inline.get(path) ?? path, decodePng) ?? [];
    if (this.decodedBytes > MAX_KEPT_BYTES) this.dropDecoded();
    for (const { data } of frames) this.decodedBytes += data.length;
    this.decoded.set(path, frames);
    return frames;
  }

  /** Which frame an image shows at a time, and until when. */
  frameAt(path: string, now: number): { frame: number; until: number } {
    const delays = this.frames(path).map(({ delay }) => Math.max(delay, SHORTEST_FRAME_MS));
    if (delays.length < 2) return { frame: 0, until: Infinity };
    let until = now - now % delays.reduce((sum, delay) => sum + delay);
    for (const [frame, delay] of delays.entries()) {
      until += delay;
      if (until > now) return { frame, until };
    }
    return { frame: 0, until };
  }

  /** The files may have changed. */
  forget(): void {
    this.sizes.clear();
    this.missing.clear();
    this.inline.clear();
    this.dropDecoded();
    this.version++;
  }

  private dropDecoded(): void {
    this.decoded.clear();
    this.decodedBytes = 0;
  }

  private read<Result>(path: string, parse: (content: Uint8Array) => Result): Result | undefined {
    const isInline = path.startsWith(INLINE_IMAGE);
    try {
      const content = isInline
        ? Uint8Array.fromBase64(path.slice(INLINE_IMAGE.length))
        : this.files.readImage(path);
      if (content) return parse(content);
      this.missing.add(path);
    } catch (error) {
      this.files.onBadImage(isInline ? "(an image in Base64)" : path, messageOf(error));
    }
  }
}
