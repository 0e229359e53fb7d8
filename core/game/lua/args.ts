/** A call's arguments, cast as the engine casts them: what is missing is 0, "", false or none. */
import { type Bytes, textOf } from "../../base/text/bytes.ts";
import { numberAt, stringAt, wrongType } from "../../lua/library/arguments.ts";
import { LuaTable } from "../../lua/table.ts";
import { isTruthy, LuaUserdata, type LuaValue } from "../../lua/values.ts";
import type { Position } from "../world/position.ts";

export class Args {
  /** @param skipped 1 for a method, whose object is not counted. */
  constructor(private readonly all: readonly LuaValue[], private readonly skipped = 0) {}

  value(i: number): LuaValue {
    return this.all[i + this.skipped];
  }

  boolean(i: number): boolean {
    return isTruthy(this.value(i));
  }

  number(i: number, fallback = 0): number {
    if (typeof this.value(i) === "boolean") return fallback;
    return numberAt(this.all, i + this.skipped, fallback);
  }

  integer(i: number, fallback = 0): number {
    return wholeOf(this.number(i, fallback));
  }

  bytes(i: number): Bytes {
    return typeof this.value(i) === "boolean" ? "" : stringAt(this.all, i + this.skipped, "");
  }

  text(i: number): string {
    return textOf(this.bytes(i));
  }

  table(i: number): LuaTable | undefined {
    const value = this.value(i);
    if (value === undefined || value instanceof LuaTable) return value;
    throw wrongType(this.all, i + this.skipped, "table");
  }

  position(i: number): Position | undefined {
    const table = this.table(i);
    const coordinate = (name: string) => wholeOf(Number(table!.get(name) ?? 0));
    return table && { x: coordinate("x"), y: coordinate("y"), z: coordinate("z") };
  }

  /** The object, which must be of that class if it is there. */
  object<Kind>(i: number, kind: abstract new (...args: never[]) => Kind): Kind | undefined {
    const value = this.value(i);
    if (value === undefined) return undefined;
    if (value instanceof LuaUserdata && value.payload instanceof kind) return value.payload;
    throw wrongType(this.all, i + this.skipped, kind.name);
  }
}

/** Bots ask for thousands of positions a second, and this is quicker than the bridge's general way. */
export function positionTable(place: Position | undefined): LuaTable | undefined {
  return place && LuaTable.of({ x: place.x, y: place.y, z: place.z });
}

function wholeOf(number: number): number {
  return Number.isFinite(number) ? Math.trunc(number) : 0;
}
