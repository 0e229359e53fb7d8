/** CustomHotkeys' `hotkeys.json`. A mistake is a `FileError` with line and column. */
import { type Problem, unknownName } from "../../base/problems/problem.ts";
import { nearest } from "../../base/text/suggest.ts";
import { parseMacro } from "../../commands/macro.ts";
import { fieldOf, JsonFile, nameOf, type ObjectNode, type ValueNode } from "./json_file.ts";
import { type MacroSpec, MODES } from "./macro_spec.ts";

const FIELDS = ["key", "command", "mode", "label", "hidden"];

export function readHotkeys(json: JsonFile, warn: (problem: Problem) => void): MacroSpec[] {
  return (hotkeyList(json)?.elements ?? []).map(({ value }) => {
    const hotkey = json.object(value, "A hotkey");
    for (const member of hotkey.members) {
      const name = nameOf(member);
      if (FIELDS.includes(name.toLowerCase())) continue;
      warn(unknownName(json.placeOf(member), "field", name, FIELDS));
    }
    const required = (name: string) =>
      fieldOf(hotkey, name) ?? json.fail(hotkey, `this hotkey has no "${name}"`);
    const optional = (name: string) => {
      const node = fieldOf(hotkey, name);
      return node?.type === "Null" ? undefined : node;
    };
    const command = json.string(required("command"), '"command"');
    const key = required("key");
    const label = optional("label");
    const hidden = optional("hidden");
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
