/** The older style of script, which defines its callback as a global function. */
import { fileErrorAt, ProblemError } from "../../base/problems/errors.ts";
import type { Place, Problem } from "../../base/problems/problem.ts";
import type { Owner } from "../../loader/owner.ts";
import type { LuaTable } from "../../lua/table.ts";
import { isFunction, type LuaValue } from "../../lua/values.ts";
import type { XmlEvent } from "./event_xml.ts";
import type { Events } from "./events.ts";
import { CALLBACKS, type ScriptEvent } from "./script_event.ts";

/** These cannot do without their line of XML. */
const XML_LINES: Readonly<Record<string, string>> = {
  onSay: '<talkaction words="!word"',
  onUse: '<action itemid="ID"',
  onThink: '<globalevent name="NAME" interval="1000"',
  onTime: '<globalevent name="NAME" time="09:30"',
};
const NAMES = [...new Set(Object.values(CALLBACKS).flat())];

/** Takes the function that a line of XML is about out of the globals, as a server does. */
export function addNamed(events: Events, globals: LuaTable, event: XmlEvent, owner: Owner): void {
  const { callback, script, place } = event;
  const run = globals.get(callback);
  try {
    if (!isFunction(run)) throw new ProblemError(`${script} defines no ${callback}`);
    globals.set(callback, undefined);
    events.add({ ...event, run }, owner);
  } catch (error) {
    throw fileErrorAt(place, error);
  }
}

export function looseFunctions(globals: LuaTable): LuaValue[] {
  return NAMES.map((name) => globals.get(name));
}

/** @param before The `looseFunctions` from before the script ran. */
export function adoptLoose(
  globals: LuaTable,
  before: readonly LuaValue[],
  place: Place,
  warn: (problem: Problem) => void,
): ScriptEvent[] {
  return NAMES.flatMap((callback, index): ScriptEvent[] => {
    const run = globals.get(callback);
    if (!isFunction(run) || run === before[index]) return [];
    if (!(callback in XML_LINES)) {
      const kind = CALLBACKS.CreatureEvent.includes(callback) ? "CreatureEvent" : "GlobalEvent";
      return [{ kind, callback, run, place }];
    }
    const line = `${XML_LINES[callback]} script="${place.file.split("/").at(-1)}" />`;
    warn({
      place,
      cause: `nothing calls its ${callback}`,
      advice: `name an XML file with the line ${line} too`,
    });
    return [];
  });
}
