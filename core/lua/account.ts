import type { LuaValue } from "./values.ts";

/** Whose Lua code is running: for blame, for memory, and for private library replacements. */
export class LuaAccount {
  /** The Lua values that the host keeps alive on its behalf, with how many times each. */
  readonly held = new Map<LuaValue, number>();
  sandboxed = false;
  /** Code of the client beneath the author's modules. */
  isClients = false;
  /** One of the client's libraries, such as `corelib`: it acts for whoever calls it. */
  isLibrary = false;

  constructor(readonly name: string) {}

  /** The bytes of text that the host keeps on its behalf, outside Lua. */
  get hostBytes(): number {
    return 0;
  }

  /** Counts `value` as this account's until the returned function is called. */
  hold(value: LuaValue): () => void {
    this.held.set(value, (this.held.get(value) ?? 0) + 1);
    return () => {
      const count = this.held.get(value) ?? 0;
      if (count > 1) this.held.set(value, count - 1);
      else this.held.delete(value);
    };
  }
}
