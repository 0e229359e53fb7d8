/** What each kind of object holds, as a run of values: how to note it, compare it and put it back. */
import { bufferOf } from "../text/bytes.ts";

export interface Kind<Holder> {
  /** Adds its contents to the end of `values`. */
  read(holder: Holder, values: unknown[]): void;
  /** Whether its contents are the values from `start` up to `end`. */
  holds(holder: Holder, values: readonly unknown[], start: number, end: number): boolean;
  write(holder: Holder, contents: readonly unknown[]): void;
}

/** Names and values, in turn. */
const FIELDS: Kind<Record<string, unknown>> = {
  read(object, values) {
    for (const name in object) values.push(name, object[name]);
  },
  holds(object, values, start, end) {
    let i = start;
    for (const name in object) {
      if (i === end || name !== values[i] || !Object.is(object[name], values[i + 1])) return false;
      i += 2;
    }
    return i === end;
  },
  write(object, contents) {
    let i = 0;
    // A name that is out of place is added anew, so that the order of the names comes back too.
    for (const name in object) {
      if (name === contents[i]) i += 2;
      else delete object[name];
    }
    for (i = 0; i < contents.length; i += 2) {
      const name = contents[i] as string;
      const field = Object.getOwnPropertyDescriptor(object, name);
      // A getter only shows state that is kept elsewhere.
      if (!field || field.writable) object[name] = contents[i + 1];
    }
  },
};

const ARRAY: Kind<unknown[]> = {
  read(array, values) {
    for (let i = 0; i < array.length; i++) values.push(array[i]);
  },
  holds(array, values, start, end) {
    if (array.length !== end - start) return false;
    for (let i = 0; i < array.length; i++) {
      if (!Object.is(array[i], values[start + i])) return false;
    }
    return true;
  },
  write(array, contents) {
    array.length = Math.min(array.length, contents.length);
    for (let i = 0; i < contents.length; i++) array[i] = contents[i];
  },
};

/** Keys and values, in turn. */
const MAP: Kind<Map<unknown, unknown>> = {
  read(map, values) {
    for (const [key, value] of map) values.push(key, value);
  },
  holds(map, values, start, end) {
    if (map.size * 2 !== end - start) return false;
    let i = start;
    for (const [key, value] of map) {
      if (!Object.is(key, values[i]) || !Object.is(value, values[i + 1])) return false;
      i += 2;
    }
    return true;
  },
  write(map, contents) {
    map.clear();
    for (let i = 0; i < contents.length; i += 2) map.set(contents[i], contents[i + 1]);
  },
};

const SET: Kind<Set<unknown>> = {
  read(set, values) {
    for (const value of set) values.push(value);
  },
  holds(set, values, start, end) {
    if (set.size !== end - start) return false;
    let i = start;
    for (const value of set) {
      if (!Object.is(value, values[i++])) return false;
    }
    return true;
  },
  write(set, contents) {
    set.clear();
    for (const value of contents) set.add(value);
  },
};

/** One value: the bytes as a string, which a walk does not look into. */
const BYTES: Kind<ArrayBufferView> = {
  read(view, values) {
    values.push(bufferOf(view).toString("latin1"));
  },
  holds: (view, values, start) => bufferOf(view).toString("latin1") === values[start],
  write(view, [bytes]) {
    bufferOf(view).write(bytes as string, "latin1");
  },
};

export function kindOf(object: object): Kind<object> {
  if (Array.isArray(object)) return ARRAY;
  if (object instanceof Map) return MAP;
  if (object instanceof Set) return SET;
  return ArrayBuffer.isView(object) ? BYTES : FIELDS;
}
