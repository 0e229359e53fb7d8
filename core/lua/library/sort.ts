/** `table.sort`. */
import { ldebug } from "../fengari/load.ts";
import type { LuaTable } from "../table.ts";
import { isTruthy, type LuaValue, toSlot, typeName } from "../values.ts";
import type { LuaVm } from "../vm.ts";

function isLessByMetamethod(vm: LuaVm, a: LuaValue, b: LuaValue): boolean {
  const handler = vm.metatableOf(a)?.get("__lt");
  const isShared = typeName(a) === typeName(b) && handler === vm.metatableOf(b)?.get("__lt");
  if (handler !== undefined && isShared) return isTruthy(vm.callInline(handler, [a, b])[0]);
  return ldebug.luaG_ordererror(vm.thread, toSlot(a), toSlot(b));
}

/**
 * Quicksort with a median of three, making the same comparisons as 5.1. It is not stable, and
 * modules' lists come out with their equal items in the order that the real client gives.
 */
export function sort(vm: LuaVm, table: LuaTable, comparator: LuaValue): void {
  const items = Array.from({ length: table.length }, (_, i) => table.get(i + 1));
  const less = (a: LuaValue, b: LuaValue) => {
    vm.meter.spend(1);
    if (comparator) return isTruthy(vm.callInline(comparator, [a, b])[0]);
    const isPlain = typeof a === typeof b && (typeof a === "number" || typeof a === "string");
    return isPlain ? a < b! : isLessByMetamethod(vm, a, b);
  };
  const swap = (i: number, j: number) => {
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  };
  const invalid = () => new Error("invalid order function for sorting");
  const sortRange = (low: number, high: number) => {
    while (low < high) {
      if (less(items[high], items[low])) swap(low, high);
      if (high - low === 1) return;
      const middle = (low + high) >> 1;
      if (less(items[middle], items[low])) swap(middle, low);
      else if (less(items[high], items[middle])) swap(middle, high);
      if (high - low === 2) return;
      const pivot = items[middle];
      swap(middle, high - 1);
      let i = low;
      let j = high - 1;
      while (true) {
        while (less(items[++i], pivot)) if (i >= high) throw invalid();
        while (less(pivot, items[--j])) if (j <= low) throw invalid();
        if (j < i) break;
        swap(i, j);
      }
      swap(high - 1, i);
      if (i - low < high - i) {
        sortRange(low, i - 1);
        low = i + 1;
      } else {
        sortRange(i + 1, high);
        high = i - 1;
      }
    }
  };
  try {
    sortRange(0, items.length - 1);
  } finally {
    items.forEach((item, i) => table.set(i + 1, item));
  }
}
