/** Estimates the memory that Lua values keep alive, by walking them. */
import type { TValue } from "./fengari/internals.ts";
import { LuaString } from "./fengari/string.ts";
import { LuaTable } from "./table.ts";
import { isClosure, isThread, LuaUserdata, type LuaValue, toSlot } from "./values.ts";

// What V8 spends on each, in bytes, roughly.
const TABLE_BYTES = 130;
const SLOT_BYTES = 60;
const OBJECT_BYTES = 100;
const THREAD_BYTES = 1500;

/** Counted over all hosts, as they share strings and a rewind leaves the marks of those. */
let walks = 0;

/** One walk. Each value is counted once, for the first roots that reach it. */
export class HeapWalk {
  private readonly mark = ++walks;
  private readonly seen = new Set<object>();

  /** The bytes that `roots` keep alive, without going through `fences`. */
  measure(roots: Iterable<LuaValue>, fences: readonly LuaTable[] = []): number {
    let bytes = 0;
    const pending: object[] = [];
    const visit = (slot: TValue | undefined) => {
      const value = slot?.value;
      // A native closure names the Lua value that it keeps.
      if (typeof value === "function" && "keeps" in value) visit(toSlot(value.keeps as LuaValue));
      if (typeof value !== "object" || value === null) return;
      if (value instanceof LuaString || value instanceof LuaTable) {
        if (value.mark === this.mark) return;
        value.mark = this.mark;
        if (value instanceof LuaString) bytes += SLOT_BYTES + value.bytes.length;
        else pending.push(value);
      } else if (!this.seen.has(value)) {
        this.seen.add(value);
        pending.push(value);
      }
    };
    const unmarked = fences.filter((fence) => fence.mark !== this.mark);
    for (const fence of unmarked) fence.mark = this.mark;
    for (const root of roots) visit(toSlot(root));
    while (pending.length > 0) {
      // In two steps, as the visit adds to `bytes` too.
      const size = sizeAndVisit(pending.pop()!, visit);
      bytes += size;
    }
    for (const fence of unmarked) fence.mark = 0;
    return bytes;
  }
}

function sizeAndVisit(value: object, visit: (slot: TValue | undefined) => void): number {
  if (value instanceof LuaTable) {
    if (value.metatable) visit(toSlot(value.metatable));
    let bytes = TABLE_BYTES;
    value.visitSlots((slot, key) => {
      bytes += SLOT_BYTES + (typeof key === "string" ? key.length : 0);
      if (typeof key === "object" || typeof key === "function") visit(toSlot(key));
      visit(slot);
    });
    return bytes;
  }
  const slots = slotsOf(value);
  slots.forEach(visit);
  return ownBytesOf(value) + SLOT_BYTES * slots.length;
}

/** An object of the host that holds much, such as a packet, says how much in `heldBytes`. */
function ownBytesOf(value: object): number {
  if (isThread(value)) return THREAD_BYTES;
  if (!(value instanceof LuaUserdata)) return OBJECT_BYTES;
  return OBJECT_BYTES + ((value.payload as { heldBytes?: number } | undefined)?.heldBytes ?? 0);
}

function slotsOf(value: object): readonly TValue[] {
  if (isClosure(value)) return value.upvals;
  if (isThread(value)) return [...value.stack.slice(0, value.top), toSlot(value.environment)];
  if (!(value instanceof LuaUserdata)) return [];
  return [toSlot(value.fields), toSlot(value.metatable ?? undefined)];
}
