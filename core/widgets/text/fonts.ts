import type { Family } from "../../base/family.ts";
import { pathGivenIn } from "../relative_path.ts";
import { CLIENT_FONT_NAMES } from "./client_fonts.ts";
import type { Font } from "./font.ts";
import { type OutlineChoice, OutlineFont, outlineFontName } from "./outline_font.ts";
import { DEFAULT_FONT, StockFont } from "./stock_font.ts";

/** Where a client keeps the TrueType fonts that are named without a folder. */
const OUTLINE_FOLDERS = ["/data/fonts/ttf/", "/fonts/ttf/"];
const MAX_FONTS = 1000;

export interface OutlineFiles {
  hasFile(path: string): boolean;
  readFile(path: string): Uint8Array;
  /** Logs a failure. */
  report(error: unknown): void;
}

/** The imported fonts of one host. */
export class Fonts {
  /** That of the widgets which are made from now on. */
  default: Font = new StockFont(DEFAULT_FONT);
  private readonly byName = new Map<string, Font>();

  constructor(private readonly files: OutlineFiles) {}

  has(name: string): boolean {
    return this.byName.has(name);
  }

  get imported(): string[] {
    return [...this.byName.keys()];
  }

  /** A stock font stands in for one that was not imported. */
  named(name: string): Font {
    return this.byName.get(name) ?? new StockFont(name);
  }

  add(font: Font, name = font.name): void {
    if (this.byName.size >= MAX_FONTS && !this.has(name)) {
      throw new Error(`cannot import "${name}": there are ${MAX_FONTS} fonts already`);
    }
    this.byName.set(name, font);
  }

  clear(): void {
    this.byName.clear();
    this.default = new StockFont(DEFAULT_FONT);
  }

  /** Imports a TrueType font anew. Its extension may be left out. */
  importOutline(choice: OutlineChoice, from = "/"): OutlineFont {
    const name = /\.[ot]tf$/i.test(choice.path) ? choice.path : `${choice.path}.ttf`;

    const files = this.files;
    const path = [from, ...OUTLINE_FOLDERS].map((base) => pathGivenIn(base, name))
      .find((path) => files.hasFile(path));
    if (!path) throw new Error(`there is no TrueType font ${name}`);
    const font = new OutlineFont({ ...choice, path }, () => files.readFile(path), files.report);
    this.add(font);
    return font;
  }

  /** @param from The file that names it. */
  outline(choice: OutlineChoice, from?: string): Font {
    return this.byName.get(outlineFontName(choice)) ?? this.importOutline(choice, from);
  }
}

/** The names that `font` takes without a warning. */
export function fontNames({ imported }: Fonts, family: Family): string[] {
  return family.name ? imported : [...imported, ...CLIENT_FONT_NAMES];
}
