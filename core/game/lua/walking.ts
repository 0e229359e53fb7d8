/** The walking functions of `g_game` and of `LocalPlayer`. */
import type { LocalPlayer } from "../world/local_player.ts";
import { isDiagonal, isDirection } from "../world/position.ts";
import type { Args } from "./args.ts";
import { behavioursOf, type GameContext } from "./context.ts";

const USUAL_LOCK_MS = 250;

function step({ double: { world } }: GameContext, args: Args): boolean {
  const direction = args.integer(0);
  if (!world.canAct || !isDirection(direction)) return false;
  world.fighting.follow(undefined);
  world.walking.walk([direction]);
  return true;
}

/** edubart's engine paces the steps itself. In the others, the client's modules do. */
function walk(context: GameContext, args: Args): boolean {
  const { family, world: { walking, events } } = context.double;
  if (family === "edubart" && walking.isOnPath) {
    walking.stop();
    return false;
  }
  const isTooSoon = !walking.canWalk() && args.integer(0) === walking.lastDirection;
  if ((family === "edubart" && isTooSoon) || !step(context, args)) return false;
  events.emit("g_game", "onWalk", args.integer(0), args.boolean(1));
  return true;
}

export const WALKING = [
  behavioursOf("g_game", {
    walk,
    dashWalk: walk,
    forceWalk: step,
    autoWalk({ double: { world } }, args) {
      const directions = args.table(0)?.items().map(Number) ?? [];
      if (!world.canAct || directions.length === 0) return;
      world.fighting.follow(undefined);
      world.walking.walkPath(directions);
    },
    turn({ double: { world } }, args) {
      const direction = args.integer(0);
      if (!isDirection(direction) || isDiagonal(direction)) return;
      world.answer(() => world.player.change({ direction }));
    },
    stop({ double: { world } }) {
      world.fighting.follow(undefined);
      world.walking.stop();
    },
    getLastWalkDir: ({ double }) => double.world.walking.lastDirection,
  }),
  behavioursOf<LocalPlayer>("LocalPlayer", {
    autoWalk(_, args, { double: { world } }) {
      const destination = args.position(0);
      return world.canAct && destination !== undefined && world.walking.walkTo(destination);
    },
    stopAutoWalk(_, __, { double }) {
      double.world.walking.destination = undefined;
    },
    isAutoWalking: (_, __, { double }) => double.world.walking.destination !== undefined,
    isServerWalking: (_, __, { double }) => double.world.walking.isOnPath,
    // Whether to ignore the lock comes first in one family, and after a direction in another.
    canWalk: (_, args, { double }) =>
      double.world.walking.canWalk(args.value(0) === true || args.boolean(1)),
    preWalk: (_, args, { double }) => double.world.walking.preWalk(args.integer(0)),
    isPreWalking: (_, __, { double }) => double.world.walking.placeAhead !== undefined,
    isWalkLocked: (_, __, { double }) => double.world.walking.isLocked,
    lockWalk(_, args, { double: { world: { walking } }, clock }) {
      walking.lockEnd = Math.max(walking.lockEnd, clock.now + args.integer(0, USUAL_LOCK_MS));
    },
    unlockWalk(_, __, { double }) {
      double.world.walking.lockEnd = 0;
    },
  }),
];

/** The server says so when it refuses one of these. */
export const WALK_REQUESTS = ["walk", "dashWalk", "forceWalk", "autoWalk"];
