export interface Listed {
  readonly id: string;
  /** Grows along the list. Unlike an index, it stays when an earlier child goes. */
  order: number;
}

/** Among fewer children, looking at each is faster than keeping their ids in a map. */
const MANY = 32;

/** A widget's children, bottom first. Adding, finding or removing one does not visit the others. */
export class ChildList<Child extends Listed> {
  readonly all: Child[] = [];
  private idIndex: Map<string, Set<Child>> | undefined;

  indexOf({ order }: Child): number {
    let low = 0;
    let high = this.all.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.all[middle].order < order) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The first that has the id. */
  byId(id: string): Child | undefined {
    if (this.all.length < MANY) return this.all.find((child) => child.id === id);
    if (!this.idIndex) {
      this.idIndex = new Map();
      for (const child of this.all) this.addId(child);
    }
    return this.idIndex.get(id)?.values().reduce((a, b) => b.order < a.order ? b : a);
  }

  insert(child: Child, index: number): void {
    const { all } = this;
    const before = all[index - 1]?.order ?? (all[index]?.order ?? 0) - 2;
    const after = all[index]?.order ?? before + 2;
    child.order = (before + after) / 2;
    all.splice(index, 0, child);
    const hasNoRoom = child.order === before || child.order === after;
    if (hasNoRoom) all.forEach((each, i) => each.order = i);
    this.addId(child);
  }

  /** Returns the index that it had. */
  remove(child: Child): number {
    const index = this.indexOf(child);
    if (index === 0) this.all.shift();
    else this.all.splice(index, 1);
    this.dropId(child, child.id);
    return index;
  }

  /** Returns what it held. */
  clear(): Child[] {
    this.idIndex = undefined;
    return this.all.splice(0);
  }

  renamed(child: Child, oldId: string): void {
    this.dropId(child, oldId);
    this.addId(child);
  }

  private addId(child: Child): void {
    this.idIndex?.set(child.id, (this.idIndex.get(child.id) ?? new Set<Child>()).add(child));
  }

  private dropId(child: Child, id: string): void {
    const namesakes = this.idIndex?.get(id);
    if (namesakes?.delete(child) && namesakes.size === 0) this.idIndex!.delete(id);
  }
}
