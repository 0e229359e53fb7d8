/** Items in a row, each with a length. A change or a sum takes logarithmic time: a Fenwick tree. */
export class RunningSums<Item> {
  total = 0;
  private readonly entries = new Map<Item, { slot: number; length: number }>();
  /** By slot, from 1. A removed item's stays, with no length, until there are many such. */
  private items: (Item | undefined)[] = [undefined];
  private sums = [0];

  has(item: Item): boolean {
    return this.entries.has(item);
  }

  /** It has no length yet. */
  append(item: Item): void {
    if (this.items.length > this.entries.size * 2 + 64) this.compact();
    const slot = this.items.push(item) - 1;
    this.sums.push(this.total - this.sumTo(slot - (slot & -slot)));
    this.entries.set(item, { slot, length: 0 });
  }

  lengthOf(item: Item): number | undefined {
    return this.entries.get(item)?.length;
  }

  setLength(item: Item, length: number): void {
    const entry = this.entries.get(item)!;
    const change = length - entry.length;
    entry.length = length;
    this.total += change;
    for (let at = entry.slot; at < this.sums.length; at += at & -at) this.sums[at] += change;
  }

  remove(item: Item): void {
    if (!this.has(item)) return;
    this.setLength(item, 0);
    this.items[this.entries.get(item)!.slot] = undefined;
    this.entries.delete(item);
  }

  before(item: Item): number {
    return this.sumTo(this.entries.get(item)!.slot - 1);
  }

  after(item: Item): number {
    return this.total - this.sumTo(this.entries.get(item)!.slot);
  }

  /** In order, the items that have some of their length between two distances from the start. */
  between(from: number, to: number): Item[] {
    const found: Item[] = [];
    for (let at = Math.max(from, 0); at <= to && at < this.total;) {
      const slot = this.slotAt(at);
      const item = this.items[slot];
      // Only negative lengths can lead here.
      if (item === undefined || this.sumTo(slot) <= at) break;
      found.push(item);
      at = this.sumTo(slot);
    }
    return found;
  }

  private sumTo(slot: number): number {
    let sum = 0;
    for (let at = slot; at > 0; at -= at & -at) sum += this.sums[at];
    return sum;
  }

  private slotAt(distance: number): number {
    let slot = 0;
    let left = distance;
    for (let step = 1 << 31 - Math.clz32(this.sums.length); step > 0; step >>= 1) {
      if (slot + step >= this.sums.length || this.sums[slot + step] > left) continue;
      slot += step;
      left -= this.sums[slot];
    }
    return slot + 1;
  }

  private compact(): void {
    const entries = [...this.entries];
    this.entries.clear();
    this.items = [undefined];
    this.sums = [0];
    this.total = 0;
    for (const [item, { length }] of entries) {
      this.append(item);
      this.setLength(item, length);
    }
  }
}
