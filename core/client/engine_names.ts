/** Learns the names of a fork's engine from the bindings in its C++, so the double has them too. */
import { type Folder, walk } from "../base/storage/folder.ts";
import { readText } from "../base/storage/text_file.ts";
import type { EngineTable } from "../game/lua/double.ts";

const BINDING_FILE = /luafunctions\w*\.cpp$/i;
const CLASS = /registerClass<(\w+)(?:,\s*(\w+))?>/g;
const FUNCTIONS = [
  /bind(?:Singleton|ClassStatic)Function\(\s*"(\w+)",\s*"(\w+)"/g,
  /bindClass(?:Member|Static)Function<(\w+)>\(\s*"(\w+)"/g,
  /bindGlobalFunction()\(\s*"(\w+)"/g,
];

export function learnEngineNames(checkout: Folder): EngineTable[] {
  const source = walk(checkout, "src", 3).filter((path) => BINDING_FILE.test(path))
    .map((path) => readText(checkout, path)).join("\n").replace(/^\s*\/\/.*/gm, "");
  const bases = new Map([...source.matchAll(CLASS)].map(([, name, base]) => [name, base]));
  const functions = new Map<string, string[]>();
  const declare = (name: string, depth = 0): string[] => {
    if (bases.get(name) && depth < bases.size) declare(bases.get(name)!, depth + 1);
    if (!functions.has(name)) functions.set(name, []);
    return functions.get(name)!;
  };
  for (const name of bases.keys()) declare(name);
  for (const [, table, name] of FUNCTIONS.flatMap((pattern) => [...source.matchAll(pattern)])) {
    declare(table || "_G").push(name);
  }
  const order = [...functions.keys()];
  return order.map((name, i) => ({
    name,
    isClass: bases.has(name),
    base: order.indexOf(bases.get(name)!) < i ? bases.get(name) : undefined,
    functions: functions.get(name)!,
  }));
}
