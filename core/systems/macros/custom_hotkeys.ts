/** `hotkeys.json` and `keybinds.json5`. Each reader throws a `FileError` with line and column. */
import { printSequence, type Sequence } from "../../keybinds/keys/sequence.ts";
import { at, type Place } from "../../base/problems/problem.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { fieldOf, JsonFile, nameOf, type ObjectNode, type ValueNode } from "./json_file.ts";
import { parseMacro } from "../../commands/macro.ts";

const MODES = ["Press", "PressRelease", "Hold"] as const;
const FIELDS = ["key", "command", "mode", "label", "hidden"];

export interface MacroSpec {
  readonly name: string;
  readonly keys: Sequence;
  readonly parts: readonly (readonly string[])[];
  readonly mode: typeof MODES[number];
  readonly hidden: boolean;
  /** Whether each command waits for a frame of its own. */
  readonly paced: boolean;
  readonly place: Place;
}

export function readHotkeys(json: JsonFile, warn: (message: string) => void): MacroSpec[] {
  return (hotkeyList(json)?.elements ?? []).map(({ value }) => {
    const hotkey = json.object(value, "A hotkey");
    for (const member of hotkey.members) {
      const name = nameOf(member);
      if (FIELDS.includes(name.toLowerCase())) continue;
      warn(at(json.placeOf(member), `unknown field "${name}"${didYouMean(name, FIELDS)}`));
    }
    const required = (name: string) =>
      fieldOf(hotkey, name) ?? json.fail(hotkey, `this hotkey has no "${name}"`);
    const optional = (name: string) => {
      const node = fieldOf(hotkey, name);
      return node?.type === "Null" ? undefined : node;
    };
    const command = json.string(required("command"), '"command"');
    const [key, label, hidden] = [required("key"), optional("label"), optional("hidden")];
    if (hidden && hidden.type !== "Boolean") json.fail(hidden, '"hidden" must be true or false');
    const keys = json.string(key, '"key"');
    return {
      name: (label && json.string(label, '"label"')) || command,
      keys: /^none$/i.test(keys) ? [] : json.keys(key, keys),
      parts: parseMacro(command),
      mode: modeOf(json, optional("mode")),
      hidden: hidden?.type === "Boolean" && hidden.value,
      paced: true,
      place: json.placeOf(required("command")),
    };
  });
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
  const given = "value" in node ? String(node.value).toLowerCase() : "";
  return MODES.find((mode, number) => given === mode.toLowerCase() || given === String(number)) ??
    json.fail(node, `"mode" must be ${MODES.join(", ")}, or 0, 1 or 2${didYouMean(given, MODES)}`);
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

export function readAccelerators(json: JsonFile): MacroSpec[] {
  return json.object(json.root, "The file").members.map((member) => {
    const { value } = member;
    const nodes = value.type === "Array" ? value.elements.map((item) => item.value) : [value];
    const commands = nodes.filter(({ type }) => type !== "Null")
      .map((node) => json.string(node, "A command").trim()).filter(Boolean);
    const keys = json.keys(member, nameOf(member));
    return {
      name: commands.join("; ") || printSequence(keys),
      keys,
      parts: [commands],
      mode: "Press",
      hidden: false,
      paced: false,
      place: json.placeOf(value),
    };
  });
}
