import { familiesOf } from "../game/engine/families.ts";
import type { Callers } from "../loader/callers.ts";
import type { Mounts } from "../loader/mounts.ts";
import type { Bridge } from "../lua/bridge/bridge.ts";
import { typeName } from "../lua/values.ts";

export interface CastServices {
  readonly bridge: Bridge;
  readonly callers: Callers;
  readonly mounts: Mounts;
}

/** Where the client shrugs at a wrong argument, so does othost, with a warning. */
export function shrugAsClientsDo({ bridge, callers, mounts }: CastServices): void {
  bridge.shrugsAt = ({ table, name, index, type, value }) => {
    const isNil = value === undefined || value === false;
    // Clients and their mods leave out strings and numbers as a matter of course.
    if (mounts.hasClient && isNil && bridge.isPlainType(type) && type !== "function") return true;
    if (familiesOf(table, name).length === 0) return false;
    const wanted = type === "path" ? "string" : type;
    const mistake = `argument #${index + 1} to '${name}' is ${typeName(value)}, not ${wanted}`;
    callers.warnCaller(`${mistake}: the client goes on without it`, {
      fix: "check that it has a value here",
    });
    return true;
  };
}
