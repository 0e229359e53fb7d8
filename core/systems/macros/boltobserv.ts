/** Boltobserv's `keybinds.json5`. */
import { printSequence } from "../../keybinds/keys/sequence.ts";
import { type JsonFile, type MemberNode, nameOf } from "./json_file.ts";
import { type MacroFile, type MacroSpec, readEntries, type Warn } from "./macro_spec.ts";

/** Throws a `FileError` if the file is no object. */
export function readAccelerators(json: JsonFile, warn: Warn): MacroFile {
  const { members } = json.object(json.root, "The file");
  const file = readEntries(members, (member) => readAccelerator(json, member), warn);
  for (const [keys, macros] of Map.groupBy(file.macros, ({ keys }) => printSequence(keys))) {
    for (const { place } of macros.slice(0, -1)) {
      const cause = `${keys} comes again on line ${macros.at(-1)!.place.line}, which replaces this`;
      warn({ place, cause, fix: "put the commands in one list" });
    }
  }
  return file;
}

function readAccelerator(json: JsonFile, member: MemberNode): MacroSpec {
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
    isGlobal: true,
    place: json.placeOf(value),
  };
}
