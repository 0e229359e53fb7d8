/**
 * Notes all that an object reaches through fields, arrays, maps and sets, and puts it back later.
 * It cannot see `#private` fields, weak maps and the variables of closures, so those may hold only
 * what never changes, or caches whose answers never do.
 */
import { type Kind, kindOf } from "./contents.ts";
import { Notes } from "./notes.ts";

/** Says of an object that it never changes, which saves looking into it. */
export type IsFixed = (object: object) => boolean;

export class Checkpoint {
  readonly #isFixed: IsFixed;
  readonly #earlier: Checkpoint | undefined;
  readonly #noted: Set<object>;
  readonly #notes = new Map<Kind<object>, Notes>();

  private constructor(roots: Iterable<object>, isFixed: IsFixed, earlier?: Checkpoint) {
    this.#isFixed = isFixed;
    this.#earlier = earlier;
    this.#noted = new Set(roots);
    const visit = (value: unknown) => {
      if (!isObject(value) || isFixed(value) || (earlier && earlier.#has(value))) return;
      this.#noted.add(value);
    };
    // The loop also comes to what it adds.
    for (const object of this.#noted) this.#notesOf(kindOf(object)).add(object, visit);
  }

  static of(root: object, isFixed: IsFixed = () => false): Checkpoint {
    return new Checkpoint([root], isFixed);
  }

  /** A checkpoint of the present state, which notes only what has changed since this one. */
  later(): Checkpoint {
    return new Checkpoint(this.#changedObjects(), this.#isFixed, this);
  }

  /** @param except Objects to leave as they are. */
  rewind(except = (_object: object) => false): void {
    this.#earlier?.rewind((object) => this.#noted.has(object) || except(object));
    for (const notes of this.#notes.values()) notes.writeBack(except);
  }

  #notesOf(kind: Kind<object>): Notes {
    if (!this.#notes.has(kind)) this.#notes.set(kind, new Notes(kind));
    return this.#notes.get(kind)!;
  }

  #has(object: object): boolean {
    return this.#noted.has(object) || (this.#earlier !== undefined && this.#earlier.#has(object));
  }

  #changedObjects(): object[] {
    const own = [...this.#notes.values()].flatMap((notes) => notes.changedObjects());
    return this.#earlier ? [...this.#earlier.#changedObjects(), ...own] : own;
  }
}

function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}
