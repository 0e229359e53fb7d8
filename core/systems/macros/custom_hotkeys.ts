/** CustomHotkeys' `hotkeys.json`. */
import { unknownName } from "../../base/problems/problem.ts";
import { nearest } from "../../base/text/suggest.ts";
import { parseMacro } from "../../commands/macro.ts";
import { findKeyCode, MODIFIER_KEYS } from "../../keybinds/keys/codes.ts";
import type { Sequence } from "../../keybinds/keys/sequence.ts";
import { fieldOf, JsonFile, nameOf, type ObjectNode, type ValueNode } from "./json_file.ts";
import { type MacroFile, type MacroSpec, MODES, readEntries, type Warn } from "./macro_spec.ts";

const FIELDS = ["key", "command", "mode", "label", "hidden"];
const SIDED_MODIFIER = /^(?:left|right)(?:alt|shift|control|ctrl)$/i;

/** Throws a `FileError` if there is no list of hotkeys. */
export function readHotkeys(json: JsonFile, warn: Warn): MacroFile {
  const list = hotkeyList(json);
  warnOfStrays(json, json.root as ObjectNode, ["hotkeys"], warn);
  return readEntries(list?.elements ?? [], ({ value }) => readHotkey(json, value, warn), warn);
}

function readHotkey(json: JsonFile, node: ValueNode, warn: Warn): MacroSpec {
  const hotkey = json.object(node, "A hotkey");
  warnOfStrays(json, hotkey, FIELDS, warn);
  const required = (name: string) =>
    fieldOf(hotkey, name) ?? json.fail(hotkey, `this hotkey has no "${name}"`);
  const optional = (name: string) => {
    const node = fieldOf(hotkey, name);
    return node?.type === "Null" ? undefined : node;
  };
  const command = json.string(required("command"), '"command"');
  const label = optional("label");
  const hidden = optional("hidden");
  if (hidden && hidden.type !== "Boolean") json.fail(hidden, '"hidden" must be true or false');
  return {
    name: (label && json.string(label, '"label"')) || command,
    keys: keysOf(json, required("key"), warn),
    parts: parseMacro(command),
    mode: modeOf(json, optional("mode")),
    hidden: hidden?.type === "Boolean" && hidden.value,
    paced: true,
    isGlobal: false,
    place: json.placeOf(required("command")),
  };
}

function warnOfStrays(json: JsonFile, object: ObjectNode, known: string[], warn: Warn): void {
  for (const member of object.members) {
    const name = nameOf(member);
    if (known.includes(name.toLowerCase()) || name === "$schema") continue;
    warn(unknownName(json.placeOf(member), "field", name, known));
  }
}

function keysOf(json: JsonFile, node: ValueNode, warn: Warn): Sequence {
  const text = json.string(node, '"key"');
  if (/^none$/i.test(text)) return [];
  const names = text.split("+").map((name) => name.trim());
  if (!isPairOfOneKind(names)) return json.keys(node, text);
  warn({
    place: json.placeOf(node),
    cause: `"${text}" is not a key with a modifier, so only ${names[0]} is used`,
    fix: "write one key, with or without a modifier",
  });
  return json.keys(node, names[0]);
}

/** Of two modifiers, or two other keys, the mod takes the first. */
function isPairOfOneKind(names: string[]): boolean {
  const isPlain = (name: string) => {
    const code = findKeyCode(name);
    return code !== undefined && !MODIFIER_KEYS.has(code);
  };
  return names.length === 2 &&
    (names.every(isPlain) || names.every((name) => SIDED_MODIFIER.test(name)));
}

function hotkeyList(json: JsonFile) {
  const root = json.object(json.root, "The file");
  const list = fieldOf(root, "hotkeys");
  if (!list && root.members.length > 0) json.fail(root, 'there is no "hotkeys" list');
  if (!list || list.type === "Array") return list;
  return json.fail(list, '"hotkeys" must be a list: [ … ]');
}

function modeOf(json: JsonFile, node: ValueNode | undefined): MacroSpec["mode"] {
  if (!node) return "Press";
  const given = "value" in node ? String(node.value).toLowerCase().replace(/[ /]/g, "") : "";
  return MODES.find((mode, number) => given === mode.toLowerCase() || given === String(number)) ??
    json.fail(node, `"mode" must be ${MODES.join(", ")}, or 0, 1 or 2`, {
      suggestion: nearest(given, MODES),
    });
}

/** The text of `hotkeys.json` with one more hotkey, and everything else as it was. */
export function withHotkeyAdded(text: string, file: string, command: string): string {
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const json = new JsonFile(text.trim() === "" ? `{${newline}}${newline}` : text, file);
  const entry = `${newline}    { "key": "", "command": ${JSON.stringify(command)} }`;
  const list = hotkeyList(json);
  const insert = (offset: number, piece: string) =>
    json.text.slice(0, offset) + piece + json.text.slice(offset);
  if (!list) {
    const opening = (json.root as ObjectNode).loc.start.offset + 1;
    return insert(opening, `${newline}  "hotkeys": [${entry}${newline}  ]`);
  }
  const last = list.elements.at(-1);
  return last ? insert(last.loc.end.offset, `,${entry}`) : insert(list.loc.start.offset + 1, entry);
}
