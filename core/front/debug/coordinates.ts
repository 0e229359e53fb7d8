import { basename, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { DebugProtocol } from "@vscode/debugprotocol";

/** How the editor writes lines, columns and paths. Ours count from 1, and are real paths. */
export class Coordinates {
  firstColumn = 1;
  private lineOffset = 0;
  private usesUris = false;
  private readonly realPaths = new Map<string, string>();
  /** The editor's own names for files, so that it opens none twice. */
  private readonly spellings = new Map<string, string>();

  adopt(client: DebugProtocol.InitializeRequestArguments): void {
    this.firstColumn = client.columnsStartAt1 === false ? 0 : 1;
    this.lineOffset = client.linesStartAt1 === false ? 1 : 0;
    this.usesUris = client.pathFormat === "uri";
  }

  ourLine(line: number): number {
    return line + this.lineOffset;
  }

  editorsLine(line: number): number {
    return line - this.lineOffset;
  }

  ourPath(spelling: string): string {
    const path = this.realPath(spelling.startsWith("file:") ? fileURLToPath(spelling) : spelling);
    this.spellings.set(path, spelling);
    return path;
  }

  sourceAt(path: string): DebugProtocol.Source {
    const spelling = this.spellings.get(this.realPath(path));
    const usual = this.usesUris ? pathToFileURL(path).href : path;
    return { name: basename(path), path: spelling ?? usual };
  }

  realPath(path: string): string {
    try {
      return this.realPaths.getOrInsertComputed(path, () => Deno.realPathSync(path));
    } catch {
      return resolve(path);
    }
  }
}
