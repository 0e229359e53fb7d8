/** othost's own files as one script. */
export interface Bundle {
  /** ASCII. Its value has a `BundledFile` under each file's path. */
  readonly source: string;
  /** The `stampOf` each file that it was made from, by path. */
  readonly stamps: Readonly<Record<string, string>>;
  /** What V8 has compiled of the source. */
  readonly code?: Uint8Array;
  /** The commands and options whose functions are in the code. */
  readonly uses: readonly string[];
}

export type BundledFile = [
  /** The path of each of our files that it imports, by what it calls that. */
  imports: Record<string, string>,
  run: (exports: object, require: (name: string) => unknown, meta: Partial<ImportMeta>) => void,
];

/** Changes whenever the file does. */
export function stampOf(path: string): string {
  const { size, mtime, ctime } = Deno.statSync(path);
  return `${size} ${mtime?.getTime()} ${ctime?.getTime()}`;
}
