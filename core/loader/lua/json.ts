import { messageOf } from "../../base/problems/errors.ts";
import { type Bytes, textOf } from "../../base/text/bytes.ts";
import { asResult, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { checkDepth, isList, plainToLua } from "../../lua/bridge/plain_values.ts";
import { isText } from "../../lua/library/arguments.ts";
import type { Meter } from "../../lua/meter.ts";
import { formatNumber } from "../../lua/numbers.ts";
import { LuaTable } from "../../lua/table.ts";
import { type LuaValue, typeName } from "../../lua/values.ts";
import type { LuaVm } from "../../lua/vm.ts";
import { fn, type LoaderContext } from "./context.ts";

function encode(value: LuaValue, indent: number, meter: Meter): Bytes {
  const pieces: Bytes[] = [];
  let length = 0;
  const put = (piece: Bytes) => {
    length += piece.length;
    meter.allowString(length, piece.length);
    pieces.push(piece);
  };
  const newline = (depth: number) => indent > 0 ? `\n${" ".repeat(indent * depth)}` : "";
  const write = (value: LuaValue, depth: number): void => {
    checkDepth(depth, meter);
    if (value === undefined) return put("null");
    if (typeof value === "string" || typeof value === "boolean") return put(JSON.stringify(value));
    if (typeof value === "number" && Number.isFinite(value)) return put(formatNumber(value));
    if (!(value instanceof LuaTable)) {
      const what = typeof value === "number" ? formatNumber(value) : `a ${typeName(value)}`;
      throw new Error(`JSON cannot hold ${what}`);
    }
    const entries = value.entries();
    const asList = isList(value, entries);
    put(asList ? "[" : "{");
    entries.forEach(([key, item], i) => {
      if (!isText(key)) {
        throw new Error(`JSON cannot have a ${typeName(key)} as a key`);
      }
      put((i > 0 ? "," : "") + newline(depth + 1));
      if (!asList) put(JSON.stringify(String(key)) + (indent > 0 ? ": " : ":"));
      write(item, depth + 1);
    });
    put((entries.length > 0 ? newline(depth) : "") + (asList ? "]" : "}"));
  };
  write(value, 0);
  return pieces.join("");
}

function decode(vm: LuaVm, text: string): LuaValue {
  let parsed;
  try {
    parsed = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (error) {
    throw new Error(`invalid JSON: ${messageOf(error)}`);
  }
  return plainToLua(vm, parsed);
}

export const JSON_TABLE: TableDeclaration<LoaderContext> = {
  name: "json",
  doc: "JSON.",
  isPrelude: true,
  members: [
    fn(
      "encode(value: any, indent?: integer): string",
      "A table with the keys 1 to n, or with none, becomes an array.",
      ({ vm }, value, indent = 0) => textOf(encode(value, Math.min(indent, 16), vm.meter)),
    ),
    fn(
      "decode(text: string): any",
      "`null` becomes nil. Raises an error for bad JSON.",
      ({ vm }, text) =>
        asResult(vm.meter.loading(`JSON ${text.length}`, text.length, () => decode(vm, text))),
    ),
  ],
};
