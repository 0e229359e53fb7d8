/** Lets a server in the host hear what the player says, uses and answers. */
import { textOf } from "../base/text/bytes.ts";
import type { GameDouble } from "../game/double/game_double.ts";
import { MESSAGE_MODES } from "../game/world/speech.ts";
import { Item, Thing } from "../game/world/things.ts";
import { LuaUserdata, type LuaValue } from "../lua/values.ts";
import type { ServerContext } from "./api/context.ts";
import type { Player } from "./player.ts";
import { hearLine, hearUse } from "./requests.ts";
import type { EventKind } from "./scripts/script_event.ts";

function thingIn(value: LuaValue): Thing | undefined {
  return value instanceof LuaUserdata && value.payload instanceof Thing ? value.payload : undefined;
}

/** @param soon Runs work in its turn among the messages that are under way. */
export function overhearRequests(
  double: GameDouble,
  context: ServerContext,
  player: Player,
  soon: (work: () => void) => void,
): void {
  /** @param hear Returns whether the request's plain outcome is still to follow. */
  const overhear = (name: string, kind: EventKind, hear: (args: LuaValue[]) => boolean) =>
    double.overheard.set(`g_game.${name}`, (args, proceed) => {
      if (!double.world.canAct || context.events.of(kind).length === 0) return proceed();
      soon(() => {
        if (player.isLoggedIn && hear(args)) proceed();
      });
    });
  const line = (text: LuaValue, mode: LuaValue) =>
    hearLine(context, player, textOf(String(text ?? "")), Number(mode));
  const use = ([what, target]: LuaValue[]) => {
    const { bags } = double.world;
    const item = thingIn(what) ?? bags.carried.find(({ id }) => id === what);
    if (!(item instanceof Item) || !bags.exists(item)) return true;
    return hearUse(context, player, item, thingIn(target));
  };

  overhear("talk", "TalkAction", ([text]) => line(text, MESSAGE_MODES.say));
  overhear("talkChannel", "TalkAction", ([mode, , text]) => line(text, mode));
  for (const name of ["use", "useWith", "useInventoryItem", "useInventoryItemWith"]) {
    overhear(name, "Action", use);
  }
  double.overheard.set("g_game.answerModalDialog", (args) => {
    soon(() => context.events.fire(player, "onModalWindow", args.slice(0, 3).map(Number)));
  });
}
