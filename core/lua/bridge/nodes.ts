/** Lua tables as OTML and back, for settings, styles and hotkey data. */
import { OtmlNode } from "../../base/otml/node.ts";
import { isQuoted, quote } from "../../base/otml/scalar.ts";
import { bytesOf, textOf } from "../../base/text/bytes.ts";
import { isText } from "../library/arguments.ts";
import type { Meter } from "../meter.ts";
import { LuaTable } from "../table.ts";
import { type LuaValue, typeName } from "../values.ts";

export const MAX_TABLE_DEPTH = 64;

function scalarOf(text: string): LuaValue {
  if (text === "true" || text === "false") return text === "true";
  return /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/.test(text) ? Number(text) : bytesOf(text);
}

/** As in the client, every key becomes a string. A string that looks like a number stays one. */
export function nodeOf(name: string, value: LuaValue, meter: Meter, depth = 0): OtmlNode {
  meter.spend(4);
  if (depth > MAX_TABLE_DEPTH) throw new Error("the table is nested too deep, or contains itself");
  if (value instanceof LuaTable) {
    const node = OtmlNode.entry(name);
    for (const [key, item] of value.entries()) {
      if (!isText(key)) {
        throw new Error(`a ${typeName(key)} cannot be stored as a key`);
      }
      node.add(nodeOf(textOf(String(key)), item, meter, depth + 1));
    }
    return node;
  }
  // Functions and objects cannot be stored. The client drops them too.
  const isStorable = ["string", "number", "boolean"].includes(typeof value);
  const node = OtmlNode.entry(name, isStorable ? textOf(String(value)) : undefined);
  if (typeof value === "string") {
    meter.spend(value.length >> 4);
    if (typeof scalarOf(node.value) !== "string") node.value = quote(node.value);
  }
  return node;
}

/** @param typed Whether quotes mark a string. In a style they do not. */
export function tableOf(node: OtmlNode, typed: boolean): LuaTable {
  const table = new LuaTable();
  let index = 0;
  for (const child of node.children) {
    table.set(child.unique ? bytesOf(child.name) : ++index, valueOf(child, typed));
  }
  return table;
}

function valueOf(node: OtmlNode, typed: boolean): LuaValue {
  if (node.value === "") return node.hasChildren ? tableOf(node, typed) : undefined;
  return typed && isQuoted(node.value) ? bytesOf(node.text) : scalarOf(node.text);
}
