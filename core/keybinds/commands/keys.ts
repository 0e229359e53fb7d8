/** `keys …`, at the console and on the command line alike. Each returns the lines to show. */
import { CommandError } from "../../base/problems/errors.ts";
import { summaryOf } from "../../base/problems/problem.ts";
import { readable, readableJson } from "../../base/text/bytes.ts";
import { nearest } from "../../base/text/suggest.ts";
import { alignColumns } from "../../base/text/table.ts";
import {
  type Action,
  CHAT_MODE_NAMES,
  CHAT_MODES,
  CHAT_OFF,
  CHAT_ON,
  type ChatMode,
  GENERAL_LAYER,
  printPair,
} from "../action.ts";
import { findConflicts, findLosses, inModes } from "../conflicts.ts";
import { explainKeys } from "../explain.ts";
import { parseSequence, printSequence } from "../keys/sequence.ts";
import { search } from "../portable/search.ts";
import { markGlobal, Rebinding } from "../rebinding.ts";
import type { KeybindSystem } from "../system.ts";
import { takeAction } from "./action_names.ts";

export const KEYS_USAGE = [
  ["keys [TEXT]", "list the keys, or those that contain TEXT"],
  ["keys set ACTION KEYS", 'rebind, as in: keys set "Hello: Greet" F2 ("none" clears)'],
  ["keys set ACTION --global", "also hear its keys in other programs (--no-global undoes)"],
  ["keys reset [ACTION]", "put back the defaults of one action, or of all"],
  ["keys conflicts", "list the actions that share a key"],
  ["keys why KEYS", "say who gets those keys, and why each other action does not"],
];

const VERBS = ["set", "reset", "conflicts", "why"];

export interface KeyFlags {
  readonly json?: boolean;
  readonly secondary?: boolean;
  /** Takes the key away from the actions that have it. */
  readonly replace?: boolean;
  /** The same, and gives them the action's old key. */
  readonly swap?: boolean;
  readonly chat?: string;
  readonly global?: boolean;
  readonly "no-global"?: boolean;
}

export function chatModeNamed(word: string): ChatMode {
  const mode = CHAT_MODES.find((mode) => CHAT_MODE_NAMES[mode] === word.toLowerCase());
  if (mode) return mode;
  throw new CommandError(`The chat mode is "on" or "off", not "${word}"`);
}

/** Both slots as one cell. */
export function showKeys(system: KeybindSystem, action: Action, mode?: ChatMode): string {
  return Object.values(system.keysOf(action, mode)).map(printSequence).filter(Boolean).join(", ");
}

/** What lists show: named actions that are not hidden, then the hard-coded keys by module. */
export function shownActions(system: KeybindSystem): Action[] {
  const named = system.listed.filter(({ options }) => !options.hidden);
  const byModule = Map.groupBy(system.keymap.hardCoded.listed, ({ category }) => category);
  return [...named, ...[...byModule.values()].flat()];
}

export function runKeys(system: KeybindSystem, words: string[], flags: KeyFlags): string[] {
  const [verb, ...rest] = words;
  const modes = flags.chat ? [chatModeNamed(flags.chat)] : CHAT_MODES;
  switch (verb) {
    case "set":
      return set(system, rest, modes, flags);
    case "reset":
      return reset(system, rest, modes);
    case "conflicts":
      return conflicts(system, flags);
    case "why":
      return why(system, rest.join(" "), flags);
    default:
      return list(system, (verb === "list" ? rest : words).join(" "), flags);
  }
}

function describeAction(system: KeybindSystem, action: Action) {
  const keysIn = (mode: ChatMode) => printPair(system.keysOf(action, mode));
  return {
    category: readable(action.category),
    action: readable(action.name),
    title: readable(action.title),
    tooltip: action.options.tooltip ?? "",
    module: action.owner.name,
    layer: action.layer,
    rebindable: action.rebindable,
    hardCoded: action.isHardCoded,
    global: system.globalKeys.isGlobal(action),
    chatOn: keysIn(CHAT_ON),
    chatOff: keysIn(CHAT_OFF),
  };
}

function headingOf(system: KeybindSystem, action: Action): string {
  const layer = action.layer === GENERAL_LAYER ? "" : ` (layer ${action.layer})`;
  return readable(action.title) + layer + (system.globalKeys.isGlobal(action) ? " (global)" : "");
}

/** What finds nothing may be a slip in a verb. */
function noMatch(filter: string): string {
  const [first, ...rest] = filter.split(" ");
  const verb = nearest(first, VERBS.filter((verb) => verb[0] === first[0]));
  const suggestion = verb && ["keys", verb, ...rest].join(" ");
  return summaryOf({ cause: `No action matches "${filter}"`, suggestion });
}

