import { NIL, type TValue } from "./fengari/internals.ts";
import { lobject } from "./fengari/load.ts";
import { copySlot, fromSlot, type LuaKey, type LuaValue, NIL_SLOT, toSlot } from "./values.ts";

/** A value under a key outside the list. Once removed it is nil, and stays for `next` to go on. */
class Field extends lobject.TValue {
  next: Field | undefined = undefined;

  constructor(readonly name: LuaKey, { type, value }: TValue) {
    super(type, value);
  }

  /** fengari's lexer reads this. */
  get key(): TValue {
    return toSlot(this.name);
  }
}

/** Sees what Lua code reads from and writes to a library table. See `LibraryGuard`. */
export interface TableGuard {
  read(key: LuaValue): TValue | undefined;
  /** Returns whether it kept the write for itself. */
  write(key: LuaKey, value: TValue): boolean;
}

/** Up to this many fields are searched one by one: a map would take more room than they do. */
const FEW_FIELDS = 6;
/** But a map is faster, so a table that is searched this often gets one. */
const MANY_SEARCHES = 64;
const NO_ITEMS: TValue[] = [];

/** A Lua table. As in LuaJIT, `pairs` visits 1, 2, 3… first, and `{ ... }` keeps its inner nils. */
export class LuaTable {
  metatable: LuaTable | null = null;
  /** fengari's cache of the metamethods that are absent. */
  flags = 0;
  guard: TableGuard | undefined;
  /** The last heap measurement that counted it. */
  mark = 0;
  /** The number that `tostring` shows, once it has shown one. */
  address = 0;
  /** Keys 1 to n. The last is never nil, and key n + 1 is never a field. */
  private listed = NO_ITEMS;
  private index: Map<LuaValue, Field> | undefined;
  private first: Field | undefined;
  private last: Field | undefined;
  private removed = 0;
  private searches = 0;

  static list(values: Iterable<LuaValue>): LuaTable {
    const table = new LuaTable();
    let index = 0;
    for (const value of values) table.setListed(++index, toSlot(value));
    return table;
  }

  /** Keys and values are taken as they are, so strings must already be bytes. */
  static of(fields: Record<string, LuaValue>): LuaTable {
    const table = new LuaTable();
    for (const key in fields) table.set(key, fields[key]);
    return table;
  }

  get length(): number {
    return this.listed.length;
  }

  /** The keys outside the list. fengari's lexer reads it under this name. */
  get strong(): ReadonlyMap<LuaValue, TValue> {
    return this.index ?? this.makeIndex();
  }

  get(key: LuaValue): LuaValue {
    return fromSlot(this.slot(key));
  }

  set(key: LuaKey, value: LuaValue): void {
    this.store(key, toSlot(value));
  }

  /** The values of 1, 2, 3… up to the first nil. */
  items(): LuaValue[] {
    const hole = this.listed.findIndex((slot) => slot.type === NIL);
    return (hole < 0 ? this.listed : this.listed.slice(0, hole)).map(fromSlot);
  }

  entries(): [LuaKey, LuaKey][] {
    const entries: [LuaKey, LuaKey][] = [];
    this.visitEntries((key, value) => entries.push([key, value]));
    return entries;
  }

  /** In the order of `next`. `visit` must not change the table. */
  visitEntries(visit: (key: LuaKey, value: LuaKey) => void): void {
    this.listed.forEach((slot, i) => slot.type !== NIL && visit(i + 1, fromSlot(slot)!));
    for (let field = this.first; field; field = field.next) {
      if (field.type !== NIL) visit(field.name, fromSlot(field)!);
    }
  }

  /** The first key outside the list that holds `value`. */
  keyOf(value: LuaKey): LuaValue {
    let field = this.first;
    while (field && fromSlot(field) !== value) field = field.next;
    return field?.name;
  }

  clear(): void {
    this.listed = NO_ITEMS;
    this.clearFields();
  }

  /** Lua's `next`. Null means that the key was never in the table. */
  next(key: LuaValue): [LuaKey, LuaKey] | undefined | null {
    let field = this.first;
    const previous = this.field(key);
    if (previous) field = previous.next;
    else if (key === undefined || isIndex(key)) {
      for (let i = key ?? 0; i < this.listed.length; i++) {
        if (this.listed[i].type !== NIL) return [i + 1, fromSlot(this.listed[i])!];
      }
    } else return null;
    while (field?.type === NIL) field = field.next;
    return field && [field.name, fromSlot(field)!];
  }

  slot(key: LuaValue): TValue {
    if (isIndex(key) && key <= this.listed.length) return this.listed[key - 1];
    return this.field(key) ?? NIL_SLOT;
  }

