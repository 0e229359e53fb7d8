/** A style's values may be spelt more freely here than the client's engine reads them. */
import { COLOR_NAMES, parseColor, printColor } from "../base/color.ts";
import type { Family } from "../base/family.ts";
import type { OtmlNode } from "../base/otml/node.ts";
import type { Problem } from "../base/problems/problem.ts";
import { isAlignment, type PropertyType } from "./property_types.ts";

const ALIGNMENT = /^(?:center|left|right|(?:top|bottom) *(?:left|right)?)$/i;
const NUMBER = /^-?\d+(?:\.\d+)?$/;
const LONG_HEX = /^#(?:[\da-f]{2}){3,4}$/i;

/** A client knows only its own nine alignments. */
export function isKnownAlignment(text: string, family: Family): boolean {
  return family.name ? ALIGNMENT.test(text) : isAlignment(text);
}

function spellColor(text: string): string {
  const color = parseColor(text);
  if (!color || LONG_HEX.test(text)) return text;
  const name = text.toLowerCase();
  if (name === "transparent") return "alpha";
  if (!COLOR_NAMES.has(name)) return printColor(color).replace(/ff$/, "");
  return name.replace(/(?<=^dark|^light)./, (letter) => letter.toUpperCase());
}

function spellNumber(text: string): string {
  const isLoose = text !== "" && !NUMBER.test(text) && Number.isFinite(Number(text));
  return isLoose ? String(Number(text)) : text;
}

function spellAlignment(text: string): string | undefined {
  const plain = text.replace(/[ -]|center$/gi, "");
  return ALIGNMENT.test(plain) && !ALIGNMENT.test(text) ? plain : undefined;
}

/** The client's way to write a value. Undefined where it reads this type as freely as we do. */
function spell({ text }: OtmlNode, type: PropertyType, family: Family): string | undefined {
  switch (type) {
    case "boolean":
      return /^(?:true|false)$/i.test(text) ? text.toLowerCase() : text;
    case "integer":
    case "number":
      return spellNumber(text);
    case "Color":
      return family.name === "mehah" ? undefined : spellColor(text);
    case "Alignment":
      return family.name ? undefined : spellAlignment(text);
  }
}

/** What `check` says of a value that is understood here and not by the client. */
export function misspelling(
  node: OtmlNode,
  type: PropertyType,
  family: Family,
): Problem | undefined {
  const spelt = spell(node, type, family);
  if (spelt === undefined || spelt === node.value) return undefined;
  return {
    place: node,
    cause: `the real client cannot read "${node.tag}: ${node.value}"`,
    fix: `write ${spelt}`,
  };
}
