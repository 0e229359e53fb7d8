/** The engines of the three families, as `tools/declare_engines.ts` read them from their C++. */
import { FAMILY_NAMES, type FamilyName } from "../../base/family.ts";
import ADDED from "./added.txt" with { type: "text" };
import { type Block, Engine } from "./declarations.ts";
import DECLARED from "./declared.txt" with { type: "text" };
import { parseBlocks } from "./format.ts";

const BLOCKS: readonly Block[] = [
  ...parseBlocks(ADDED, "added.txt"),
  ...parseBlocks(DECLARED, "declared.txt"),
];

/** One family's engine, or else one with the functions of them all. */
export function engineOf(family?: FamilyName): Engine {
  const engine = new Engine(family);
  for (const block of BLOCKS) {
    if (!family || block.families.includes(family)) engine.add(block);
  }
  return engine;
}

/**
 * The families whose engine has a function, by its own declaration or by inheritance.
 *
 * @param table A global table, a class, or `_G`.
 */
export function familiesOf(table: string, member: string): FamilyName[] {
  return FAMILY_NAMES.filter((family) => {
    const lineage = new Set([table]);
    for (const owner of lineage) {
      for (const { name, base, families, members } of BLOCKS) {
        if (name !== owner || !families.includes(family)) continue;
        if (members.has(member)) return true;
        if (base) lineage.add(base);
      }
    }
    return false;
  });
}