function list(system: KeybindSystem, filter: string, { json }: KeyFlags): string[] {
  const cellsOf = (action: Action) => [
    headingOf(system, action),
    ...CHAT_MODES.map((mode) => showKeys(system, action, mode) || "-"),
    action.owner.name,
  ];
  const actions = search(shownActions(system), filter, (action) => ({
    texts: [headingOf(system, action), action.owner.name, readable(action.options.tooltip ?? "")],
    keys: CHAT_MODES.flatMap((mode) => Object.values(printPair(system.keysOf(action, mode)))),
  }));
  if (json) return [readableJson(actions.map((action) => describeAction(system, action)))];
  if (actions.length === 0) return [filter ? noMatch(filter) : "No module has a key"];
  return [
    `Profile ${system.profile.name}, chat ${CHAT_MODE_NAMES[system.chatMode]}`,
    ...alignColumns([["ACTION", "CHAT ON", "CHAT OFF", "MODULE"], ...actions.map(cellsOf)]),
  ];
}

function set(system: KeybindSystem, words: string[], modes: readonly ChatMode[], flags: KeyFlags) {
  if (flags.global && flags["no-global"]) throw new CommandError("Give --global or --no-global");
  const marks = flags.global || flags["no-global"];
  if (words.length < (marks ? 1 : 2)) {
    throw new CommandError("Name the action and its keys: keys set ACTION KEYS");
  }
  const [action, rest] = takeAction(system.keymap, words, marks ? 0 : 1);
  const notes = rest.length > 0 ? rebind(system, action, rest.join(" "), modes, flags) : [];
  if (marks) markGlobal(system, system.keymap.current(action), flags.global === true);
  return [summary(system, action), ...notes];
}

function rebind(
  system: KeybindSystem,
  action: Action,
  text: string,
  modes: readonly ChatMode[],
  { secondary, replace, swap }: KeyFlags,
): string[] {
  if (replace && swap) throw new CommandError("Give --replace or --swap");
  const keys = /^<?none>?$/i.test(text) ? [] : parseSequence(text);
  const slot = secondary ? "secondary" : "primary";
  const rebinding = new Rebinding(system, action, keys, modes.map((mode) => ({ mode, slot })));
  if (swap) {
    rebinding.apply("swap");
    return [...new Set(rebinding.rivals.map(({ entry }) => summary(system, entry.action)))];
  }
  rebinding.apply(replace ? "replace" : "keep");
  const notes = rebinding.rivals.map(({ entry, description }) =>
    replace && entry.action.rebindable
      ? `[${entry.action.title}] no longer has ${printSequence(entry.sequence)}`
      : `Conflict: ${description}`
  );
  return [...new Set(notes)];
}

function summary(system: KeybindSystem, changed: Action): string {
  const action = system.keymap.current(changed);
  const [on, off] = CHAT_MODES.map((mode) => showKeys(system, action, mode) || "no key");
  const keys = on === off ? on : `${on} with chat on, and ${off} with chat off`;
  return `[${action.title}] has ${keys}${system.globalKeys.isGlobal(action) ? " (global)" : ""}`;
}

function reset(system: KeybindSystem, words: string[], modes: readonly ChatMode[]): string[] {
  system.checkEditingIsAllowed();
  const action = words.length > 0 ? takeAction(system.keymap, words, 0)[0] : undefined;
  system.reset(action ? [action] : system.keymap.distinct, modes);
  return [action ? summary(system, action) : `Profile ${system.profile.name} has the default keys`];
}

function conflicts(system: KeybindSystem, { json }: KeyFlags): string[] {
  const found = [...findConflicts(system), ...findLosses(system)];
  if (!json) {
    const lines = found.map(({ description, modes }) => inModes(description, modes));
    return lines.length > 0 ? lines : ["No conflicts"];
  }
  const records = found.map(({ entries, modes, description }) => ({
    actions: entries.map(({ action }) => action.title),
    keys: entries.map(({ sequence }) => printSequence(sequence)),
    chat: modes.map((mode) => CHAT_MODE_NAMES[mode]),
    description,
  }));
  return [readableJson(records)];
}

function why(system: KeybindSystem, text: string, { json }: KeyFlags): string[] {
  const keys = parseSequence(text);
  if (keys.length === 0) throw new CommandError("Name the keys: keys why Ctrl+K");
  const verdicts = explainKeys(system, keys)
    .map(({ action, outcome, reason }) => ({ action: action.title, outcome, reason }));
  if (json) return [readableJson(verdicts)];
  if (verdicts.length === 0) return [`No action has ${printSequence(keys)}`];
  const chat = CHAT_MODE_NAMES[system.chatMode];
  return [
    `${printSequence(keys)}, in profile ${system.profile.name} with chat ${chat}:`,
    ...alignColumns(verdicts.map(({ action, outcome, reason }) => [" ", outcome, action, reason])),
  ];
}
