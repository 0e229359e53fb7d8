import assert from "node:assert/strict";
import * as fc from "fast-check";
import { playing } from "./support.js";

const CAVE = {
  map: `
    #######
    #@.#.r#
    #.$#~.#
    #.....#
    #######`,
  legend: { r: { monster: "Rat", healthPercent: 50 }, $: [3031, { item: 3035, count: 7 }] },
};

Deno.test("a drawing becomes tiles, with things in the engine's order", () => {
  using host = playing(CAVE);
  assert.equal(host.game.picture(), "#######\n#@.#.R#\n#.*#~.#\n#.....#\n#######");
  assert.deepEqual(
    host.lua(`local pile, wall = g_map.getTile(at(101, 101)), g_map.getTile(at(102, 100))
      return { pile:getTopUseThing():getCount(), pile:getThing(2):getId(), pile:getGround():isGround(),
        wall:isWalkable(), wall:getTopMoveThing():isGround(), g_map.getTile(at(104, 100)):isWalkable(),
        g_map.getTile(at(104, 100)):isWalkable(true), g_map.getTile(at(90, 100)) == nil, #g_map.getTiles(7) }`),
    [7, 3031, true, false, true, false, true, true, 35],
  );
});

Deno.test("with no drawing, there is grass as far as the player sees, wherever it is", () => {
  using host = playing({ player: { position: { x: 32369, y: 32241, z: 6 } } });
  assert.deepEqual(host.lua("return { #g_map.getTiles(6), #g_map.getTiles(7) }"), [18 * 14, 0]);
});

Deno.test("a mistake in a scene says where it is, and leaves the world as it was", () => {
  using host = playing(CAVE);
  const before = host.game.picture();
  const mistakes = [
    [{ map: "@.\n.x" }, /row 2, column 2: "x" is not in the legend/],
    [{ map: "@@" }, /the player is drawn twice/],
    [{ map: ".." }, /needs an "origin"/],
    [{ mpa: "@" }, /did you mean "map"/],
    [{ map: "@", player: { health: "low" } }, /"health" must be a number, not "low"/],
    [{ map: "@", things: [{ item: 1, stakable: true }] }, /did you mean "stackable"/],
    [{ map: "@", things: [{ monster: "Rat", position: { x: -1, y: 0 } }] }, /a place on the map/],
    [{ map: "@", player: { inventory: { hat: 1 } } }, /one of head, neck/],
  ];
  for (const [scene, message] of mistakes) assert.throws(() => host.game.scene(scene), message);
  assert.equal(host.game.picture(), before);
});

Deno.test("a drawing may have any line ends, and be a list of rows", () => {
  for (const map of ["\r\n\t #@\r\n\t..\r\n", [" #@", ".."]]) {
    using host = playing({ map });
    assert.equal(host.game.picture(), " #@\n..");
  }
});

Deno.test("spectators come by row and column, within a range, a pattern or the seen floors", () => {
  const monster = (name, x, y, z = 7) => ({ monster: name, position: { x, y, z } });
  using host = playing({
    things: [
      monster("South", 100, 101),
      monster("North", 100, 99),
      monster("Edge", 109, 100),
      monster("Beyond", 91, 100),
      monster("Above", 100, 100, 6),
      monster("Below", 100, 100, 8),
    ],
  });
  const names = (call) =>
    host.lua(
      `local all = {} for i, c in ipairs(g_map.${call}) do all[i] = c:getName() end return all`,
    ).join(" ");
  assert.equal(names("getSpectators(at(100, 100), false)"), "North Mira Edge South");
  assert.equal(names("getSpectators(at(100, 100), true)"), "Above North Mira Edge South");
  assert.equal(
    names("getSpectatorsInRangeEx(at(100, 100), false, 9, 0, 0, 1)"),
    "Beyond Mira South",
  );
  assert.equal(names("getSpectatorsByPattern(at(100, 100), ' 0N0\\n 000\\n 0S0\\n', 2)"), "South");
  assert.throws(() => names("getSpectatorsByPattern(at(100, 100), '11', 0)"), /odd/);
});

Deno.test("a wall blocks sight, and water does not", () => {
  using host = playing(CAVE);
  assert.deepEqual(
    host.lua(
      `return { g_map.isSightClear(at(100, 100), at(104, 100)), g_map.isSightClear(at(103, 100), at(103, 102)),
      g_map.getTile(at(101, 102)):canShoot(2), g_map.getTile(at(101, 102)):canShoot(1) }`,
    ),
    [false, true, true, false],
  );
});

Deno.test("findPath goes around walls, and says why it cannot", () => {
  using host = playing(CAVE);
  const path = (to, limit = 100, flags = 0) =>
    host.lua(
      `local steps, result = g_map.findPath(at(100, 100), ${to}, ${limit}, ${flags}) return { #steps, result }`,
    );
  assert.deepEqual(path("at(104, 101)"), [7, 0]);
  assert.deepEqual(path("at(100, 100)"), [0, 1]);
  assert.deepEqual(path("{ x = 100, y = 100, z = 6 }"), [0, 2]);
  assert.deepEqual(path("at(104, 101)", 3), [0, 3]);
  assert.deepEqual(path("at(103, 100)"), [8, 0]);
  assert.deepEqual([path("at(104, 100)"), path("at(104, 100)", 100, 16)], [[0, 4], [8, 0]]);
});

