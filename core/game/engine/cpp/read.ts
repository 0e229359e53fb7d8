/** Reads an engine's declarations from the C++ in a checkout's `src/`. */
import { type Folder, walk } from "../../../base/storage/folder.ts";
import { Engine, type TableKind } from "../declarations.ts";
import { printSignature } from "../format.ts";
import { type Binding, bindingsIn, classesIn, singletonsIn } from "./bindings.ts";
import { codeOf, Headers } from "./headers.ts";
import { SignatureReader } from "./signatures.ts";
import { castsIn, fieldsOfCast } from "./structs.ts";
import { CppTypes } from "./types.ts";

const HEADER = /\.(?:h|hh|hpp|hxx)$/i;
const LUA_SOURCE = /lua_?(?:functions|valuecasts|bindings)[^/]*\.(?:cpp|cc|cxx)$/i;
/** No released client is built with the database classes. */
const NEVER_BUILT = /#ifdef FW_SQL[^]*?#endif/g;

/** The files that `readEngine` needs. None if the checkout has no bindings. */
export function engineSources(checkout: Folder): string[] {
  const paths = walk(checkout, "src", 5);
  const bindings = paths.filter((path) => LUA_SOURCE.test(path));
  return bindings.length === 0 ? [] : [...bindings, ...paths.filter((path) => HEADER.test(path))];
}

/** @param known Its classes and structures are understood, and it fills the gaps in the headers. */
export function readEngine(
  checkout: Folder,
  paths: readonly string[],
  known = new Engine(),
): Engine {
  const decoder = new TextDecoder();
  const codeAt = (path: string) =>
    codeOf(decoder.decode(checkout.read(path)).replace(NEVER_BUILT, ""));
  const code = paths.filter((path) => !HEADER.test(path)).map(codeAt).join("\n");
  const headers = new Headers();
  for (const path of paths.filter((path) => HEADER.test(path))) headers.add(codeAt(path));
  headers.add(code);

  const classes = classesIn(code);
  const casts = new Map(castsIn(code));
  const named = new Set([...classes.keys(), ...casts.keys(), ...known.tables.keys()]);
  const types = new CppTypes(headers, named);
  const engine = new Engine();
  const add = (kind: TableKind, name: string, members = new Map<string, string>()) =>
    engine.add({ kind, name, members, base: classes.get(name) });
  for (const name of classes.keys()) add("class", name);
  for (const name of singletonsIn(code)) add("table", name);

  const signatures = new SignatureReader(headers, types);
  for (const binding of bindingsIn(code)) {
    const { table, name, kind } = binding;
    const signature = signatures.read(binding);
    const line = signature ? printSignature(signature) : known.lineOf(table, name);
    const members = new Map([[name, line ?? untyped(binding)]]);
    add(kind === "function" ? "table" : "class", table, members);
  }

  // Most structures only travel in signals, which have no declarations.
  const used = new Set([...engine.tables.values()].flatMap(({ members }) => wordsIn(members)));
  for (const name of used) {
    if (!casts.has(name) || classes.has(name)) continue;
    const fields = fieldsOfCast(
      casts.get(name)!,
      (member) => types.typeOf(headers.fieldOf(name, member)?.type ?? ""),
    );
    add("struct", name, fields);
    for (const word of wordsIn(fields)) used.add(word);
  }
  return engine;
}

function untyped({ name, kind }: Binding): string {
  return `${kind === "static" ? "static " : ""}${name}(...): any`;
}

function wordsIn(members: ReadonlyMap<string, string>): string[] {
  return [...members.values()].join(" ").match(/\b[A-Z]\w*/g) ?? [];
}
