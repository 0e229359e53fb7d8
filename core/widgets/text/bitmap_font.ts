/** A client's `.otfont`: a sheet of glyphs, one cell for each byte of the code page. */
import type { Encoding } from "../../base/encoding/encoding.ts";
import type { Size } from "../../base/geometry.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import { integerOf, integersOf } from "../../base/otml/values.ts";
import { writeOtml } from "../../base/otml/write.ts";
import { FileError, messageOf } from "../../base/problems/errors.ts";
import type { ResultCache } from "../../base/storage/result_cache.ts";
import { decodePng, type Pixels, pngSize } from "../images/png.ts";
import { Font, type FontMetrics, type GlyphArt, NO_SPACING } from "./font.ts";

const SPACE = 32;
const QUESTION_MARK = 63;
const NO_BREAK_SPACE = 160;

interface Sheet extends FontMetrics {
  readonly image: string;
  readonly cell: Size;
  readonly firstGlyph: number;
}

export interface FontFiles {
  readImage(path: string): Uint8Array | undefined;
  readonly encoding: Encoding;
  readonly cache: ResultCache | undefined;
}

export class BitmapFont extends Font {
  readonly #node: OtmlNode;
  readonly #files: FontFiles;
  readonly #metrics: Sheet;
  /** The width of each glyph, and how many are in a row of the sheet. */
  #measures: { widths: number[]; columns: number } | undefined;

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

  override artOf(character: string): GlyphArt {
    const { image, cell, firstGlyph } = this.#metrics;
    const { columns } = this.#measured;
    const place = this.#glyphOf(character) - firstGlyph;
    return { image, x: place % columns * cell.width, y: Math.floor(place / columns) * cell.height };
  }

  get #measured(): { widths: number[]; columns: number } {
    if (this.#measures) return this.#measures;
    const content = this.#files.readImage(this.#metrics.image) ?? new Uint8Array();
    const { width } = this.#reading(content, pngSize);
    const columns = Math.max(Math.floor(width / this.#metrics.cell.width), 1);
    const measure = () => JSON.stringify(this.#measureGlyphs(content, columns));
    const widths = this.#files.cache?.remember(writeOtml(this.#node), content, measure) ??
      measure();
    return this.#measures = { widths: JSON.parse(widths), columns };
  }

  /** The glyph that shows a character. One that the code page lacks shows as `?`. */
  #glyphOf(character: string): number {
    const code = character.charCodeAt(0);
    const isByte = code < 0x80 || (code >= 0xdc80 && code <= 0xdcff);
    return isByte ? code & 0xff : this.#files.encoding.byteOf(character) ?? QUESTION_MARK;
  }

  protected override measureGlyph(character: string): number {
    const glyph = this.#glyphOf(character);
    return this.#measured.widths[glyph === NO_BREAK_SPACE ? SPACE : glyph];
  }

  /** A glyph is as wide as the last column of its cell that has any ink. */
  #measureGlyphs(content: Uint8Array, columns: number): number[] {
    const { cell, firstGlyph, height } = this.#metrics;
    const [fixed, space] = ["fixed-glyph-width", "space-width"].map((tag) => this.#node.get(tag));
    const pixels: Pixels | undefined = fixed ? undefined : this.#reading(content, decodePng)[0];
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

  #reading<Result>(content: Uint8Array, read: (content: Uint8Array) => Result): Result {
    const { image } = this.#metrics;
    try {
      if (content.length === 0) throw new Error("there is no such file");
      return read(content);
    } catch (error) {
      throw new FileError(this.#node, `cannot read the texture ${image}: ${messageOf(error)}`);
    }
  }
}
