import type { LuaUserdata } from "../values.ts";

/** The one userdata of each host object that Lua has seen. */
export class Wrappers {
  /** Set on the way to a checkpoint, which cannot see into a weak map. */
  isHolding = false;
  private readonly held = new Map<object, LuaUserdata>();
  /** Made when it is first needed, so that a rewind drops it whole. */
  private loose: WeakMap<object, LuaUserdata> | undefined;

  get(object: object): LuaUserdata | undefined {
    return this.loose?.get(object) ?? this.held.get(object);
  }

  set(object: object, wrapper: LuaUserdata): void {
    if (this.isHolding) this.held.set(object, wrapper);
    else (this.loose ??= new WeakMap()).set(object, wrapper);
  }
}
