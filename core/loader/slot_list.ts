import type { LuaTable } from "../lua/table.ts";
import type { LuaValue } from "../lua/values.ts";

/**
 * Finds slots in signals' lists. They are mostly asked for in the order of the list or against it,
 * so the search spreads out from the last find.
 */
export class SlotFinder {
  private last = 1;

  /** An index of `slot` in `list`, from 1. */
  nearest(list: LuaTable, slot: LuaValue): number | undefined {
    const start = Math.min(this.last, list.length);
    for (let distance = 0; distance < list.length; distance++) {
      const index = list.get(start + distance) === slot ? start + distance : start - distance;
      if (index < 1 || list.get(index) !== slot) continue;
      this.last = index;
      return index;
    }
  }
}
