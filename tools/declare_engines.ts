/**
 * Writes `core/game/engine/declared.txt` from the C++ of each family's checkouts:
 *
 *     deno run -RW tools/declare_engines.ts edubart=DIR mehah=DIR otcv8=DIR otcv8=DIR
 *
 * Where two checkouts of a family differ, the later one counts.
 */
import { FAMILY_NAMES, type FamilyName } from "../core/base/family.ts";
import { DiskFolder } from "../core/base/storage/disk_folder.ts";
import { engineSources, readEngine } from "../core/game/engine/cpp/read.ts";
import { type Block, Engine } from "../core/game/engine/declarations.ts";
import { printBlocks } from "../core/game/engine/format.ts";

const OUTPUT = new URL("../core/game/engine/declared.txt", import.meta.url);
const NOTICE = "# Written by tools/declare_engines.ts from the clients' C++. Do not edit it.\n";

function readFamily(family: FamilyName, args: readonly string[]): Engine {
  const engine = new Engine();
  for (const arg of args.filter((arg) => arg.startsWith(`${family}=`))) {
    const checkout = new DiskFolder(arg.slice(family.length + 1), true);
    for (const table of readEngine(checkout, engineSources(checkout)).tables.values()) {
      engine.add(table);
    }
  }
  if (engine.tables.size === 0) throw new Error(`Give ${family}=DIR, a checkout with its src/`);
  return engine;
}

/** What several families declare alike is written once. */
function blocksOf(name: string, engines: ReadonlyMap<FamilyName, Engine>): Block[] {
  const blocks = new Map<string, Block>();
  const tableOf = (family: FamilyName) => engines.get(family)!.tables.get(name);
  const having = FAMILY_NAMES.filter(tableOf);
  for (const family of having) {
    const { kind, base, members } = tableOf(family)!;
    const blockFor = (families: FamilyName[]) => {
      const key = families.join();
      if (!blocks.has(key)) blocks.set(key, { kind, name, families, members: new Map() });
      return blocks.get(key)!;
    };
    blockFor(having.filter((other) => tableOf(other)!.base === base)).base = base;
    for (const [member, line] of [...members].sort()) {
      blockFor(having.filter((other) => tableOf(other)!.members.get(member) === line))
        .members.set(member, line);
    }
  }
  return [...blocks.values()];
}

const engines = new Map(FAMILY_NAMES.map((family) => [family, readFamily(family, Deno.args)]));
const names = new Set([...engines.values()].flatMap(({ tables }) => [...tables.keys()]));
const blocks = [...names].sort().flatMap((name) => blocksOf(name, engines));
Deno.writeTextFileSync(OUTPUT, NOTICE + printBlocks(blocks));
