import { capitalised } from "../../base/text/case.ts";
import { STATES } from "../../game/world/local_player.ts";
import { named, numbered } from "../../lua/bridge/constants.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";

/** Each word gets its place among them, from `first`. */
function counted(pattern: string, words: string, first = 0): Record<string, number> {
  const names = numbered(words.split(" "));
  return named(pattern, names.map(([name, index]) => [name, index + first]));
}

const DIRECTIONS = counted("*", "North East South West NorthEast SouthEast SouthWest NorthWest");

export const GAME_CONSTANTS: TableDeclaration<unknown> = {
  name: "_G",
  doc: "The constants that a client's `gamelib` would define.",
  isPrelude: true,
  members: [],
  constants: {
    ...DIRECTIONS,
    Directions: DIRECTIONS,
    ...counted("InventorySlot*", "Other Head Neck Back Body Right Left Leg Feet Finger Ammo Purse"),
    InventorySlotFirst: 1,
    InventorySlotLast: 10,
    ...counted("Skull*", "None Yellow Green White Red Black Orange"),
    ...counted(
      "Shield*",
      "None WhiteYellow WhiteBlue Blue Yellow BlueSharedExp YellowSharedExp BlueNoSharedExpBlink " +
        "YellowNoSharedExpBlink BlueNoSharedExp YellowNoSharedExp Gray",
    ),
    ...counted("CreatureType*", "Player Monster Npc SummonOwn SummonOther Hidden"),
    ...counted("ThingCategory*", "Item Creature Effect Missile"),
    ...counted("Emblem*", "None Green Red Blue Member Other"),
    ...counted("Fight*", "Offensive Balanced Defensive", 1),
    ...counted("*", "DontChase ChaseOpponent"),
    ...counted("PVP*", "WhiteDove WhiteHand YellowHand RedFist"),
    GameExtendedOpcode: 80,
    Skill: counted(
      "*",
      "Fist Club Sword Axe Distance Shielding Fishing CriticalChance CriticalDamage " +
        "LifeLeechChance LifeLeechAmount ManaLeechChance ManaLeechAmount",
    ),
    PlayerStates: {
      None: 0,
      ...Object.fromEntries(STATES.map((name, bit) => [capitalised(name), 1 << bit])),
    },
    MessageModes: counted(
      "*",
      "None Say Whisper Yell PrivateFrom PrivateTo ChannelManagement Channel ChannelHighlight " +
        "Spell NpcFrom NpcTo GamemasterBroadcast GamemasterChannel GamemasterPrivateFrom " +
        "GamemasterPrivateTo Login Warning Game Failure Look DamageDealed DamageReceived Heal " +
        "Exp DamageOthers HealOthers ExpOthers Status Loot TradeNpc Guild PartyManagement Party " +
        "BarkLow BarkLoud Report HotkeyUse TutorialHint Thankyou Market Mana BeyondLast " +
        "MonsterYell MonsterSay Red Blue RVRChannel RVRAnswer RVRContinue GameHighlight " +
        "NpcFromStartBlock",
    ),
    TextColors: {
      red: "#f55e5e",
      orange: "#f36500",
      yellow: "#ffff00",
      green: "#00eb00",
      lightblue: "#5ff7f7",
      blue: "#9f9dfd",
      white: "#ffffff",
    },
  },
};
