/** `io`, over the module's own view of the files. A file is written whole when it is flushed. */
import { LimitError } from "../../base/limits.ts";
import { MAX_FILE_BYTES } from "../../base/storage/folder.ts";
import { type Bytes, fromArray, toArray } from "../../base/text/bytes.ts";
import { asResult, Results, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { ArgumentError } from "../../lua/errors.ts";
import { stringAt } from "../../lua/library/arguments.ts";
import { parseNumber } from "../../lua/numbers.ts";
import type { LuaValue } from "../../lua/values.ts";
import { absolutePath, type FileSystem, PathError } from "../file_system.ts";
import { fn, type LoaderContext, membersOf } from "./context.ts";

const NO_SUCH_FILE = 2;

class OpenFile {
  position = 0;
  isOpen = true;
  isDirty = false;
  release = () => {};

  constructor(
    readonly files: FileSystem,
    readonly path: string,
    readonly mode: string,
    public content: Bytes,
  ) {}

  checkOpen(): this {
    if (!this.isOpen) throw new Error("attempt to use a closed file");
    return this;
  }

  read(format: LuaValue): LuaValue {
    const rest = this.checkOpen().content.slice(this.position);
    const take = (count: number, skipped = 0) => {
      this.position += Math.min(count + skipped, rest.length);
      return rest.slice(0, count);
    };
    if (typeof format === "number") return rest === "" ? undefined : take(Math.max(format | 0, 0));
    const kind = stringAt([format], 0).replace("*", "")[0];
    if (kind === "a") return take(rest.length);
    if (kind === "n") return parseNumber(take(/^\s*[\w.+-]*/.exec(rest)![0].length));
    if (kind !== "l" && kind !== "L") throw new ArgumentError(1, "invalid format");
    const end = rest.indexOf("\n");
    if (end < 0) return rest === "" ? undefined : take(rest.length);
    return kind === "L" ? take(end + 1) : take(end, 1);
  }

  write(bytes: Bytes): void {
    const { content } = this.checkOpen();
    const at = this.mode.startsWith("a") ? content.length : this.position;
    if (at + bytes.length > Math.min(MAX_FILE_BYTES, this.files.limit)) {
      throw new LimitError("too much stored data for one file", "storedBytes");
    }
    this.content = at === content.length
      ? content + bytes
      : content.slice(0, at).padEnd(at, "\0") + bytes + content.slice(at + bytes.length);
    this.position = at + bytes.length;
    this.isDirty = true;
  }

  flush(): void {
    if (!this.checkOpen().isDirty) return;
    this.isDirty = false;
    this.files.write(this.path, toArray(this.content));
  }

  close(): void {
    try {
      this.flush();
    } finally {
      this.isOpen = false;
      this.content = "";
      this.release();
    }
  }
}

/** Lua's way to fail: nil, a message and a number. */
function orFailure(work: () => unknown): unknown {
  try {
    return work() ?? true;
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    return new Results([undefined, error.message, NO_SUCH_FILE]);
  }
}

function open(context: LoaderContext, name: string, mode: string): OpenFile {
  if (!/^[rwa](?:\+?[bt]?|[bt]\+)$/.test(mode)) throw new ArgumentError(1, "invalid mode");
  const owner = context.callers.owner();
  const files = context.files.ofCaller();
  owner.checkRoom("other");
  // Real mods name their own files from the client's folder, as `mods/name/file`.
  const asGiven = absolutePath(name);
  const path = files.kind(asGiven) ? asGiven : asGiven.replace(/^\/(?:mods|modules)(?=\/)/, "");
  if (!/^r[bt]?$/.test(mode)) files.writablePath(path);
  const isFresh = mode[0] === "w" || (mode[0] === "a" && !files.kind(path));
  const content = isFresh ? "" : fromArray(files.readForLua(path));
  context.vm.meter.allowString(content.length);
  const file = new OpenFile(files, path, mode, content);
  if (isFresh && !files.kind(path)) files.write(path, new Uint8Array());
  file.isDirty = isFresh;
  file.release = owner.own("other", { keeps: content, dispose: () => file.close() });
  return file;
}

function linesOf(context: LoaderContext, file: OpenFile, closes: boolean): LuaValue {
  return context.vm.native("lines", () => {
    const line = file.read("l");
    if (line === undefined && closes) file.close();
    return line;
  });
}

const { method } = membersOf<OpenFile>();

export const FILE: TableDeclaration<LoaderContext> = {
  name: "File",
  doc: "What `io.open` returns.",
  isAnonymous: true,
  matches: (value) => value instanceof OpenFile,
  members: [
    method(
      "read(...): any",
      "Reads by `*l`, `*L`, `*a`, `*n` or a count.",
      (_, file, ...formats) =>
        new Results(
          (formats.length > 0 ? formats : ["l"]).map((format) => asResult(file.read(format))),
        ),
    ),
    method(
      "lines(): function",
      "Iterates over its lines.",
      (context, file) => linesOf(context, file, false),
    ),
    method(
      "write(...): boolean?, string?",
      "Writes strings and numbers.",
      (context, file, ...values) =>
        orFailure(() => {
          if (/^r[bt]?$/.test(file.mode)) throw new PathError(`${file.path}: not open for writing`);
          const bytes = values.map((_, i) => stringAt(values, i)).join("");
          context.vm.meter.allowString(bytes.length);
          file.write(bytes);
        }),
    ),
    method(
      "seek(from?: string, offset?: integer): integer",
      "Moves from `set`, `cur` or `end`.",
      (_, file, from = "cur", offset = 0) => {
        const start = from === "set" ? 0 : from === "end" ? file.content.length : file.position;
        return file.checkOpen().position = Math.max(start + offset, 0);
      },
    ),
    method(
      "flush(): boolean?, string?",
      "Saves what was written.",
      (_, file) => orFailure(() => file.flush()),
    ),
    method(
      "close(): boolean?, string?",
      "Saves and closes it.",
      (_, file) => orFailure(() => file.checkOpen().close()),
    ),
    method("setvbuf(): boolean", "Has no effect: a file is saved when it is flushed.", () => true),
  ],
};

export const IO: TableDeclaration<LoaderContext> = {
  name: "io",
  doc: "The same files as `g_resources`, with every path taken from the root.",
  members: [
    fn(
      "open(path: string, mode?: string): File?, string?",
      "Opens a file.",
      (context, path, mode = "r") => orFailure(() => open(context, path, mode)),
    ),
    fn(
      "lines(path: string): function",
      "Iterates over a file's lines.",
      (context, path) => linesOf(context, open(context, path, "r"), true),
    ),
    fn(
      "close(file: any): boolean?, string?",
      "Closes a file.",
      (context, file) =>
        orFailure(() =>
          (context.bridge.convert("File", [file], 0) as OpenFile).checkOpen().close()
        ),
    ),
    fn("type(value: any): string?", "`file`, `closed file` or nil.", (_, value) => {
      const file = typeof value === "object" && "payload" in value && value.payload;
      return file instanceof OpenFile ? file.isOpen ? "file" : "closed file" : undefined;
    }),
  ],
};
