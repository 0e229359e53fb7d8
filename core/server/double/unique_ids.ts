import type { Item } from "../../game/world/things.ts";

/** Below this, a server's unique ids are those that its map has given. */
const FIRST_ID = 70_000;
/** A server forgets them when a script ends. Here the newest stay. */
const MAX_KEPT = 10_000;

/** The numbers by which scripts pass items on, as in `doRemoveItem(item.uid)`. */
export class UniqueIds {
  private readonly ids = new Map<Item, number>();
  private readonly items = new Map<number, Item>();
  private next = FIRST_ID;

  idOf(item: Item): number {
    const known = this.ids.get(item);
    if (known) return known;
    const id = this.next++;
    const oldest = this.items.get(id - MAX_KEPT);
    if (oldest) this.ids.delete(oldest);
    this.items.delete(id - MAX_KEPT);
    this.ids.set(item, id);
    this.items.set(id, item);
    return id;
  }

  itemOf(id: number): Item | undefined {
    return this.items.get(id);
  }
}
