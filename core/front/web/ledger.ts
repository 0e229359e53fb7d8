import type { Changes } from "./page/protocol.ts";

/** Remembers what the pages have been told of a collection, so that only changes are sent. */
export class Ledger<Value> {
  #known = new Map<string, { value: Value; text: string }>();

  get all(): Changes<Value> {
    return Object.fromEntries([...this.#known].map(([id, { value }]) => [id, value]));
  }

  /** Undefined if nothing has changed. */
  update(entries: Iterable<readonly [string | number, Value]>): Changes<Value> | undefined {
    const before = this.#known;
    const changes: [string, Value | null][] = [];
    this.#known = new Map();
    for (const [key, value] of entries) {
      const id = String(key);
      const text = JSON.stringify(value);
      this.#known.set(id, { value, text });
      if (before.get(id)?.text !== text) changes.push([id, value]);
    }
    for (const id of before.keys()) if (!this.#known.has(id)) changes.push([id, null]);
    return changes.length > 0 ? Object.fromEntries(changes) : undefined;
  }
}
