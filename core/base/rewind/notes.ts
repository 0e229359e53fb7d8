import type { Kind } from "./contents.ts";

/** The contents of many objects of one kind. They lie in one list, which is quick to go through. */
export class Notes {
  readonly #kind: Kind<object>;
  readonly #objects: object[] = [];
  readonly #values: unknown[] = [];
  /** Where each object's values start, and then where the last one's end. */
  readonly #starts = [0];

  constructor(kind: Kind<object>) {
    this.#kind = kind;
  }

  /** Notes what an object holds, and shows each value to `visit`. */
  add(object: object, visit: (value: unknown) => void): void {
    const values = this.#values;
    const start = values.length;
    this.#kind.read(object, values);
    // A function gets its fields when it is made, if at all.
    if (values.length === start && typeof object === "function") return;
    this.#objects.push(object);
    this.#starts.push(values.length);
    for (let i = start; i < values.length; i++) visit(values[i]);
  }

  changedObjects(): object[] {
    return this.#changedIndexes().map((index) => this.#objects[index]);
  }

  /** @param except Objects to leave as they are. */
  writeBack(except: (object: object) => boolean): void {
    for (const index of this.#changedIndexes()) {
      const object = this.#objects[index];
      if (except(object)) continue;
      this.#kind.write(object, this.#values.slice(this.#starts[index], this.#starts[index + 1]));
    }
  }

  #changedIndexes(): number[] {
    const kind = this.#kind;
    const objects = this.#objects;
    const starts = this.#starts;
    const changed = [];
    for (let i = 0; i < objects.length; i++) {
      if (!kind.holds(objects[i], this.#values, starts[i], starts[i + 1])) changed.push(i);
    }
    return changed;
  }
}
