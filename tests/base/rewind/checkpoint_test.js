import assert from "node:assert/strict";
import { Checkpoint } from "../../../core/base/rewind/checkpoint.ts";

function sample() {
  const shared = { count: 0, nan: NaN, zero: 0, absent: undefined };
  const run = Object.assign(() => {}, { state: { calls: 0 } });
  const root = {
    shared,
    list: [shared, 2, 3],
    map: new Map([["a", shared], [{ key: 1 }, 2]]),
    set: new Set([1, 2, shared]),
    bytes: new Uint16Array([1, 2, 300]),
    run,
    get count() {
      return shared.count;
    },
  };
  root.itself = root;
  return root;
}

function picture({ shared, list, map, set, bytes, run }) {
  return structuredClone([Object.entries(shared), list, [...map], [...set], bytes, run.state]);
}

const CHANGES = [
  ({ shared }) => shared.count++,
  ({ shared }) => shared.zero = -0,
  ({ shared }) => shared.added = 1,
  ({ shared }) => delete shared.absent,
  ({ shared }) => {
    delete shared.count;
    shared.count = 0;
  },
  ({ list }) => list.push(4),
  ({ list }) => list.length = 1,
  ({ map }) => [...map.keys()][1].key = 5,
  ({ map, shared }) => {
    map.delete("a");
    map.set("a", shared);
  },
  ({ set }) => {
    set.delete(1);
    set.add(1);
  },
  ({ bytes }) => bytes[2] = 44,
  ({ run }) => run.state.calls++,
];

Deno.test("every kind of change is taken back, with the order of names and keys", () => {
  const root = sample();
  const before = picture(root);
  const checkpoint = Checkpoint.of(root);
  for (const change of CHANGES) {
    change(root);
    assert.notDeepEqual(picture(root), before, `${change}`);
    checkpoint.rewind();
    assert.deepEqual(picture(root), before, `${change}`);
  }
  assert.equal(root.list[0], root.shared);
});

Deno.test("a later checkpoint and the earlier one can each be gone back to, in any order", () => {
  const root = { a: { n: 1 }, b: { n: 1 } };
  const earlier = Checkpoint.of(root);
  root.a.n = 2;
  root.added = { n: 2 };
  const later = earlier.later();
  for (let round = 0; round < 2; round++) {
    root.b.n = 3;
    root.added.n = 3;
    earlier.rewind();
    assert.deepEqual(root, { a: { n: 1 }, b: { n: 1 } });
    root.b.n = 4;
    later.rewind();
    assert.deepEqual(root, { a: { n: 2 }, b: { n: 1 }, added: { n: 2 } });
  }
});

Deno.test("what is said to be fixed is left alone", () => {
  const root = { cache: new Map() };
  const checkpoint = Checkpoint.of(root, (object) => object instanceof Map);
  root.cache.set("a", 1);
  checkpoint.rewind();
  assert.equal(root.cache.size, 1);
});
