import type { LuaAccount } from "./account.ts";
import type { TValue } from "./fengari/internals.ts";
import type { LuaTable, TableGuard } from "./table.ts";
import { copySlot, fromSlot, isFunction, type LuaKey, type LuaValue } from "./values.ts";

/**
 * Keeps the functions and tables that a library has now. When a sandboxed module replaces one,
 * only its own code sees the replacement. New names are shared, as in OTClient.
 */
export class LibraryGuard implements TableGuard {
  private readonly guarded = new Set<LuaValue>();
  /** The keys whose replacement by a client's code is dropped. */
  readonly pinned = new Set<LuaValue>();
  private replacements: Map<LuaValue, Map<LuaAccount, TValue>> | undefined;

  constructor(
    private readonly table: LuaTable,
    private readonly caller: () => LuaAccount | undefined,
  ) {
    table.visitEntries((key, value) => {
      if (isFunction(value) || typeof value === "object") this.guarded.add(key);
    });
  }

  /** Whether the caller may change the table for everyone. */
  get admitsCaller(): boolean {
    return !this.caller()?.sandboxed;
  }

  include(key: LuaValue): void {
    this.guarded.add(key);
  }

  read(key: LuaValue): TValue | undefined {
    return this.replacements?.get(key)?.get(this.caller()!);
  }

  write(key: LuaKey, value: TValue): boolean {
    const account = this.guarded.has(key) ? this.caller() : undefined;
    if (account?.isClients) return this.pinned.has(key);
    if (!account?.sandboxed) return false;
    this.replacements ??= new Map();
    const byAccount = this.replacements.get(key) ?? new Map();
    this.replacements.set(key, byAccount);
    if (fromSlot(value) === this.table.get(key)) byAccount.delete(account);
    else byAccount.set(account, copySlot(value));
    return true;
  }

  forget(account: LuaAccount): void {
    for (const [key, byAccount] of this.replacements ?? []) {
      if (byAccount.delete(account) && byAccount.size === 0) this.replacements!.delete(key);
    }
  }
}
