/** `keys …`, at the console and on the command line alike. Each returns the lines to show. */
import { CommandError } from "../../base/problems/errors.ts";
import { readable } from "../../base/text/bytes.ts";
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
import { describeConflict, explainKeys, findConflicts } from "../explain.ts";
import { rivalsOf } from "../keymap.ts";
import { parseSequence, printSequence } from "../keys/sequence.ts";
import type { KeybindSystem } from "../system.ts";

export const KEYS_USAGE = [
  ["keys [TEXT]", "list the keys, or those that contain TEXT"],
  ["keys set ACTION KEYS", 'rebind, as in: keys set "Hello: Greet" F2 ("none" clears)'],
  ["keys reset [ACTION]", "put back the defaults of one action, or of all"],
  ["keys conflicts", "list the actions that share a key"],
  ["keys why KEYS", "say who gets those keys, and why each other action does not"],
];

export interface KeyFlags {
  readonly json?: boolean;
  readonly secondary?: boolean;
  /** Takes the key away from the actions that have it. */
  readonly replace?: boolean;
  readonly chat?: string;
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

/** What lists show: named actions that are not hidden, then the fixed bindings. */
export function shownActions(system: KeybindSystem): Action[] {
  const named = system.listed.filter(({ options }) => !options.hidden);
  return [...named, ...system.keymap.all.filter(({ isFixed }) => isFixed)];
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

export function describeAction(system: KeybindSystem, action: Action) {
  const keysIn = (mode: ChatMode) => printPair(system.keysOf(action, mode));
  return {
    category: readable(action.category),
    action: readable(action.name),
    title: readable(action.title),
    tooltip: action.options.tooltip ?? "",
    module: action.owner.name,
    layer: action.layer,
    rebindable: action.rebindable,
    chatOn: keysIn(CHAT_ON),
    chatOff: keysIn(CHAT_OFF),
  };
}

/** Plain text, so that `[` and `%` find those keys. */
function list(system: KeybindSystem, filter: string, { json }: KeyFlags): string[] {
  const cellsOf = (action: Action) => [
    readable(action.title) + (action.layer === GENERAL_LAYER ? "" : ` (layer ${action.layer})`),
    ...CHAT_MODES.map((mode) => showKeys(system, action, mode) || "-"),
    action.owner.name,
  ];
  const wanted = filter.toLowerCase();
  const actions = shownActions(system)
    .filter((action) => cellsOf(action).some((cell) => cell.toLowerCase().includes(wanted)));
  if (json) {
    return [JSON.stringify(actions.map((action) => describeAction(system, action)), null, 2)];
  }
  if (actions.length === 0) {
    return [filter ? `No action matches "${filter}"` : "No module has a key"];
  }
  return [
    `Profile ${system.profile.name}, chat ${CHAT_MODE_NAMES[system.chatMode]}`,
    ...alignColumns([["ACTION", "CHAT ON", "CHAT OFF", "MODULE"], ...actions.map(cellsOf)]),
  ];
}

/** Finds the action that the first words name, as `Category: Action` or by its own name alone. */
function takeAction(system: KeybindSystem, words: string[], keep: number): [Action, string[]] {
  const fold = (text: string) => readable(text).toLowerCase().replace(/[\s:/]+/g, " ").trim();
  const { named } = system.keymap;
  const namings = [
    (a: Action) => [`${a.category} ${a.name}`, a.title],
    (a: Action) => [a.name, a.label],
  ];
  for (let count = words.length - keep; count > 0; count--) {
    const wanted = words.slice(0, count).join(" ");
    for (const namesOf of namings) {
      const matches = named.filter((action) =>
        namesOf(action).some((name) => fold(name) === fold(wanted))
      );
      const exact = matches.find(({ title }) => title === wanted);
      if (exact || matches.length === 1) return [exact ?? matches[0], words.slice(count)];
      if (matches.length > 1) {
        throw new CommandError(
          `"${wanted}" could be ${matches.map((a) => `"${a.title}"`).join(" or ")}`,
        );
      }
    }
  }
  const wanted = words.slice(0, words.length - keep).join(" ");
  const suggestion = nearest(wanted, named.flatMap(({ title, label }) => [title, label]));
  throw new CommandError(`There is no action "${wanted}"`, { suggestion });
}

function set(system: KeybindSystem, words: string[], modes: readonly ChatMode[], flags: KeyFlags) {
  if (words.length < 2) {
    throw new CommandError("Name the action and its keys: keys set ACTION KEYS");
  }
  const [action, rest] = takeAction(system, words, 1);
  const keys = /^<?none>?$/i.test(rest.join(" ")) ? [] : parseSequence(rest.join(" "));
  const refusal = system.refusal(action, keys);
  if (refusal) throw new CommandError(refusal);
  const slot = flags.secondary ? "secondary" : "primary";
  const notes = new Set<string>();
  for (const mode of modes) {
    for (const rival of rivalsOf(action, keys, system.index(mode))) {
      const takes = flags.replace && rival.action.rebindable;
      if (takes) system.setKey(rival.action, mode, rival.slot, []);
      notes.add(
        takes
          ? `[${rival.action.title}] no longer has ${printSequence(rival.sequence)}`
          : `Conflict: ${describeConflict(rival, { action, slot, sequence: keys })}`,
      );
    }
    system.setKey(action, mode, slot, keys);
  }
  return [summary(system, action), ...notes];
}

function summary(system: KeybindSystem, action: Action): string {
  const [on, off] = CHAT_MODES.map((mode) => showKeys(system, action, mode) || "no key");
  return `[${action.title}] has ${
    on === off ? on : `${on} with chat on, and ${off} with chat off`
  }`;
}

function reset(system: KeybindSystem, words: string[], modes: readonly ChatMode[]): string[] {
  if (!system.allowsEditing) throw new CommandError("Editing keys is turned off");
  const action = words.length > 0 ? takeAction(system, words, 0)[0] : undefined;
  system.reset(action ? [action] : system.keymap.named, modes);
  return [action ? summary(system, action) : `Profile ${system.profile.name} has the default keys`];
}

function conflicts(system: KeybindSystem, { json }: KeyFlags): string[] {
  const found = findConflicts(system).map(({ entries, modes, description }) => ({
    actions: entries.map(({ action }) => action.title),
    keys: entries.map(({ sequence }) => printSequence(sequence)),
    chat: modes.map((mode) => CHAT_MODE_NAMES[mode]),
    description,
  }));
  if (json) return [JSON.stringify(found, null, 2)];
  const lines = found.map(({ description, chat }) =>
    chat.length > 1 ? description : `${description} with chat ${chat}`
  );
  return lines.length > 0 ? lines : ["No conflicts"];
}

function why(system: KeybindSystem, text: string, { json }: KeyFlags): string[] {
  const keys = parseSequence(text);
  if (keys.length === 0) throw new CommandError("Name the keys: keys why Ctrl+K");
  const verdicts = explainKeys(system, keys)
    .map(({ action, outcome, reason }) => ({ action: action.title, outcome, reason }));
  if (json) return [JSON.stringify(verdicts, null, 2)];
  if (verdicts.length === 0) return [`No action has ${printSequence(keys)}`];
  return [
    `${printSequence(keys)}, in profile ${system.profile.name} with chat ${
      CHAT_MODE_NAMES[system.chatMode]
    }:`,
    ...alignColumns(verdicts.map(({ action, outcome, reason }) => [" ", outcome, action, reason])),
  ];
}
