/** A client's `.otfont`: a sheet of glyphs, one cell for each byte of Windows-1252. */
import { Buffer } from "node:buffer";
import { createRequire } from "node:module";
import "pngjs/package.json" with { type: "json" };
import type { Size } from "../base/geometry.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import { integerOf } from "../base/otml/values.ts";
import { writeOtml } from "../base/otml/write.ts";
import { FileError, messageOf } from "../base/problems/errors.ts";
import type { ResultCache } from "../base/storage/result_cache.ts";
import { Font } from "./font.ts";
import { READERS } from "./property_types.ts";

const MAX_SHEET_SIDE = 4096;
const SPACE = 32;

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
  readonly cache: ResultCache | undefined;
}

let bytesByCharacter: Map<string, number> | undefined;

/** The glyph that shows a character. One that the code page lacks shows as `?`. */
export function glyphOf(character: string): number {
  if (character < "\x80") return character.charCodeAt(0);
  bytesByCharacter ??= new Map(
    [...new TextDecoder("windows-1252").decode(Uint8Array.from({ length: 256 }, (_, i) => i))]
      .map((character, byte) => [character, byte]),
  );
  return bytesByCharacter.get(character) ?? 63;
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
    super(field("name").text);
    this.#node = node;
    this.#files = files;
    const { height, spacing, yOffset } = this.#metrics = {
      image: READERS.path(field("texture")),
      cell: READERS.Size(field("glyph-size")),
      firstGlyph: number("first-glyph", SPACE),
      height: integerOf(field("height")),
      yOffset: number("y-offset", 0),
      spacing: node.get("spacing") ? READERS.Size(field("spacing")) : { width: 0, height: 0 },
    };
    this.lineHeight = height + spacing.height;
    this.overhang = { width: -spacing.width, height: yOffset - spacing.height };
  }

  get sheet(): GlyphSheet {
    if (this.#sheet) return this.#sheet;
    const content = this.#files.readImage(this.#metrics.image) ?? new Uint8Array();
    const measure = () => JSON.stringify(this.#measureGlyphs(content));
    const widths = this.#files.cache?.remember(writeOtml(this.#node), content, measure) ??
      measure();
    return this.#sheet = { ...this.#metrics, widths: JSON.parse(widths) };
  }

  protected override advance(character: string): number {
    const glyph = glyphOf(character);
    return glyph < SPACE ? 0 : this.sheet.widths[glyph] + this.sheet.spacing.width;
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
