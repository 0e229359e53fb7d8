/** The functions of `g_game` for targets, fight modes, talk and outfits. */
import { Creature } from "../world/creature.ts";
import { isAloud, MESSAGE_MODES } from "../world/speech.ts";
import type { World } from "../world/world.ts";
import { type Behaviour, behavioursOf, type GameContext } from "./context.ts";
import { outfitIn } from "./creatures.ts";

/** To name the present target again is to cancel it. */
function targets(
  verb: "attack" | "follow",
  present: "attacked" | "followed",
): Behaviour<GameContext> {
  return ({ double: { world } }, args) => {
    const creature = args.object(0, Creature);
    if (!world.canAct || creature === world.player) return;
    world.walking.destination = undefined;
    world.fighting[verb](creature === world.fighting[present] ? undefined : creature);
  };
}

/** The server repeats what is said aloud and in channels. */
function echo(world: World, mode: number, channel: number, text: string): void {
  const { player } = world;
  const echoes = world.echoes ?? world.events.family !== undefined;
  if (!echoes || text === "" || (!isAloud(mode) && mode !== MESSAGE_MODES.channel)) return;
  world.answer(() =>
    world.talk({
      name: player.values.name,
      level: player.stats.level,
      mode,
      text,
      channel,
      position: isAloud(mode) ? player.position : undefined,
    })
  );
}

export const REQUESTS = [
  behavioursOf("g_game", {
    attack: targets("attack", "attacked"),
    follow: targets("follow", "followed"),
    cancelAttack: ({ double }) => double.world.fighting.attack(undefined),
    cancelFollow: ({ double }) => double.world.fighting.follow(undefined),
    cancelAttackAndFollow({ double: { world } }) {
      world.fighting.follow(undefined);
      world.fighting.attack(undefined);
      world.walking.stop();
      world.events.emit("g_game", "onCancelAttackAndFollow");
    },
    getAttackingCreature: ({ double }) => double.world.fighting.attacked,
    getFollowingCreature: ({ double }) => double.world.fighting.followed,
    isAttacking: ({ double }) => double.world.fighting.attacked?.isOnMap ?? false,
    isFollowing: ({ double }) => double.world.fighting.followed?.isOnMap ?? false,

    getFightMode: ({ double }) => double.world.fighting.modes.fightMode,
    getChaseMode: ({ double }) => double.world.fighting.modes.chaseMode,
    getPVPMode: ({ double }) => double.world.fighting.modes.pvpMode,
    isSafeFight: ({ double }) => double.world.fighting.modes.safeFight,
    setFightMode: ({ double }, args) =>
      double.world.fighting.changeModes({ fightMode: args.integer(0) }),
    setChaseMode: ({ double }, args) =>
      double.world.fighting.changeModes({ chaseMode: args.integer(0) }),
    setPVPMode: ({ double }, args) =>
      double.world.fighting.changeModes({ pvpMode: args.integer(0) }),
    setSafeFight: ({ double }, args) =>
      double.world.fighting.changeModes({ safeFight: args.boolean(0) }),

    talk: ({ double }, args) => echo(double.world, MESSAGE_MODES.say, 0, args.text(0)),
    talkChannel: ({ double }, args) =>
      echo(double.world, args.integer(0), args.integer(1), args.text(2)),
    changeOutfit(context, args) {
      const { world } = context.double;
      const outfit = outfitIn(args, context);
      world.answer(() => world.player.change({ outfit }));
    },

    isDead: ({ double }) => double.world.player.isDead,
    canPerformGameAction: ({ double }) => double.world.canAct,
    isTileThingLuaCallbackEnabled: ({ double }) => double.world.map.announcesThings,
    enableTileThingLuaCallback({ double }, args) {
      double.world.map.announcesThings = args.boolean(0);
    },
  }),
];
