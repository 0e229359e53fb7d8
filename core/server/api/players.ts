import { bytesOf, textOf } from "../../base/text/bytes.ts";
import type { PlayerStats } from "../../game/world/local_player.ts";
import type { Member, TableDeclaration } from "../../lua/bridge/declare.ts";
import { formatNumber } from "../../lua/numbers.ts";
import type { LuaValue } from "../../lua/values.ts";
import { upTo } from "../double/amounts.ts";
import { clientsMode } from "../double/message_modes.ts";
import { experienceOf, setExperience, setVocation } from "../double/progress.ts";
import { checkOpcode } from "../lua/opcodes.ts";
import { Player } from "../player.ts";
import { fn, membersOf, type ServerContext } from "./context.ts";

const { method } = membersOf<Player>();

const SKILL_LEVEL = 8;
const FIRST_SPECIAL_SKILL = 7;
const MAX_SOUL = 200;
const MAX_STAMINA = 2520;
/** A server counts weight in hundredths of what a client shows. */
const WEIGHT_UNITS = 100;

function stat(name: string, field: keyof PlayerStats, units = 1): Member<ServerContext> {
  return method(
    `${name}(): integer`,
    `The world's \`${field}\`.`,
    (_, { world }) => Number(world.player.stats[field]) * units,
  );
}

function change({ world }: Player, changes: Partial<PlayerStats>): boolean {
  world.player.change({}, changes);
  return true;
}

function addExperience({ events }: ServerContext, player: Player, amount: number): boolean {
  const body = player.world.player;
  const before = body.stats.level;
  setExperience(body, experienceOf(body) + amount);
  const { level } = body.stats;
  if (level > before) events.fire(player, "onAdvance", [SKILL_LEVEL, before, level]);
  return true;
}

function setSkill({ events }: ServerContext, player: Player, skill: number, base: number): boolean {
  const before = player.world.player.skill(skill);
  player.world.player.changeSkill(skill, { base, level: before.level + base - before.base });
  if (base > before.base) events.fire(player, "onAdvance", [skill, before.base, base]);
  return true;
}

/** A server takes any value for a text, and nil for an empty one. */
function textFrom(value: LuaValue): string {
  if (typeof value === "number") return formatNumber(value);
  return typeof value === "string" ? textOf(value) : "";
}

export const PLAYER: TableDeclaration<ServerContext> = {
  name: "Player",
  doc: "A connected host. Its stats are those of the world.",
  base: "Creature",
  matches: (value) => value instanceof Player,
  members: [
    fn("getAll(): Player[]", "Every connected host.", ({ realm }) => [...realm.hosts]),
    method(
      "sendExtendedOpcode(opcode: integer, buffer: string): boolean",
      "Sends bytes to it.",
      ({ remote }, { peer }, opcode, text) => {
        remote.send({ type: "opcode", opcode: checkOpcode(opcode), data: bytesOf(text) }, peer);
        return true;
      },
    ),
    method(
      "sendTextMessage(type: integer, text: any): boolean",
      "The client gets `onTextMessage`.",
      (_, { world }, type, text) => {
        world.answer(() => world.message(clientsMode(type), textFrom(text)));
        return true;
      },
    ),
    method(
      "sendChannelMessage(author: any, text: string, type: integer, channel: integer): boolean",
      "The client gets `onTalk`.",
      (_, { world }, author, text, type, channel) => {
        const speech = { name: textFrom(author), level: 0, text, channel, position: undefined };
        world.answer(() => world.talk({ ...speech, mode: clientsMode(type) }));
        return true;
      },
    ),
    stat("getLevel", "level"),
    stat("getLevelPercent", "levelPercent"),
    stat("getMana", "mana"),
    stat("getMaxMana", "maxMana"),
    stat("getBaseMaxMana", "maxMana"),
    stat("getBaseMaxHealth", "maxHealth"),
    stat("getMagicLevel", "magicLevel"),
    stat("getMagicLevelPercent", "magicLevelPercent"),
    stat("getBaseMagicLevel", "baseMagicLevel"),
    stat("getSoul", "soul"),
    stat("getStamina", "stamina"),
    stat("getCapacity", "totalCapacity", WEIGHT_UNITS),
    stat("getFreeCapacity", "freeCapacity", WEIGHT_UNITS),
    method("getExperience(): integer", "In all.", (_, { world }) => experienceOf(world.player)),
    method("addExperience(amount: number): boolean", "It may gain levels.", addExperience),
    method(
      "removeExperience(amount: number): boolean",
      "It may lose levels.",
      (context, player, amount) => addExperience(context, player, -amount),
    ),
    method("addMana(change: number): boolean", "Within its most.", (_, player, more) => {
      const { mana, maxMana } = player.world.player.stats;
      return change(player, { mana: upTo(maxMana, mana + more) });
    }),
    method(
      "setMaxMana(most: integer): boolean",
      "Sets it.",
      (_, player, maxMana) =>
        change(player, { maxMana, mana: upTo(maxMana, player.world.player.stats.mana) }),
    ),
    method(
      "addSoul(change: number): boolean",
      "Up to 200.",
      (_, player, more) =>
        change(player, { soul: upTo(MAX_SOUL, player.world.player.stats.soul + more) }),
    ),
    method(
      "setStamina(minutes: number): boolean",
      "Up to 42 hours.",
      (_, player, minutes) => change(player, { stamina: upTo(MAX_STAMINA, minutes) }),
    ),
    method("setCapacity(capacity: number): boolean", "In hundredths.", (_, player, capacity) => {
      const { freeCapacity, totalCapacity } = player.world.player.stats;
      const more = capacity / WEIGHT_UNITS - totalCapacity;
      return change(player, {
        totalCapacity: totalCapacity + more,
        freeCapacity: Math.max(freeCapacity + more, 0),
      });
    }),
    method(
      "setMagicLevel(level: integer): boolean",
      "Sets it.",
      (_, player, level) => change(player, { magicLevel: level, baseMagicLevel: level }),
    ),
    method(
      "getSkillLevel(skill: integer): integer",
      "Without bonuses.",
      (_, { world }, skill) => world.player.skill(skill).base,
    ),
    method(
      "getEffectiveSkillLevel(skill: integer): integer",
      "With them.",
      (_, { world }, skill) => world.player.skill(skill).level,
    ),
    method(
      "getSkillPercent(skill: integer): integer",
      "Of the way to the next.",
      (_, { world }, skill) => world.player.skill(skill).percent,
    ),
    method(
      "getSpecialSkill(skill: integer): integer",
      "By a `SPECIALSKILL_`: the world's skills that follow fishing.",
      (_, { world }, skill) => world.player.skill(FIRST_SPECIAL_SKILL + skill).level,
    ),
    method("setSkillLevel(skill: integer, level: integer): boolean", "Sets it.", setSkill),
    method(
      "getFightMode(): integer",
      "As the client has set it.",
      (_, { world }) => world.fighting.modes.fightMode,
    ),
    method(
      "hasChaseMode(): boolean",
      "As the client has set it.",
      (_, { world }) => world.fighting.modes.chaseMode !== 0,
    ),
    method(
      "hasSecureMode(): boolean",
      "As the client has set it.",
      (_, { world }) => world.fighting.modes.safeFight,
    ),
    method(
      "setVocation(vocation: any): boolean",
      "By id, name or object.",
      (context, player, given) => {
        const { vm, bridge } = context;
        const [vocation] = vm.callInline(bridge.tableAt("Vocation"), [given]);
        return vocation !== undefined && setVocation(player, Number(vm.index(vocation, "id")));
      },
    ),
  ],
};
