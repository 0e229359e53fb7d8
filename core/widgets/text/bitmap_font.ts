/** A client's `.otfont`: a sheet of glyphs, one cell for each byte of the code page. */
import type { Encoding } from "../../base/encoding/encoding.ts";
import type { Family } from "../../base/family.ts";
import { hasArea, type Size } from "../../base/geometry.ts";
import type { OtmlNode } from "../../base/otml/node.ts";
import { badValue, integerOf, integersOf } from "../../base/otml/values.ts";
import { writeOtml } from "../../base/otml/write.ts";
import { FileError, messageOf } from "../../base/problems/errors.ts";
import type { ResultCache } from "../../base/storage/result_cache.ts";
import { decodePng, type Pixels, pngSize } from "../images/png.ts";
import { pathGivenIn } from "../relative_path.ts";
import { Font, type FontMetrics, type GlyphArt, NO_SPACING } from "./font.ts";

const SPACE = 32;
const QUESTION_MARK = 63;
const SPACER = 127;
const NO_BREAK_SPACE = 160;

interface Sheet {
  readonly image: string;
  readonly cell: Size;
  readonly firstGlyph: number;
  readonly spaceWidth: number;
  readonly fixedWidth: number | undefined;
}

/** What only the sheet's image can tell. */
interface Measures {
  /** By byte. */
  readonly widths: readonly number[];
  readonly columns: number;
}

export interface FontServices {
  readonly encoding: Encoding;
  readonly family: Family;
  readonly cache: ResultCache | undefined;
  readImage(path: string): Uint8Array | undefined;
  /** Logs a failure. */
  report(error: unknown): void;
}

function sizeOf(node: OtmlNode): Size {
  const [width, height] = integersOf(node, 2);
  return { width, height };
}

export class BitmapFont extends Font {
  override readonly metrics: FontMetrics;
  private readonly sheet: Sheet;
  private measures: Measures | undefined;

  /** Throws a `FileError`. The image is read only when the font is first used. */
  constructor(private readonly node: OtmlNode, private readonly services: FontServices) {
    const field = (tag: string) => {
      if (!node.get(tag)) throw new FileError(node, `the font has no "${tag}"`);
      return node.get(tag)!;
    };
    const number = (tag: string) => node.get(tag) && integerOf(field(tag));
    super(field("name").text);
    const texture = field("texture").text;
    const cell = sizeOf(field("glyph-size"));
    if (!hasArea(cell)) throw badValue(field("glyph-size"), "a width and a height above 0");
    this.sheet = {
      image: pathGivenIn(node.file, texture),
      cell,
      firstGlyph: number("first-glyph") ?? SPACE,
      spaceWidth: number("space-width") ?? cell.width,
      fixedWidth: number("fixed-glyph-width"),
    };
    // opentibiabr's client counts the offset in a text's height, but moves no glyph by it.
    const offset = number("y-offset") ?? 0;
    const movesGlyphs = services.family.name !== "mehah";
    this.metrics = {
      height: integerOf(field("height")),
      yOffset: movesGlyphs ? offset : 0,
      extraHeight: movesGlyphs ? 0 : offset,
      spacing: node.get("spacing") ? sizeOf(field("spacing")) : NO_SPACING,
    };
  }

  override artOf(character: string): GlyphArt {
    const { image, cell, firstGlyph } = this.sheet;
    const { columns } = this.measured;
    const place = this.glyphOf(character) - firstGlyph;
    return { image, x: place % columns * cell.width, y: Math.floor(place / columns) * cell.height };
  }

  protected override measureGlyph(character: string): number {
    const { spaceWidth, firstGlyph, fixedWidth, cell } = this.sheet;
    const glyph = this.glyphOf(character);
    if (glyph === SPACE || glyph === NO_BREAK_SPACE) return spaceWidth;
    if (glyph === SPACER) return 1;
    return glyph < firstGlyph ? 0 : fixedWidth ?? this.measured.widths[glyph] ?? cell.width;
  }

  /** The glyph that shows a character. One that the code page lacks shows as `?`. */
  private glyphOf(character: string): number {
    const code = character.charCodeAt(0);
    const isByte = code < 0x80 || (code >= 0xdc80 && code <= 0xdcff);
    return isByte ? code & 0xff : this.services.encoding.byteOf(character) ?? QUESTION_MARK;
  }

  /** A sheet that cannot be read is reported once, and its glyphs are then as wide as their cells. */
  private get measured(): Measures {
    try {
      return this.measures ??= this.measure();
    } catch (error) {
      const cause = `cannot read the texture ${this.sheet.image}: ${messageOf(error)}`;
      this.services.report(new FileError(this.node, cause));
      return this.measures = { widths: [], columns: 1 };
    }
  }

  private measure(): Measures {
    const { cache, readImage } = this.services;
    const content = readImage(this.sheet.image);
    if (!content) throw new Error("there is no such file");
    const columns = Math.max(Math.floor(pngSize(content).width / this.sheet.cell.width), 1);
    const measure = () => JSON.stringify(this.inkWidths(decodePng(content)[0], columns));
    const widths = cache?.remember(writeOtml(this.node), content, measure) ?? measure();
    return { widths: JSON.parse(widths), columns };
  }

  /** A glyph is as wide as the last column of its cell that has any ink. */
  private inkWidths(pixels: Pixels, columns: number): number[] {
    const { cell, firstGlyph } = this.sheet;
    return Array.from({ length: 256 }, (_, glyph) => {
      if (glyph < firstGlyph) return 0;
      const left = (glyph - firstGlyph) % columns * cell.width;
      const top = Math.floor((glyph - firstGlyph) / columns) * cell.height;
      const bottom = Math.min(top + this.metrics.height, pixels.height);
      for (let x = Math.min(cell.width, pixels.width) - 1; x >= 0; x--) {
        for (let y = top; y < bottom; y++) {
          if (pixels.data[(y * pixels.width + left + x) * 4 + 3] > 0) return x + 1;
        }
      }
      return cell.width;
    });
  }
}
