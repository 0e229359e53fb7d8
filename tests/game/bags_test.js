import assert from "node:assert/strict";
import * as fc from "fast-check";
import { World } from "../../core/game/world/world.ts";
import { playing } from "./support.js";

const gold = (count) => ({ item: 3031, count });
const PACKED = {
  player: {
    inventory: {
      ring: 3052,
      backpack: {
        item: 2854,
        open: true,
        items: [gold(90), { item: 2853, capacity: 2, items: [266] }, 3048],
      },
    },
  },
  things: [{ ...gold(30), position: { x: 101, y: 100 } }],
};
const BAG = "g_game.getContainer(0)";
const contentsOf = (host) => host.game.get("LocalPlayer").inventory.backpack.items;

Deno.test("containers open in a new window or in another's place, and close", () => {
  using host = playing(PACKED);
  host.lua("watch(Container, 'onOpen', 'onClose')");
  assert.equal(host.lua(`return g_game.open(${BAG}:getItem(1))`), 1);
  assert.deepEqual(
    host.lua(
      "local bag = g_game.getContainers()[1] return { bag:getItemsCount(), bag:hasParent(), bag:getItem(0):getPosition() }",
    ),
    [1, true, { x: 65535, y: 65, z: 0 }],
  );
  host.lua("g_game.close(g_game.getContainer(1))");
  host.lua(`g_game.open(${BAG}:getItem(1), ${BAG})`);
  host.lua(`g_game.openParent(${BAG})`);
  assert.deepEqual(host.heard(), [
    "onOpen bag nil",
    "onClose bag",
    "onOpen bag backpack",
    "onClose backpack",
    "onOpen backpack bag",
    "onClose bag",
  ]);
});

Deno.test("a move fills a stack first, and the rest goes to the front", () => {
  using host = playing(PACKED);
  host.lua(`watch(Container, 'onAddItem', 'onUpdateItem')
    g_game.move(g_map.getTile(at(101, 100)):getTopMoveThing(), ${BAG}:getSlotPosition(3), 25)`);
  assert.deepEqual(host.heard(), [
    "onUpdateItem backpack 0 3031x100 3031x90",
    "onAddItem backpack 0 3031x15",
  ]);
  assert.deepEqual(host.game.get({ x: 101, y: 100 }).items.at(-1), gold(5));
});

Deno.test("a move to a worn slot swaps, and one onto a bag goes into it until it is full", () => {
  using host = playing(PACKED);
  host.lua(`watch(LocalPlayer, 'onInventoryChange') watch(g_game, 'onTextMessage')
    g_game.move(${BAG}:getItem(2), { x = 65535, y = 9, z = 0 }, 1)`);
  host.lua(`g_game.move(${BAG}:getItem(0), ${BAG}:getSlotPosition(2), 1)`);
  host.lua(`g_game.move(${BAG}:getItem(0), ${BAG}:getSlotPosition(1), 90)`);
  host.lua(`g_game.move(me():getInventoryItem(3), ${BAG}:getSlotPosition(5), 1)`);
  assert.deepEqual(host.heard(), [
    "onInventoryChange Mira 9 3048x1 3052x1",
    "onTextMessage 19 You cannot put more objects in this container.",
    "onTextMessage 19 Sorry, not possible.",
  ]);
  assert.deepEqual(contentsOf(host), [gold(90), {
    item: 2853,
    items: [{ item: 3052, count: 1 }, { item: 266, count: 1 }],
  }]);
});

Deno.test("a test gives and takes items, in closed bags too", () => {
  using host = playing(PACKED);
  host.game.add(gold(15));
  assert.deepEqual([host.game.take(3031, 106), host.game.take(3031, 103), host.game.take(266)], [
    false,
    true,
    true,
  ]);
  assert.deepEqual(contentsOf(host).slice(0, 2), [gold(2), { item: 2853, items: [] }]);
});

Deno.test("no series of moves makes or loses an item", () => {
  const place = fc.oneof(
    fc.record({
      x: fc.constant(65535),
      y: fc.constantFrom(3, 9, 10, 64, 65),
      z: fc.constantFrom(0, 1, 2, 3, 254),
    }),
    fc.record({ x: fc.constantFrom(100, 101), y: fc.constant(100), z: fc.constant(7) }),
  );
  const tally = (items, totals = {}) => {
    for (const { item, count = 1, items: inner = [] } of items) {
      totals[item] = (totals[item] ?? 0) + count;
      tally(inner, totals);
    }
    return totals;
  };
  fc.assert(
    fc.property(
      fc.array(fc.tuple(place, place, fc.integer({ min: 1, max: 100 })), { minLength: 20 }),
      (moves) => {
        using host = playing(PACKED);
        const all = () =>
          tally([
            ...Object.values(host.game.get("LocalPlayer").inventory),
            ...[100, 101].flatMap((x) => host.game.get({ x, y: 100 }).items),
          ]);
        const before = all();
        host.lua(`g_game.open(${BAG}:getItem(1))`);
        for (const [from, { x, y, z }, count] of moves) {
          const carried = from.y < 64
            ? `me():getInventoryItem(${from.y})`
            : `g_game.getContainer(${from.y - 64}):getItem(${from.z})`;
          const thing = from.x === 65535
            ? carried
            : `g_map.getTile(at(${from.x}, 100)):getTopUseThing()`;
          host.lua(`g_game.move(${thing}, { x = ${x}, y = ${y}, z = ${z} }, ${count})`);
        }
        assert.deepEqual(all(), before);
      },
    ),
    { seed: 1, numRuns: 25 },
  );
});

Deno.test("a UIItem that shows a real item does not change it", () => {
  using host = playing(PACKED);
  assert.deepEqual(
    host.lua(`local slot = UIItem.create()
      slot:setItem(${BAG}:getItem(0))
      local same = slot:getItem() == ${BAG}:getItem(0)
      slot:setItemCount(3)
      local shown = slot:getItemCount()
      slot:destroy()
      return { same, shown, ${BAG}:getItem(0):getCount() }`),
    [true, 3, 90],
  );
});

Deno.test("a UIMap turns a point into a place, around the player", () => {
  using host = playing();
  assert.deepEqual(
    host.lua(`local map = UIMap.create()
      map:setRect({ x = 0, y = 0, width = 170, height = 110 })
      local seen = { map:getPosition({ x = 85, y = 55 }), map:getTile({ x = 10, y = 0 }):getPosition(), map:getPosition({ x = 9, y = 0 }) == nil }
      map:destroy()
      return seen`),
    [{ x: 100, y: 100, z: 7 }, { x: 93, y: 95, z: 7 }, true],
  );
});

Deno.test("a bag that is open at the login opens after what onGameStart has queued", () => {
  using host = playing();
  host.logout();
  host.game.scene(PACKED);
  host.lua(`function g_game.onGameStart() addEvent(function() watch(Container, 'onOpen') end) end`);
  host.login("Mira");
  assert.match(host.heard().join(), /^onOpen backpack/);
});

Deno.test("containers hold only so much between them, and what is taken out makes room", () => {
  const world = new World(undefined, { onChange() {}, onSignal() {} });
  let bag = world.newItem(2854);
  const fill = () => {
    for (let count = 0; count < 1_000_000; count++) {
      if (count % 101 === 0) bag = world.newItem(2854);
      world.bags.insert(bag, world.newItem(266));
    }
  };
  assert.throws(fill, /all containers together hold 200000 items/);
  world.remove(bag.contents[0]);
  world.bags.insert(bag, world.newItem(268));
  assert.equal(bag.contents[0].id, 268);
});