  /** What the running Lua code finds under a key. */
  slotSeen(key: LuaValue): TValue {
    return this.guard?.read(key) ?? this.slot(key);
  }

  /** A write by the running Lua code. */
  assign(key: LuaKey, value: TValue): void {
    if (!this.guard?.write(key, value)) this.store(key, value);
  }

  /** Stores an item of a constructor, whose nils leave holes in the list. */
  setListed(index: number, value: TValue): void {
    if (value.type !== NIL) {
      while (this.listed.length < index - 1) this.append(this.slot(this.listed.length + 1));
    }
    this.store(index, value);
  }

  /** Moves the items from `index` up by one. `index` is from 1 to `length`. */
  insertAt(index: number, value: LuaValue): void {
    const last = this.listed.pop()!;
    this.listed.splice(index - 1, 0, toSlot(value));
    this.append(last);
  }

  /** Moves the items after `index` down by one. `index` is from 1 to `length`. */
  removeAt(index: number): LuaValue {
    const [removed] = this.listed.splice(index - 1, 1);
    this.trim();
    return fromSlot(removed);
  }

  /** Calls `visit` with every value, and with its key if that is outside the list. */
  visitSlots(visit: (slot: TValue, key?: LuaKey) => void): void {
    for (const slot of this.listed) visit(slot);
    for (let field = this.first; field; field = field.next) visit(field, field.name);
  }

  private field(key: LuaValue): Field | undefined {
    if (this.index) return this.index.get(key);
    let field = this.first;
    if (field && ++this.searches > MANY_SEARCHES) return this.makeIndex().get(key);
    while (field && field.name !== key) field = field.next;
    return field;
  }

  private store(key: LuaKey, value: TValue): void {
    this.flags = 0;
    const list = this.listed;
    if (isIndex(key) && key <= list.length + 1) {
      if (key <= list.length) {
        overwrite(list[key - 1], value);
        if (value.type === NIL) this.trim();
      } else if (value.type !== NIL) this.append(value);
      return;
    }
    const field = this.field(key);
    if (field) {
      this.removed += Number(value.type === NIL) - Number(field.type === NIL);
      overwrite(field, value);
    } else if (value.type !== NIL) {
      if (this.removed > 8 && this.removed * 2 > this.index!.size) this.dropRemoved();
      // -0 and 0 are one key.
      this.link(new Field(key === 0 ? 0 : key, value));
    }
  }

  /** Grows the list by `value`, and by the keys that were waiting beyond its end. */
  private append(value: TValue): void {
    if (this.listed === NO_ITEMS) this.listed = [copySlot(value)];
    else this.listed.push(copySlot(value));
    if (!this.first) return;
    const list = this.listed;
    this.unlink(list.length);
    while (true) {
      const next = this.slot(list.length + 1);
      if (next.type === NIL) return;
      list.push(copySlot(next));
      this.unlink(list.length);
    }
  }

  private trim(): void {
    while (this.listed.at(-1)?.type === NIL) this.listed.pop();
  }

  private link(field: Field): void {
    if (this.last) this.last.next = field;
    else this.first = field;
    this.last = field;
    if (this.index) this.index.set(field.name, field);
    else if (this.hasManyFields()) this.makeIndex();
  }

  private hasManyFields(): boolean {
    let count = 0;
    for (let field = this.first; field; field = field.next) count++;
    return count > FEW_FIELDS;
  }

  private makeIndex(): Map<LuaValue, Field> {
    this.index = new Map();
    for (let field = this.first; field; field = field.next) this.index.set(field.name, field);
    return this.index;
  }

  /** The field stays in the chain, and only the index can tell that it is no longer there. */
  private unlink(index: number): void {
    const field = this.field(index);
    if (!field) return;
    if (field.type !== NIL) this.removed++;
    overwrite(field, NIL_SLOT);
    (this.index ?? this.makeIndex()).delete(index);
  }

  private clearFields(): void {
    this.index = undefined;
    this.first = undefined;
    this.last = undefined;
    this.removed = 0;
  }

  private dropRemoved(): void {
    const fields = [...this.index!.values()].filter(({ type }) => type !== NIL);
    this.clearFields();
    for (const field of fields) {
      field.next = undefined;
      this.link(field);
    }
  }
}

function isIndex(key: LuaValue): key is number {
  return typeof key === "number" && key > 0 && (key | 0) === key;
}

function overwrite(slot: TValue, { type, value }: TValue): void {
  slot.type = type;
  slot.value = value;
}
