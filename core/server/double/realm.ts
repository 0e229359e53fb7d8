/** Who is in a server's game, and in which world each of them is. */
import type { Clock } from "../../base/clock/clock.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import type { Creature } from "../../game/world/creature.ts";
import type { WorldListener } from "../../game/world/events.ts";
import type { Item } from "../../game/world/things.ts";
import { World } from "../../game/world/world.ts";
import { type Being, isHost, Player } from "../player.ts";
import type { Peer } from "../protocol.ts";
import { describeTfsItems } from "./belongings.ts";
import { Character } from "./character.ts";
import type { ServerState } from "./state.ts";
import { Store } from "./store.ts";
import { UniqueIds } from "./unique_ids.ts";

const NOBODY: Peer = { send() {} };

/** Of a world that its host cannot see, only the text messages get through. */
function listenerFor(peer: Peer): WorldListener {
  return {
    family: undefined,
    onChange() {},
    onSignal(_source, signal, [mode, text]) {
      if (signal !== "onTextMessage") return;
      peer.send({ type: "text", mode: Number(mode), data: bytesOf(String(text)) });
    },
  };
}

export class Realm {
  /** The host's own, or where hosts join from afar, one that none of them sees. */
  readonly world: World;
  readonly uniqueIds = new UniqueIds();
  private readonly bystanders = new Map<Creature, Player>();
  private readonly attributes = new Map<Item, Store>();
  private connections = 0;

  /** @param hosts Those that are connected. */
  constructor(
    private readonly clock: Clock,
    readonly state: ServerState,
    readonly hosts: Set<Player>,
    private readonly shared?: World,
  ) {
    this.world = shared ?? new World(clock, listenerFor(NOBODY));
    describeTfsItems(this.world);
  }

  /** Those that are logged in, and the other players that a test has put on the map. */
  get players(): Player[] {
    const others = [...this.world.map.creatures].filter((one) => one.engineClass === "Player");
    return [
      ...[...this.hosts].filter(({ isLoggedIn }) => isLoggedIn),
      ...others.map((creature) => this.beingOf(creature) as Player),
    ];
  }

  get beings(): Being[] {
    const rest = [...this.world.map.creatures].filter(({ isPlayer }) => !isPlayer);
    return [...this.players, ...rest];
  }

  admit(peer: Peer): Player {
    const world = this.shared ?? new World(this.clock, listenerFor(peer));
    describeTfsItems(world);
    if (!this.shared) world.player.id += this.connections++;
    const player = new Player(peer, world, new Character(0, this.state.budget));
    this.hosts.add(player);
    return player;
  }

  logIn(player: Player, name: string): void {
    player.name = name;
    if (isHost(player)) player.character = this.state.characterLoggedIn(name);
    player.isLoggedIn = true;
    if (player.world === this.shared) return;
    player.world.player.change({ name });
    player.world.enter();
  }

  beingOf(creature: Creature): Being {
    if (creature.isLocal) return [...this.hosts].find(({ body }) => body === creature) ?? creature;
    if (creature.engineClass !== "Player") return creature;
    if (!this.bystanders.has(creature)) {
      const world = new World(this.clock, listenerFor(NOBODY));
      const character = this.state.characterNamed(creature.values.name);
      const player = new Player(NOBODY, world, character, creature);
      this.logIn(player, creature.values.name);
      this.bystanders.set(creature, player);
    }
    return this.bystanders.get(creature)!;
  }

  /** The world on whose map it stands. */
  worldAround(being: Being): World {
    return isHost(being) ? being.world : this.world;
  }

  worldHolding(item: Item): World {
    return this.players.find(({ world }) => world.bags.exists(item))?.world ?? this.world;
  }

  /** What scripts have set on an item, such as its action id. */
  attributesOf(item: Item): Store | undefined {
    return this.attributes.get(item);
  }

  setAttribute(item: Item, key: string, value: unknown): void {
    const store = this.attributes.get(item) ?? new Store(this.state.budget);
    store.set(key, value);
    if (store.keys.length > 0) this.attributes.set(item, store);
    else this.attributes.delete(item);
  }
}
