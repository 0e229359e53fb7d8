import type { Creature } from "../game/world/creature.ts";
import type { LocalPlayer } from "../game/world/local_player.ts";
import type { World } from "../game/world/world.ts";
import type { Character } from "./double/character.ts";
import type { Peer } from "./protocol.ts";

/** A connected host, or another player on its map, as a server's scripts see it. */
export class Player {
  name = "";
  isLoggedIn = false;
  /** In seconds since 1970. */
  loginTime = 0;
  /** The `serverOnly` actions whose press the server has accepted, and that await a release. */
  readonly pressed = new Set<string>();

  /**
   * @param world Has its stats and its bags.
   * @param body What stands for it on the map.
   */
  constructor(
    readonly peer: Peer,
    readonly world: World,
    public character: Character,
    readonly body: Creature = world.player,
  ) {}
}

/** What a server's scripts call a creature. */
export type Being = Creature | Player;

export function bodyOf(being: Being): Creature {
  return being instanceof Player ? being.body : being;
}

/** Whether it is a connected host, and not one of the others on the map. */
export function isHost(being: Being): being is Player & { readonly body: LocalPlayer } {
  return being instanceof Player && being.body.isLocal;
}
