/**
 * Notes all that an object reaches through fields, arrays, maps and sets, and puts it back later.
 * It cannot see `#private` fields, weak maps and the variables of closures, so those may hold only
 * what never changes, or caches whose answers never do.
 */
import { type Contents, type Kind, kindOf } from "./contents.ts";

interface Note {
  readonly object: object;
  readonly kind: Kind<object>;
  readonly contents: Contents;
}

/** Says of an object that it never changes, which saves looking into it. */
export type IsFixed = (object: object) => boolean;

export class Checkpoint {
  readonly #isFixed: IsFixed;
  readonly #earlier: Checkpoint | undefined;
  readonly #noted: Set<object>;
  readonly #notes: Note[] = [];

  private constructor(roots: Iterable<object>, isFixed: IsFixed, earlier?: Checkpoint) {
    this.#isFixed = isFixed;
    this.#earlier = earlier;
    this.#noted = new Set(roots);
    // The loop also comes to what it adds.
    for (const object of this.#noted) {
      const kind = kindOf(object);
      const contents = kind.read(object);
      this.#notes.push({ object, kind, contents });
      for (const value of contents) {
        if (isObject(value) && !isFixed(value) && !earlier?.has(value)) this.#noted.add(value);
      }
    }
  }

  static of(root: object, isFixed: IsFixed = () => false): Checkpoint {
    return new Checkpoint([root], isFixed);
  }

  /** A checkpoint of the present state, which costs only what has changed since this one. */
  later(): Checkpoint {
    const changed = this.#allNotes().filter(hasChanged).map(({ object }) => object);
    return new Checkpoint(changed, this.#isFixed, this);
  }

  rewind(): void {
    this.#earlier?.rewind();
    for (const note of this.#notes) {
      if (hasChanged(note)) note.kind.write(note.object, note.contents);
    }
  }

  private has(object: object): boolean {
    return this.#noted.has(object) || (this.#earlier?.has(object) ?? false);
  }

  #allNotes(): Note[] {
    return this.#earlier ? [...this.#earlier.#allNotes(), ...this.#notes] : this.#notes;
  }
}

function hasChanged({ object, kind, contents }: Note): boolean {
  return !kind.holds(object, contents);
}

function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}
