/** What each kind of object holds, as a flat list: how to note it, compare it and put it back. */
import { Buffer } from "node:buffer";

export type Contents = readonly unknown[];

export interface Kind<Holder> {
  read(holder: Holder): Contents;
  holds(holder: Holder, contents: Contents): boolean;
  write(holder: Holder, contents: Contents): void;
}

/** Names and values, in turn. */
const FIELDS: Kind<Record<string, unknown>> = {
  read(object) {
    const contents = [];
    for (const name in object) contents.push(name, object[name]);
    return contents.slice();
  },
  holds(object, contents) {
    let i = 0;
    for (const name in object) {
      if (name !== contents[i] || !Object.is(object[name], contents[i + 1])) return false;
      i += 2;
    }
    return i === contents.length;
  },
  write(object, contents) {
    let i = 0;
    // From the first name that is out of place, so that the order of the names comes back too.
    for (const name in object) {
      if (name === contents[i]) i += 2;
      else delete object[name];
    }
    for (i = 0; i < contents.length; i += 2) {
      const name = contents[i] as string;
      const value = contents[i + 1];
      const field = Object.getOwnPropertyDescriptor(object, name);
      // A getter only shows state that is kept elsewhere.
      if (!field || field.writable) object[name] = value;
    }
  },
};

const ARRAY: Kind<unknown[]> = {
  read: (array) => array.slice(),
  holds(array, contents) {
    if (array.length !== contents.length) return false;
    for (let i = 0; i < contents.length; i++) {
      if (!Object.is(array[i], contents[i])) return false;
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
  read(map) {
    const contents: unknown[] = [];
    map.forEach((value, key) => contents.push(key, value));
    return contents.slice();
  },
  holds(map, contents) {
    if (map.size * 2 !== contents.length) return false;
    let i = 0;
    for (const [key, value] of map) {
      if (!Object.is(key, contents[i]) || !Object.is(value, contents[i + 1])) return false;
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
  read: (set) => [...set],
  holds(set, contents) {
    if (set.size !== contents.length) return false;
    let i = 0;
    for (const value of set) {
      if (!Object.is(value, contents[i++])) return false;
    }
    return true;
  },
  write(set, contents) {
    set.clear();
    for (const value of contents) set.add(value);
  },
};

/** One item: the bytes as a string, which a walk does not look into. */
const BYTES: Kind<ArrayBufferView> = {
  read: (view) => [bufferOf(view).toString("latin1")],
  holds: (view, [bytes]) => bufferOf(view).toString("latin1") === bytes,
  write(view, [bytes]) {
    bufferOf(view).write(bytes as string, "latin1");
  },
};

function bufferOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

export function kindOf(object: object): Kind<object> {
  if (Array.isArray(object)) return ARRAY;
  if (object instanceof Map) return MAP;
  if (object instanceof Set) return SET;
  return ArrayBuffer.isView(object) ? BYTES : FIELDS;
}