Deno.test("findEveryPath gives cost, steps, direction and the place before", () => {
  using host = playing({ map: "@.r.", legend: { r: { monster: "Rat" } } });
  const paths = (options) => host.lua(`return g_map.findEveryPath(at(100, 100), 5, ${options})`);
  assert.deepEqual(paths("{}"), {
    "100,100,7": [0, 0, -1, ""],
    "101,100,7": [110, 1, 1, "100,100,7"],
  });
  assert.deepEqual(paths("{ ignoreLastCreature = 1 }")["102,100,7"], [210, 2, 1, "101,100,7"]);
  assert.deepEqual(paths("{ ignoreCreatures = 1, ignoreCost = 1 }")["103,100,7"], [
    3,
    3,
    1,
    "102,100,7",
  ]);
  assert.equal(paths("{ ignoreCreatures = 0 }")["103,100,7"], undefined);
});

Deno.test("the two searches agree on the cost of the best way, in any cave", () => {
  using host = playing();
  const rows = fc.array(
    fc.string({ unit: fc.constantFrom(".", ".", "#"), minLength: 6, maxLength: 6 }),
    { minLength: 6, maxLength: 6 },
  );
  fc.assert(
    fc.property(rows, (cave) => {
      host.game.scene({ map: cave.with(0, `@${cave[0].slice(1)}`) });
      const [direct, every] = host.lua(`local cost = 0
        for _, step in ipairs((g_map.findPath(at(100, 100), at(105, 105), 999, 0))) do cost = cost + (step > 3 and 330 or 110) end
        return { cost, (g_map.findEveryPath(at(100, 100), 99, {})['105,105,7'] or { 0 })[1] }`);
      assert.equal(direct, every);
    }),
    { seed: 1, numRuns: 40 },
  );
});

Deno.test("what a module stores on tiles counts towards the heap limit", () => {
  using host = playing({}, { limits: { heapBytes: 2 ** 23 } });
  assert.throws(
    () =>
      host.lua("for i = 1, 2000 do g_map.createTile(at(i, 1)).hoard = ('x'):rep(50000) .. i end"),
    /too much memory/,
  );
});

Deno.test("texts, missiles and effects tell what they were given, and an effect passes", () => {
  using host = playing();
  host.lua(`g_game.enableTileThingLuaCallback(true)
    function g_map.onStaticText(text, words) print(text:getPosition().x, words) end
    function g_map.onMissle(missile) print(missile:getSource().x, missile:getDestination().x) end
    function Tile.onAddThing(tile, thing) print('effect', thing:isEffect(), #tile:getEffects()) end
    function Tile.onRemoveThing(tile) print('gone', #tile:getEffects()) end
    local text, missile, effect = StaticText.create(), Missile.create(), Effect.create()
    text:addMessage('Zoë', 3, 'HÉ') text:addColoredMessage('Zoë', 3, { 'a', 'red', 'b', 'blue' })
    missile:setPath(at(101, 100), at(104, 100))
    effect:setId(5)
    g_map.addThing(text, at(102, 100), -1)
    g_map.addThing(missile, at(101, 100), -1)
    g_map.addThing(effect, at(100, 100), -1)
    print(me():getTile():getEffect(5) == effect, me():getTile():getThingCount())`);
  host.wait(1000);
  assert.deepEqual(host.heard().join("|").replaceAll("\n", "|").split("|"), [
    "102\tZoë yells:",
    "HÉ",
    "ab",
    "101\t104",
    "effect\ttrue\t1",
    "true\t2",
    "gone\t0",
  ]);
});

Deno.test("what marks a creature or a tile can be taken off again", () => {
  using host = playing();
  host.lua(`local player, tile = me(), me():getTile()
    local function tell() print(player:getText(), player:getTitle(), player:isStaticSquareVisible(), tile:isSelected()) end
    player:setText('a') player:setTitle('b') player:showStaticSquare('red') tile:select() tell()
    player:clearText() player:clearTitle() player:hideStaticSquare() tile:unselect() tell()`);
  assert.deepEqual(host.heard(), ["a\tb\ttrue\ttrue", "\t\tfalse\tfalse"]);
});

Deno.test("a way goes around stairs, unless they are its goal", () => {
  using host = playing({
    map: "@^.\n...",
    legend: { "^": { item: 1948, leadsTo: { x: 101, y: 99, z: 6 } } },
  });
  host.lua(`print(table.concat((g_map.findPath(at(100, 100), at(102, 100), 100, 0))))
    print(g_map.getMinimapColor(at(101, 100)), me():autoWalk(at(101, 100)))`);
  host.wait(1000);
  assert.deepEqual(host.heard(), ["2110", "210\ttrue"]);
  assert.deepEqual(host.game.get("LocalPlayer").position, { x: 101, y: 99, z: 6 });
});
