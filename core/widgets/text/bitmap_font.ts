/** A client's `.otfont`: a sheet of glyphs, one cell for each byte of the code page. */
import { Buffer } from "node:buffer";
import { createRequire } from "node:module";
import "pngjs/package.json" with { type: "json" };
import type { Encoding } from "../../base/encoding/encoding.ts";
import type { Size } from "../../base/geometry.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import { integerOf, integersOf } from "../../base/otml/values.ts";
import { writeOtml } from "../../base/otml/write.ts";
import { FileError, messageOf } from "../../base/problems/errors.ts";
import type { ResultCache } from "../../base/storage/result_cache.ts";
import { Font, type FontMetrics, NO_SPACING } from "./font.ts";

const MAX_SHEET_SIDE = 4096;
const SPACE = 32;
const QUESTION_MARK = 63;
const NO_BREAK_SPACE = 160;

interface Pixels extends Size {
  readonly data: Uint8Array;
}

/** All that a front end needs to draw the font. */
export interface GlyphSheet {
  readonly image: string;
  readonly cell: Size;
  readonly firstGlyph: number;
  readonly height: number;
  readonly yOffset: number;
  readonly spacing: Size;
  /** By byte. */
  readonly widths: readonly number[];
}

export interface FontFiles {
  readImage(path: string): Uint8Array | undefined;
  readonly encoding: Encoding;
  readonly cache: ResultCache | undefined;
}

function decodePng(content: Uint8Array): Pixels {
  const view = new DataView(content.buffer, content.byteOffset);
  if (Math.max(view.getUint32(16), view.getUint32(20)) > MAX_SHEET_SIDE) {
    throw new Error(`it is over ${MAX_SHEET_SIDE} pixels wide or high`);
  }
  const { PNG } = createRequire(import.meta.resolve("pngjs/package.json"))("./lib/png.js");
  return PNG.sync.read(Buffer.from(content), { checkCRC: false });
}

export class BitmapFont extends Font {
  readonly #node: OtmlNode;
  readonly #files: FontFiles;
  readonly #metrics: Omit<GlyphSheet, "widths">;
  #sheet: GlyphSheet | undefined;

  /** Throws a `FileError`. The image is read only when the font is first used. */
  constructor(node: OtmlNode, files: FontFiles) {
    const field = (tag: string) => {
      if (!node.get(tag)) throw new FileError(node, `the font has no "${tag}"`);
      return node.get(tag)!;
    };
    const number = (tag: string, fallback: number) =>
      node.get(tag) ? integerOf(field(tag)) : fallback;
    const size = (tag: string) => {
      const [width, height] = integersOf(field(tag), 2);
      return { width, height };
    };
    const texture = field("texture").text;
    super(field("name").text);
    this.#node = node;
    this.#files = files;
    this.#metrics = {
      image: texture.startsWith("/") ? texture : node.file.replace(/[^/]*$/, "") + texture,
      cell: size("glyph-size"),
      firstGlyph: number("first-glyph", SPACE),
      height: integerOf(field("height")),
      yOffset: number("y-offset", 0),
      spacing: node.get("spacing") ? size("spacing") : NO_SPACING,
    };
  }

  override get metrics(): FontMetrics {
    return this.#metrics;
  }

  get sheet(): GlyphSheet {
    if (this.#sheet) return this.#sheet;
    const content = this.#files.readImage(this.#metrics.image) ?? new Uint8Array();
    const measure = () => JSON.stringify(this.#measureGlyphs(content));
    const widths = this.#files.cache?.remember(writeOtml(this.#node), content, measure) ??
      measure();
    return this.#sheet = { ...this.#metrics, widths: JSON.parse(widths) };
  }

  /** The glyph that shows a character. One that the code page lacks shows as `?`. */
  glyphOf(character: string): number {
    const code = character.charCodeAt(0);
    const isByte = code < 0x80 || (code >= 0xdc80 && code <= 0xdcff);
    return isByte ? code & 0xff : this.#files.encoding.byteOf(character) ?? QUESTION_MARK;
  }

  protected override measureGlyph(character: string): number {
    const glyph = this.glyphOf(character);
    return this.sheet.widths[glyph === NO_BREAK_SPACE ? SPACE : glyph];
  }

  /** A glyph is as wide as the last column of its cell that has any ink. */
  #measureGlyphs(content: Uint8Array): number[] {
    const { cell, firstGlyph, height } = this.#metrics;
    const [fixed, space] = ["fixed-glyph-width", "space-width"].map((tag) => this.#node.get(tag));
    const pixels = fixed ? undefined : this.#pixels(content);
    const columns = Math.floor((pixels?.width ?? 0) / cell.width);
    const widths = Array.from({ length: 256 }, (_, glyph) => {
      if (glyph < firstGlyph) return 0;
      if (!pixels) return integerOf(fixed!);
      const left = (glyph - firstGlyph) % columns * cell.width;
      const top = Math.floor((glyph - firstGlyph) / columns) * cell.height;
      for (let x = Math.min(cell.width, pixels.width) - 1; x >= 0; x--) {
        for (let y = top; y < Math.min(top + height, pixels.height); y++) {
          if (pixels.data[(y * pixels.width + left + x) * 4 + 3] > 0) return x + 1;
        }
      }
      return cell.width;
    });
    widths[SPACE] = space ? integerOf(space) : cell.width;
    widths[127] = 1;
    return widths;
  }

  #pixels(content: Uint8Array): Pixels {
    const { image } = this.#metrics;
    try {
      if (content.length === 0) throw new Error("there is no such file");
      return decodePng(content);
    } catch (error) {
      throw new FileError(this.#node, `cannot read the texture ${image}: ${messageOf(error)}`);
    }
  }
}
