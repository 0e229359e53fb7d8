/** The format of `string.buffer`'s `encode` and `decode`, as LuaJIT documents it. */
import { type Bytes, fromArray, toArray } from "../../base/text/bytes.ts";
import type { Meter } from "../meter.ts";
import { substring } from "../substring.ts";
import { LuaTable } from "../table.ts";
import { type LuaValue, toSlot, typeName } from "../values.ts";

const NIL = 0;
const FALSE = 1;
const TRUE = 2;
const INTEGER = 6;
const DOUBLE = 7;
/** To a table's tag is added what it has: other keys, and a list that starts at 0 or at 1. */
const TABLE = 8;
const HAS_KEYS = 1;
const LIST_FROM_0 = 2;
const LIST_FROM_1 = 4;
const STRING = 0x20;
const TWO_BYTE_COUNTS = 0xe0;
const FIVE_BYTE_COUNTS = 0x1fe0;
const MAX_DEPTH = 100;

function count(n: number): Bytes {
  if (n < TWO_BYTE_COUNTS) return String.fromCharCode(n);
  if (n >= FIVE_BYTE_COUNTS) return `\xff${fromArray(new Uint8Array(Uint32Array.of(n).buffer))}`;
  const above = n - TWO_BYTE_COUNTS;
  return String.fromCharCode(TWO_BYTE_COUNTS | above >> 8, above & 0xff);
}

export function encode(value: LuaValue, meter: Meter, depth = 0): Bytes {
  meter.spend(4);
  if (value === undefined) return count(NIL);
  if (typeof value === "boolean") return count(value ? TRUE : FALSE);
  if (typeof value === "string") return count(STRING + value.length) + value;
  if (typeof value === "number") {
    return count(DOUBLE) + fromArray(new Uint8Array(Float64Array.of(value).buffer));
  }
  if (!(value instanceof LuaTable)) throw new Error(`cannot serialize '${typeName(value)}'`);
  if (depth >= MAX_DEPTH) throw new Error("too deep to serialize");
  const list = value.items();
  const others = value.entries().slice(list.length);
  let bytes = count(
    TABLE + (list.length > 0 ? LIST_FROM_1 : 0) + (others.length > 0 ? HAS_KEYS : 0),
  );
  if (list.length > 0) bytes += count(list.length + 1);
  if (others.length > 0) bytes += count(others.length);
  for (const item of [...list, ...others.flat()]) {
    bytes += encode(item, meter, depth + 1);
    meter.allowString(bytes.length, 0);
  }
  return bytes;
}

export class Decoder {
  /** How many bytes it has read. */
  position = 0;

  constructor(private readonly bytes: Bytes, private readonly meter: Meter) {}

  value(depth = 0): LuaValue {
    this.meter.spend(4);
    const tag = this.count();
    if (tag >= STRING) return this.take(tag - STRING);
    if (tag <= TRUE) return tag === NIL ? undefined : tag === TRUE;
    if (tag === INTEGER) return this.view(4).getInt32(0, true);
    if (tag === DOUBLE) return this.view(8).getFloat64(0, true);
    if (tag >= TABLE && tag <= TABLE + LIST_FROM_1 + HAS_KEYS) return this.table(tag, depth + 1);
    throw new Error(`cannot deserialize tag 0x${tag.toString(16).padStart(2, "0")}`);
  }

  private table(tag: number, depth: number): LuaTable {
    if (depth > MAX_DEPTH) throw new Error("too deep to serialize");
    const listEnd = tag & (LIST_FROM_0 | LIST_FROM_1) ? this.count() : 0;
    const keys = tag & HAS_KEYS ? this.count() : 0;
    const table = new LuaTable();
    for (let i = tag & LIST_FROM_1 ? 1 : 0; i < listEnd; i++) {
      table.setListed(i, toSlot(this.value(depth)));
    }
    for (let i = 0; i < keys; i++) {
      const key = this.value(depth);
      if (key === undefined || key !== key) throw new Error("table index is nil or NaN");
      if (table.get(key) !== undefined) throw new Error("duplicate table key");
      table.set(key, this.value(depth));
    }
    return table;
  }

  private count(): number {
    const first = this.take(1).charCodeAt(0);
    if (first < TWO_BYTE_COUNTS) return first;
    if (first === 0xff) return this.view(4).getUint32(0, true);
    return ((first - TWO_BYTE_COUNTS) << 8) + this.take(1).charCodeAt(0) + TWO_BYTE_COUNTS;
  }

  private view(length: number): DataView {
    return new DataView(new Uint8Array(toArray(this.take(length))).buffer);
  }

  private take(length: number): Bytes {
    const start = this.position;
    this.position += length;
    if (this.position > this.bytes.length) throw new Error("unexpected end of buffer");
    return substring(this.bytes, start, this.position);
  }
}
