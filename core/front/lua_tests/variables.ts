/**
 * Under busted a file runs once, so its tests share its local variables. Here each test has a host
 * of its own, in which the file runs again: the variables that hold plain data are carried over.
 */
import { isDeepStrictEqual } from "node:util";
import type { LuaClosure, TValue } from "../../lua/fengari/internals.ts";
import { reachableTables } from "../../lua/reachable.ts";
import { LuaTable } from "../../lua/table.ts";
import { fromSlot, isClosure, type LuaValue, toSlot } from "../../lua/values.ts";

type Simple = undefined | boolean | number | string;
type Data = Simple | Map<Exclude<Simple, undefined>, Data>;

/** By the variable's number. It holds nothing of any host. */
export type CarriedValues = ReadonlyMap<number, Data>;

const NOT_DATA = Symbol("not data");

function isSimple(value: LuaValue): value is Simple {
  return typeof value !== "object" && typeof value !== "function";
}

/** @param copies Gets each table that was met. */
function dataOf(value: LuaValue, copies = new Map<LuaTable, Data>()): Data | typeof NOT_DATA {
  if (isSimple(value)) return value;
  if (!(value instanceof LuaTable) || value.metatable) return NOT_DATA;
  if (copies.has(value)) return copies.get(value);
  const copy: Data = new Map();
  copies.set(value, copy);
  for (const [key, item] of value.entries()) {
    const data = dataOf(item, copies);
    if (!isSimple(key) || data === NOT_DATA) return NOT_DATA;
    copy.set(key, data);
  }
  return copy;
}

/** A table is filled in place, so that whatever else refers to it sees the same. */
function valueOf(data: Data, present: LuaValue, made = new Map<Data, LuaTable>()): LuaValue {
  if (!(data instanceof Map)) return data;
  if (made.has(data)) return made.get(data);
  const table = present instanceof LuaTable ? present : new LuaTable();
  made.set(data, table);
  for (const [key] of table.entries()) {
    if (!isSimple(key) || !data.has(key)) table.set(key, undefined);
  }
  for (const [key, item] of data) table.set(key, valueOf(item, table.get(key), made));
  return table;
}

/** The local variables of a test file that its tests and hooks use. */
export class FileVariables {
  readonly #slots = new Set<TValue>();
  readonly #source: string;
  #carried: CarriedValues = new Map();
  #fresh: (Data | typeof NOT_DATA)[] = [];

  /** Each run of a file finds the same variables in the same order. */
  constructor(file: LuaClosure, functions: readonly LuaValue[]) {
    this.#source = file.p.source.bytes;
    const closures = new Set(functions);
    for (const closure of closures) {
      if (!this.#isOwn(closure)) continue;
      for (const slot of closure.upvals.toSpliced(closure.p.environmentSlot, 1)) {
        this.#slots.add(slot);
        closures.add(fromSlot(slot));
      }
    }
  }

  restore(carried: CarriedValues): void {
    const slots = [...this.#slots];
    this.#carried = carried;
    this.#fresh = slots.map((slot) => dataOf(fromSlot(slot)));
    for (const [index, slot] of slots.entries()) {
      if (!carried.has(index)) continue;
      const present = this.#fresh[index] === NOT_DATA ? undefined : fromSlot(slot);
      slot.setfrom(toSlot(valueOf(carried.get(index), present)));
    }
  }

  /** @param hostRoots The tables that these reach are the host's, and start anew with it. */
  save(hostRoots: readonly LuaValue[]): CarriedValues {
    const saved = new Map<number, Data>();
    let hostTables: Set<LuaTable> | undefined;
    const isHosts = (table: LuaTable) => {
      hostTables ??= reachableTables(hostRoots, (closure) => !this.#isOwn(closure));
      return hostTables.has(table);
    };
    for (const [index, slot] of [...this.#slots].entries()) {
      const copies = new Map<LuaTable, Data>();
      const data = dataOf(fromSlot(slot), copies);
      if (data === NOT_DATA) continue;
      const wasCarried = this.#carried.has(index);
      const before = wasCarried ? this.#carried.get(index) : this.#fresh[index];
      const isKept = isDeepStrictEqual(data, before) ? wasCarried : !copies.keys().some(isHosts);
      if (isKept) saved.set(index, data);
    }
    return saved;
  }

  #isOwn(value: LuaValue): value is LuaClosure {
    return isClosure(value) && value.p.source.bytes === this.#source;
  }
}
