/** `io`, over the module's own view of the files. */
import { textOf } from "../../base/text/bytes.ts";
import { asResult, declarers, Results, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { ArgumentError } from "../../lua/errors.ts";
import { type Arguments, isText, optionAt, stringAt } from "../../lua/library/arguments.ts";
import { parseNumber } from "../../lua/numbers.ts";
import { substring } from "../../lua/substring.ts";
import { LuaUserdata, type LuaValue } from "../../lua/values.ts";
import { OpenFile, StandardFile } from "../open_file.ts";
import type { Owner } from "../owner.ts";
import { PathError } from "../paths.ts";
import type { LoaderContext } from "./context.ts";
import { orFailure, OS_FILES, pathNamed } from "./os_files.ts";

type Direction = "input" | "output";

interface IoContext extends LoaderContext {
  readonly standard: Record<Direction, OpenFile>;
  /** What each module has chosen with `io.input` and `io.output`. */
  readonly chosen: Map<Owner, Partial<Record<Direction, OpenFile>>>;
}

const { fn, membersOf } = declarers<IoContext>();
const { method } = membersOf<OpenFile>();

const NUMBER = /\s*[+-]?(?:0x[\da-f.]+(?:p[+-]?\d+)?|[\d.]+(?:e[+-]?\d+)?|inf|nan)?/iy;

function readOne(file: OpenFile, formats: Arguments, index: number): LuaValue {
  const { content, position } = file;
  const left = Math.max(content.length - position, 0);
  const take = (count: number, skipped = 0) => {
    file.position += Math.min(count + skipped, left);
    return substring(content, position, position + count);
  };
  const format = formats[index];
  if (typeof format === "number") {
    return left > 0 ? take(Math.max(Math.trunc(format), 0)) : undefined;
  }
  const kind = stringAt(formats, index).replace("*", "")[0];
  if (kind === "a") return take(left);
  if (kind === "n") {
    NUMBER.lastIndex = position;
    return parseNumber(take(NUMBER.exec(content)?.[0].length ?? 0));
  }
  if (kind !== "l" && kind !== "L") throw new ArgumentError(index, "invalid format");
  const end = content.indexOf("\n", position) - position;
  if (end < 0) return left > 0 ? take(left) : undefined;
  return kind === "L" ? take(end + 1) : take(end, 1);
}

/** A value for each format, up to the first that fails. */
function read({ vm }: IoContext, file: OpenFile, given: Arguments): LuaValue[] {
  const formats = given.length > 0 ? given : ["l"];
  const values: LuaValue[] = [];
  for (let i = 0; i < formats.length; i++) {
    const value = readOne(file, formats, i);
    if (typeof value === "string") vm.meter.allowString(value.length);
    values.push(value);
    if (value === undefined) break;
  }
  return values;
}

function readResults(context: IoContext, file: OpenFile, formats: Arguments): unknown {
  return orFailure(() => new Results(read(context, file, formats).map(asResult)));
}

function write({ vm }: IoContext, file: OpenFile, values: Arguments): unknown {
  const pieces = values.map((_, i) => stringAt(values, i));
  vm.meter.allowString(pieces.reduce((sum, piece) => sum + piece.length, 0));
  return orFailure(() => file.write(pieces.join("")));
}

function seek(file: OpenFile, from: string, offset: number): number {
  const starts = { set: 0, cur: file.checkOpen().position, end: file.length };
  const position = starts[optionAt([from], 0, ["set", "cur", "end"])] + offset;
  if (position < 0) throw new PathError("Invalid argument");
  file.position = position;
  return position;
}

function owned({ callers }: IoContext, make: () => OpenFile): OpenFile {
  const owner = callers.owner();
  owner.checkRoom("other");
  const file = make();
  file.onClose = owner.own("other", { size: () => file.heldBytes, dispose: () => file.close() });
  return file;
}

function open(context: IoContext, name: string, mode: string): OpenFile {
  if (!/^[rwa](?:\+?[bt]?|[bt]\+)$/.test(mode)) throw new ArgumentError(1, "invalid mode");
  const path = pathNamed(context, name);
  const file = owned(context, () => new OpenFile(mode, { files: context.files.ofCaller(), path }));
  const { meter } = context.vm;
  meter.loading(path, file.heldBytes, () => meter.allowString(file.heldBytes));
  return file;
}

function linesOf(context: IoContext, file: OpenFile, formats: Arguments, closes = false): LuaValue {
  const step = context.vm.native("lines", () => {
    const values = read(context, file, formats);
    if (values[0] === undefined && closes) file.close();
    return values;
  });
  // As a field, where a checkpoint can reach it.
  return Object.assign(step, { file });
}

function fileOf({ bridge }: IoContext, value: LuaValue): OpenFile {
  return (bridge.convert("File", [value], 0) as OpenFile).checkOpen();
}

function current(context: IoContext, direction: Direction): OpenFile {
  return context.chosen.get(context.callers.owner())?.[direction] ?? context.standard[direction];
}

function choose(context: IoContext, direction: Direction, choice: LuaValue): OpenFile {
  if (choice === undefined) return current(context, direction);
  const file = isText(choice)
    ? open(context, textOf(stringAt([choice], 0)), direction === "input" ? "r" : "w")
    : fileOf(context, choice);
  const owner = context.callers.owner();
  if (!context.chosen.has(owner)) {
    owner.own("other", { dispose: () => context.chosen.delete(owner) });
  }
  context.chosen.set(owner, { ...context.chosen.get(owner), [direction]: file });
  return file;
}

function typeOf(value: LuaValue): string | undefined {
  if (!(value instanceof LuaUserdata && value.payload instanceof OpenFile)) return undefined;
  return value.payload.isOpen ? "file" : "closed file";
}

const FILE: TableDeclaration<IoContext> = {
  name: "File",
  doc: "What `io.open` returns.",
  isAnonymous: true,
  matches: (value) => value instanceof OpenFile,
  members: [
    method(
      "read(...): any",
      "Reads by `*l`, `*L`, `*a`, `*n` or a count.",
      (context, file, ...formats) => readResults(context, file, formats),
    ),
    method(
      "lines(...): function",
      "Iterates over its lines, or by the formats of `read`.",
      (context, file, ...formats) => linesOf(context, file.checkOpen(), formats),
    ),
    method(
      "write(...): boolean?, string?",
      "Writes strings and numbers.",
      (context, file, ...values) => write(context, file, values),
    ),
    method(
      "seek(from?: string, offset?: integer): integer?, string?",
      "Moves from `set`, `cur` or `end`.",
      (_, file, from = "cur", offset = 0) => orFailure(() => seek(file, from, offset)),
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

const IO: TableDeclaration<IoContext> = {
  name: "io",
  doc: "The same files as `g_resources`, with every path taken from the root. " +
    "`io.stdout` prints, `io.stderr` logs, and `io.stdin` is empty.",
  members: [
    fn(
      "open(path: string, mode?: string): File?, string?",
      "Opens a file.",
      (context, path, mode = "r") => orFailure(() => open(context, path, mode)),
    ),
    fn(
      "tmpfile(): File",
      "Opens a file that is kept nowhere.",
      (context) => owned(context, () => new OpenFile("w+")),
    ),
    fn(
      "lines(...): function",
      "Iterates over the lines of a named file, or of the input.",
      (context, ...args) => {
        const formats = args.slice(1);
        if (args[0] === undefined) return linesOf(context, current(context, "input"), formats);
        const file = open(context, textOf(stringAt(args, 0)), "r");
        return linesOf(context, file, formats, true);
      },
    ),
    fn(
      "input(file?: any): File",
      "The module's own input. A file or a path replaces it.",
      (context, file) => choose(context, "input", file),
    ),
    fn(
      "output(file?: any): File",
      "The module's own output. A file or a path replaces it.",
      (context, file) => choose(context, "output", file),
    ),
    fn(
      "read(...): any",
      "Reads from the input.",
      (context, ...formats) => readResults(context, current(context, "input"), formats),
    ),
    fn(
      "write(...): boolean?, string?",
      "Writes to the output.",
      (context, ...values) => write(context, current(context, "output"), values),
    ),
    fn(
      "flush(): boolean?, string?",
      "Saves the output.",
      (context) => orFailure(() => current(context, "output").flush()),
    ),
    fn(
      "close(file?: any): boolean?, string?",
      "Closes a file, or the output.",
      (context, value) => {
        const file = value === undefined ? current(context, "output") : fileOf(context, value);
        return orFailure(() => file.checkOpen().close());
      },
    ),
    fn("type(value: any): string?", "`file`, `closed file` or nil.", (_, value) => typeOf(value)),
  ],
};

export function installIo(context: LoaderContext): void {
  const { vm, bridge, callers, log } = context;
  const { output, errorOutput } = vm.libraryState;
  errorOutput.onLine = (line) => {
    if (callers.owner().mayPrint(line.length, context)) log.info(textOf(line));
  };
  const standard = { input: new StandardFile(), output: new StandardFile(output) };
  bridge.install({ ...context, standard, chosen: new Map() }, IO, FILE);
  bridge.install(context, OS_FILES);
  const io = bridge.tableAt("io");
  io.set("stdin", bridge.wrap(standard.input));
  io.set("stdout", bridge.wrap(standard.output));
  io.set("stderr", bridge.wrap(new StandardFile(errorOutput)));
  vm.library({
    __tostring([file]) {
      if (typeOf(file) !== "file") return "file (closed)";
      return `file (${vm.libraryState.addressOf(file as LuaUserdata)})`;
    },
  }, bridge.wrap(standard.input).metatable!);
}
