/** Boltobserv's `keybinds.json5`. */
import { printSequence } from "../../keybinds/keys/sequence.ts";
import { type JsonFile, nameOf } from "./json_file.ts";
import type { MacroSpec } from "./macro_spec.ts";

/** Throws a `FileError` with line and column. */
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
