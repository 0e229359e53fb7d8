/** The engine's global functions that need no game. */
import { addressOf, addressText, subnetOf } from "../net/addresses.ts";
import { outfitColor } from "../world/outfit.ts";
import { angleBetween, directionBetween, type Position } from "../world/position.ts";
import type { Args } from "./args.ts";
import { behavioursOf } from "./context.ts";

/** What the engine makes of nil. */
const NOWHERE: Position = { x: 65535, y: 65535, z: 255 };

function ends(args: Args): [Position, Position] {
  return [args.position(0) ?? NOWHERE, args.position(1) ?? NOWHERE];
}

export const PURE = [
  behavioursOf("_G", {
    iptostring: (_, args) => addressText(args.integer(0)),
    stringtoip: (_, args) => addressOf(args.text(0)),
    listSubnetAddresses({ vm }, args) {
      const addresses = subnetOf(args.integer(0), args.integer(1));
      vm.meter.spend(addresses.length);
      return addresses;
    },
    getOutfitColor: (_, args) => outfitColor(args.integer(0)),
    getAngleFromPos: (_, args) => angleBetween(...ends(args)),
    getDirectionFromPos: (_, args) => directionBetween(...ends(args)),
  }),
];
