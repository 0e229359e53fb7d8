/** othost's own files as one script. */
export interface Bundle {
  /** ASCII. Its value is a list of `BundledFile`, with the entry first. */
  readonly source: string;
  /** The `stampOf` each file that it was made from, by path. */
  readonly stamps: Readonly<Record<string, string>>;
  /** What V8 has compiled of the source. */
  readonly code?: Uint8Array;
  /** The commands and options whose functions are in the code. */
  readonly uses: readonly string[];
}

export type BundledFile = (
  exports: object,
  library: (name: string) => object,
  tools: FileTools,
) => void;

/** What stands in a bundled file for its imports of our other files, and its `import.meta`. */
export interface FileTools {
  /** Runs one of our files, by its place in the bundle, and gives its exports. */
  load(index: number): object;
  /** The same, but the file runs only when one of its exports is first read. */
  loadLater(index: number): object;

  metaOf(path: string): Partial<ImportMeta>;
}
