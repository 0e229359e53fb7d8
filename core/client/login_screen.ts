/** Takes a client through what comes before a game: its login screen and its character list. */
import type { Clock } from "../base/clock/clock.ts";
import type { Character } from "../game/game.ts";
import { WORLD_NAME } from "../game/lua/session.ts";
import type { Callers } from "../loader/callers.ts";
import type { Bridge } from "../lua/bridge/bridge.ts";
import type { LuaVm } from "../lua/vm.ts";
import { findWidget } from "../widgets/find.ts";
import { setVisible } from "../widgets/tree.ts";
import type { Ui } from "../widgets/ui.ts";

/** Nobody logs in at once, and clients finish starting from timers. */
const START_UP_MS = 1000;
/** A protocol that every fork supports, for a login that names none. */
const USUAL_VERSION = 1098;
const TYPED = { host: "localhost", port: 7171, account: "", password: "", authenticatorToken: "" };
/** It covers the screen at a first start. */
const LANGUAGE_WINDOW = "localesWindow";
const FREE_ACCOUNT = { status: 0, subStatus: 0, premDays: 0 };

export interface LoginServices {
  readonly vm: LuaVm;
  readonly bridge: Bridge;
  readonly clock: Clock;
  readonly callers: Callers;
  readonly ui: Ui;
}

/** With the fields of the login protocol, and those that the HTTP login adds. */
function listEntryOf({ name, vocation }: Character) {
  // deno-fmt-ignore
  return {
    name, worldName: WORLD_NAME, worldIp: "127.0.0.1", worldPort: 7172, previewState: 0,
    vocation, level: 1, main: false, hidden: false, dailyreward: 0,
    outfitid: 128, headcolor: 0, torsocolor: 0, legscolor: 0, detailcolor: 0, addonsflags: 0,
  };
}

export function passLoginScreen(
  { vm, bridge, clock, callers, ui }: LoginServices,
  character: Character,
): void {
  if (clock.now < START_UP_MS) clock.advance(START_UP_MS - clock.now);
  const call = (table: string, name: string, ...args: unknown[]) => {
    const callee = vm.index(vm.globals.get(table), name);
    return callee && callers.invoke(callee, args.map((arg) => bridge.toLua(arg)))?.[0];
  };
  const shared = bridge.tableAt("G");
  for (const [key, value] of Object.entries(TYPED)) shared.set(key, shared.get(key) ?? value);
  // To choose a language in it would reload every module.
  const languages = findWidget(ui, LANGUAGE_WINDOW);
  if (languages) setVisible(languages, false);
  call("EnterGame", "hide");
  if (call("g_game", "getClientVersion") === 0) call("g_game", "setClientVersion", USUAL_VERSION);
  if (call("g_game", "getProtocolVersion") === 0) {
    call("g_game", "setProtocolVersion", USUAL_VERSION);
  }
  // A player who logs in again picks from the list that is there.
  if (!shared.get("characters")) {
    call("CharacterList", "create", [listEntryOf(character)], FREE_ACCOUNT);
  }
  call("CharacterList", "hide");
  clock.settle();
}
