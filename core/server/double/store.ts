import { LimitError, megabytes } from "../../base/limits.ts";

/** What an entry costs besides its content. */
const ENTRY_BYTES = 64;

/** The room that all of a server's stores share. */
export class Budget {
  private used = 0;

  constructor(private readonly limit: number) {}

  /** @param bytes Negative to give room back. */
  spend(bytes: number): void {
    if (bytes > 0 && this.used + bytes > this.limit) {
      const cause = `too much stored data: the limit is ${megabytes(this.limit)}`;
      throw new LimitError(cause, "storedBytes");
    }
    this.used += bytes;
  }
}

function sizeOf(key: string, value: unknown): number {
  return value === undefined ? 0 : ENTRY_BYTES + key.length + (JSON.stringify(value)?.length ?? 0);
}

/** Plain values that a server keeps outside Lua, so that they outlast a reload. */
export class Store {
  private readonly values = new Map<string, unknown>();

  constructor(private readonly budget: Budget) {}

  get(key: string | number): unknown {
    return this.values.get(String(key));
  }

  /** Undefined removes the key. */
  set(key: string | number, value: unknown): void {
    const name = String(key);
    this.budget.spend(sizeOf(name, value) - sizeOf(name, this.values.get(name)));
    if (value === undefined) this.values.delete(name);
    else this.values.set(name, value);
  }

  get keys(): string[] {
    return [...this.values.keys()];
  }

  copy(): Record<string, unknown> {
    return structuredClone(Object.fromEntries(this.values));
  }
}
