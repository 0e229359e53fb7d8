import { isUtf8 } from "node:buffer";
import { CommandError } from "../problems/errors.ts";
import type { Log } from "../problems/log.ts";
import { bytesOf, toArray } from "../text/bytes.ts";
import { firstForeignWord } from "./western.ts";
import { decodeText, encodeText } from "../storage/text_file.ts";

/** Polish, Russian and Chinese. */
export const COMMON_CODE_PAGES = ["windows-1250", "windows-1251", "gbk"];

const XML_DECLARATION = /^\s*<\?xml\s[^>]*\bencoding\s*=\s*["']([^"']*)/i;
/** As much of a file as is looked at to tell its code page. */
const SAMPLE = { lines: 20_000, columns: 1000 };

/** Windows tells a code page by its number. The others are `windows-NUMBER`. */
const BY_NUMBER: Record<string, string> = {
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
};

/** The standard name for a WHATWG label or a Windows number, if it is one. */
function encodingName(label: string): string | undefined {
  const number = /^(?:cp-?)?(866|874|9\d\d|125\d)$/i.exec(label)?.[1];
  try {
    return new TextDecoder(number ? BY_NUMBER[number] ?? `windows-${number}` : label).encoding;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

/** Reads the bytes that a text was made of again, in a code page. */
export function inCodePage(text: string, codePage: string): string {
  return new TextDecoder(codePage).decode(toArray(bytesOf(text)));
}

/**
 * How one host reads files that are not Unicode. Windows-1252 stays bytes, as in the client, and is
 * made `readable` where it is shown. Any other code page becomes Unicode as it is read.
 */
export class Encoding {
  private readonly isNamed: boolean;
  /** Undefined for Windows-1252. */
  private readonly codePage: string | undefined;
  private hasWarned = false;
  private bytes: Map<string, number> | undefined;

  constructor(label: string | undefined, private readonly log: Log) {
    const name = encodingName(label ?? "utf-8");
    if (name === undefined) {
      throw new CommandError(`Unknown encoding "${label}"`, {
        advice: `give a WHATWG label, such as ${COMMON_CODE_PAGES.join(", ")}`,
      });
    }
    this.isNamed = !name.startsWith("utf-");
    this.codePage = this.isNamed && name !== "windows-1252" ? name : undefined;
  }

  /**
   * Valid Unicode comes first, since editors convert a file and leave its XML declaration.
   *
   * @param file Names it in a warning. Leave it out for a file that is not the user's to mend.
   */
  decode(content: Uint8Array, file?: string): string {
    const text = decodeText(content);
    if (text.isWellFormed()) return text;
    const declared = this.declaredCodePage(text, file);
    if (declared !== undefined) return inCodePage(text, declared);
    if (this.codePage === undefined) {
      if (file !== undefined && !this.isNamed) this.warnUnlessWestern(text, file);
      return text;
    }
    const decoded = isMostlyUnicode(text) ? this.recode(text) : inCodePage(text, this.codePage);
    const index = decoded.indexOf("\ufffd");
    if (file !== undefined && index >= 0) {
      this.log.once("warning", {
        place: { file, line: lineAt(decoded, index) },
        cause: `this is neither Unicode nor ${this.codePage}, so some of its text is lost`,
        advice: "Save it as UTF-8",
      });
    }
    return decoded;
  }

  /** A file that a module reads as bytes. Text is converted, so that it equals the module's own. */
  convert(content: Uint8Array): Uint8Array {
    const isBinary = () => content.some((byte) => byte < 9 || (byte > 13 && byte < 26));
    if (this.codePage === undefined || isUtf8(content) || isBinary()) return content;
    return encodeText(this.decode(content));
  }

  /** For text from several sources: reads only the words that are not Unicode in the code page. */
  recode(text: string): string {
    const codePage = this.codePage;
    if (codePage === undefined || text.isWellFormed()) return text;
    return text.replace(/[^\0-/:]+/g, (word) => {
      return word.isWellFormed() ? word : inCodePage(word, codePage);
    });
  }

  /** The byte that a character has in the code page, which is its glyph in a client's font. */
  byteOf(character: string): number | undefined {
    this.bytes ??= bytesByCharacter(this.codePage ?? "windows-1252");
    return this.bytes.get(character);
  }

  private declaredCodePage(text: string, file: string | undefined): string | undefined {
    const label = XML_DECLARATION.exec(text)?.[1];
    if (label === undefined) return undefined;
    const name = encodingName(label);
    if (name === undefined && file !== undefined) {
      this.log.once("warning", {
        place: { file, line: 1 },
        cause: `unknown encoding "${label}"`,
        advice: "Save it as UTF-8",
      });
    }
    return name?.startsWith("utf-") ? undefined : name;
  }

  private warnUnlessWestern(text: string, file: string): void {
    if (this.hasWarned) return;
    const lines = text.split("\n", SAMPLE.lines).map((line) =>
      line.isWellFormed() ? "" : inCodePage(line.slice(0, SAMPLE.columns), "windows-1252")
    );
    const found = firstForeignWord(lines);
    if (!found) return;
    this.hasWarned = true;
    this.log.warn({
      place: { file, line: found.line },
      cause: `this file is not Unicode, and "${found.word.slice(0, 30)}" does not look like ` +
        "Windows-1252",
      advice: "Name its code page, as in --encoding windows-1250 (Polish), " +
        "windows-1251 (Russian) or gbk (Chinese), or save it as UTF-8",
    });
  }
}

function bytesByCharacter(codePage: string): Map<string, number> {
  const decoder = new TextDecoder(codePage);
  const bytes = Array.from({ length: 256 }, (_, byte) => byte);
  return new Map(bytes.map((byte) => [decoder.decode(Uint8Array.of(byte)), byte]));
}

/** As when a line was pasted into a UTF-8 file. Short lines can also be valid UTF-8 by chance. */
function isMostlyUnicode(text: string): boolean {
  const lines = text.split("\n").filter((line) => /[^\0-\x7f]/.test(line));
  return lines.filter((line) => line.isWellFormed()).length > lines.length / 2;
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split("\n").length;
}
