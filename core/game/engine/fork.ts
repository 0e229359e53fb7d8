/** The engine of one checkout: its family's, and what its own C++ and its own list add. */
import { FAMILY_NAMES, type FamilyName, FORK_FILE } from "../../base/family.ts";
import { ProblemError } from "../../base/problems/errors.ts";
import type { Folder } from "../../base/storage/folder.ts";
import type { ResultCache } from "../../base/storage/result_cache.ts";
import { readText } from "../../base/storage/text_file.ts";
import { nearest } from "../../base/text/suggest.ts";
import { engineSources, readEngine } from "./cpp/read.ts";
import type { Block, Engine } from "./declarations.ts";
import DECLARED from "./declared.txt" with { type: "text" };
import { engineOf } from "./families.ts";
import { parseBlocks, parseField, parseSignature, printBlocks } from "./format.ts";

const PLAIN_TYPES = ["any", "boolean", "function", "integer", "nil", "number", "string", "table"];

/** @param family Undefined for a tree that shows none: it gets the functions of them all. */
export function engineOfCheckout(
  checkout: Folder,
  family: FamilyName | undefined,
  cache?: ResultCache,
): Engine {
  const engine = engineOf(family);
  const paths = engineSources(checkout);
  if (paths.length > 0) {
    const read = () =>
      JSON.stringify(printBlocks(newsIn(readEngine(checkout, paths, engine), engine)));
    const news = cache?.remember(`engine ${family}`, fingerprintOf(checkout, paths), read) ??
      read();
    for (const block of parseBlocks(JSON.parse(news), "src")) engine.add(block);
  }
  const list = readText(checkout, FORK_FILE);
  if (list !== undefined) addList(engine, list, checkout.describe(FORK_FILE));
  return engine;
}

/** Reading the headers is most of the cost, so their sizes and times stand for them. */
function fingerprintOf(checkout: Folder, paths: readonly string[]): string {
  const stamps = paths.map((path) => `${path} ${checkout.size(path)} ${checkout.modified(path)}`);
  return DECLARED + stamps.join("\n");
}

function newsIn(own: Engine, family: Engine): Block[] {
  return [...own.tables.values()].flatMap((table) => {
    const known = family.tables.get(table.name);
    const members = new Map(
      [...table.members].filter(([name, line]) => known?.members.get(name) !== line),
    );
    const isNews = !known || members.size > 0 || known.base !== table.base;
    return isNews ? [{ ...table, members, families: FAMILY_NAMES }] : [];
  });
}

function addList(engine: Engine, text: string, file: string): void {
  const blocks = parseBlocks(text, file);
  const types = [...PLAIN_TYPES, ...engine.tables.keys(), ...blocks.map(({ name }) => name)];
  parseBlocks(text, file, (line, { kind }) => checkTypes(line, kind === "struct", types));
  for (const block of blocks) engine.add(block);
  const classes = [...engine.tables.values()].filter(({ kind }) => kind === "class")
    .map(({ name }) => name);
  for (const { name, base } of blocks) {
    if (base === undefined || classes.includes(base)) continue;
    throw new ProblemError(`${name} derives from "${base}", which is no class`, {
      place: { file },
      suggestion: nearest(base, classes),
    });
  }
}

function checkTypes(line: string, isField: boolean, known: readonly string[]): void {
  const { parameters, results } = isField
    ? { parameters: [parseField(line)], results: [] }
    : parseSignature(line);
  const words = [...parameters.map(({ type }) => type), ...results].join(" ").match(/\w+/g);
  const unknown = words?.find((word) => !known.includes(word));
  if (unknown === undefined) return;
  throw new SyntaxError(
    `"${unknown}" is no type: use a class, a struct, or one of ${PLAIN_TYPES.join(", ")}`,
  );
}
