/** A path search and a list of spectators should cost no more than their input grows. */
import { servicesFor } from "../core/host/options.ts";
import { assemble } from "../core/host/parts.ts";
import { type Batch, race, type Row, verify } from "./measure.ts";

/** Runs Lua that gives a count, in a world with that scene. */
function batchOf(scene: unknown, lua: string, expected: number): Batch {
  const { vm, game, double } = assemble(servicesFor({ clock: "virtual" }), {});
  double.director.scene(scene);
  game.login("Bench");
  const run = vm.compile(lua, "=bench");
  return () => {
    const [count] = vm.call(run);
    verify(count === expected, `${lua} gave ${count}, not ${expected}`);
    return 1;
  };
}

/** Walls with a gap at alternate ends, so that the only way leads through every open tile. */
function maze(side: number): Batch {
  const wall = "#".repeat(side - 1);
  const rows = Array.from(
    { length: side },
    (_, y) => [".".repeat(side), `${wall}.`, ".".repeat(side), `.${wall}`][y % 4],
  );
  const corridors = side / 2;
  const goalX = corridors % 2 === 0 ? 0 : side - 1;
  return batchOf(
    { map: rows, origin: { x: 100, y: 100 } },
    `return #g_map.findPath({ x = 100, y = 100, z = 7 }, { x = ${100 + goalX}, y = ${
      98 + side
    }, z = 7 }, 50000, 0)`,
    corridors * (side + 1) - 2,
  );
}

function crowd(size: number): Batch {
  const things = Array.from(
    { length: size - 1 },
    (_, i) => ({ monster: "Rat", position: { x: 101 + i * 7 % 40, y: 101 + Math.floor(i / 40) } }),
  );
  return batchOf(
    { things },
    "return #g_map.getSpectatorsInRange({ x = 100, y = 100, z = 7 }, false, 50, 50)",
    size,
  );
}

export function world(): Row[] {
  const times = race({ large: maze(100), small: maze(32), many: crowd(1000), few: crowd(100) });
  return [
    {
      work: "A path through a maze of 100×100",
      ours: times.large,
      baseline: times.small,
      baselineName: "32×32",
      unit: "µs",
      target: 11,
    },
    {
      work: "Spectators among 1,000 creatures",
      ours: times.many,
      baseline: times.few,
      baselineName: "100 creatures",
      unit: "µs",
      target: 11,
    },
  ];
}
