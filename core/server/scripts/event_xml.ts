/** `creaturescripts.xml`, `globalevents.xml`, `talkactions.xml` and `actions.xml`. */
import { XmlElement } from "@rgrove/parse-xml";
import { type Place, type Problem, unknownName } from "../../base/problems/problem.ts";
import { parseXmlFile } from "../../base/xml/parse.ts";
import { MAX_ITEM_ID } from "../../game/world/item_types.ts";
import { CALLBACKS, type EventSettings } from "./script_event.ts";

export const EVENT_XML = /(?:creature(?:script|event)s?|globalevents?|actions?)\.xml$/i;

/** `login` for `onLogin`. */
const TYPES = [...CALLBACKS.CreatureEvent, ...CALLBACKS.GlobalEvent].map((name) =>
  name.slice("on".length).toLowerCase()
);

export interface XmlEvent extends EventSettings {
  readonly script: string;
  readonly place: Place;
}

type Attributes = Readonly<Record<string, string | undefined>>;

interface UnknownType {
  readonly unknownType: string;
}

/** As in `2160`, `2148;2152` or `100-110`. */
function idsIn(list = "", from?: string, to?: string): number[] {
  const ranges = list.split(";");
  if (from !== undefined && to !== undefined) ranges.push(`${from}-${to}`);
  return ranges.flatMap((range) => {
    const [first, last = first] = range.split("-").map((text) => Number.parseInt(text));
    const length = Math.min(last, MAX_ITEM_ID) - first + 1;
    return Array.from({ length }, (_, index) => first + index);
  });
}

function callbackFor(kind: "CreatureEvent" | "GlobalEvent", type: string): string | undefined {
  return CALLBACKS[kind].find((name) => name.toLowerCase() === `on${type.toLowerCase()}`);
}

function globalType({ time, type, interval }: Attributes): string {
  if (time !== undefined) return "time";
  return type?.replace(/^start$/i, "startup") ?? (interval === undefined ? "" : "think");
}

/** TFS 0.3 and 0.4 name a script as `event="script" value="a.lua"`. */
function isLegacy({ script, value }: Attributes): boolean {
  return script === undefined && value !== undefined;
}

/** Undefined for a tag that is no event. */
function settingsOf(tag: string, given: Attributes): EventSettings | UnknownType | undefined {
  const { name, time } = given;
  const separator = given.separator ?? (isLegacy(given) ? " " : undefined);
  switch (tag) {
    case "event": {
      const { type = "" } = given;
      const callback = callbackFor("CreatureEvent", type);
      return callback ? { kind: "CreatureEvent", callback, name } : { unknownType: type };
    }
    case "globalevent": {
      const type = globalType(given);
      const callback = callbackFor("GlobalEvent", type);
      if (!callback) return { unknownType: type };
      const interval = Number(given.interval) || undefined;
      return { kind: "GlobalEvent", callback, name, time, interval };
    }
    case "talkaction":
      return { kind: "TalkAction", callback: "onSay", words: given.words?.split(";"), separator };
    case "action":
      return {
        kind: "Action",
        callback: "onUse",
        itemIds: idsIn(given.itemid, given.fromid, given.toid),
        actionIds: idsIn(given.actionid, given.fromaid, given.toaid),
      };
  }
}

/** Mods ship whole files, and also only the lines to add, so there need not be one root. */
function parseElements(source: string, file: string): XmlElement[] {
  const tops = elementsIn(parseXmlFile(source, file));
  return tops.flatMap((top) => [top, ...elementsIn(top)]);
}

function elementsIn({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => child instanceof XmlElement);
}

function attributesOf({ attributes }: XmlElement): Attributes {
  return Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [name.toLowerCase(), value]),
  );
}

function eventOf(
  element: XmlElement,
  place: Place,
  warn: (problem: Problem) => void,
): XmlEvent | undefined {
  const given = attributesOf(element);
  const settings = settingsOf(element.name.toLowerCase(), given);
  if (!settings) return undefined;
  if ("unknownType" in settings) {
    warn(unknownName(place, "type", settings.unknownType, TYPES));
    return undefined;
  }
  const script = given.script ?? given.value;
  if (script !== undefined) return { ...settings, script, place, isLegacy: isLegacy(given) };
  if (given.function === undefined) warn({ place, cause: `this <${element.name}> has no script` });
}

/** Throws a `FileError` for what is not XML. */
export function readEventXml(
  text: string,
  file: string,
  warn: (problem: Problem) => void,
): XmlEvent[] {
  // The servers' parser allows "--" in comments, and a bare "&".
  const lenient = text.replace(/\r\n?/g, "\n")
    .replace(/<!--.*?-->|<\?xml.*?\?>/gs, (skipped) => skipped.replace(/[^\n]/g, ""))
    .replace(/&(?!#?\w+;)/g, "&amp;");
  const source = `<file>${lenient}</file>`;
  let line = 1;
  let counted = 0;
  return parseElements(source, file).flatMap((element) => {
    line += source.slice(counted, element.start).split("\n").length - 1;
    counted = element.start;
    return eventOf(element, { file, line }, warn) ?? [];
  });
}
