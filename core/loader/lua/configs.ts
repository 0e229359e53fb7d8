import { type Color, printColor } from "../../base/color.ts";
import { OtmlNode } from "../../base/otml/node.ts";
import { escapeTag } from "../../base/otml/scalar.ts";
import { textOf } from "../../base/text/bytes.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { tableOf } from "../../lua/bridge/nodes.ts";
import { COLOR, numbersText, POINT, RECT, SIZE } from "../../lua/bridge/shapes.ts";
import { isText, stringAt } from "../../lua/library/arguments.ts";
import { parseNumber } from "../../lua/numbers.ts";
import { LuaTable } from "../../lua/table.ts";
import type { LuaValue } from "../../lua/values.ts";
import { Config } from "../configs.ts";
import { fn, type LoaderContext, membersOf } from "./context.ts";

export const CONFIGS: TableDeclaration<LoaderContext> = {
  name: "g_configs",
  doc: "OTML files in the caller's data folder.",
  members: [
    fn(
      "getSettings(): Config",
      "The settings that all modules share.",
      ({ configs }) => configs.settings,
    ),
    fn(
      "loadSettings(): Config",
      "The same: they are always loaded.",
      ({ configs }) => configs.settings,
    ),
    fn("saveSettings()", "Saves them now.", ({ configs }) => configs.saveSettings()),
    fn(
      "create(path: path): Config",
      "Opens a file, and makes it if it is missing.",
      ({ configs, files }, path) => {
        if (!files.ofCaller().kind(path)) files.ofCaller().write(path, new Uint8Array());
        return configs.open(path);
      },
    ),
    fn(
      "load(path?: path): Config?",
      "Opens a file that exists.",
      ({ configs, files }, path = "/") => {
        const isFile = files.ofCaller().kind(path) === "file";
        return configs.find(path) ?? (isFile ? configs.open(path) : undefined);
      },
    ),
    fn(
      "get(path: path): Config?",
      "A file that is open.",
      ({ configs }, path) => configs.find(path),
    ),
    fn(
      "unload(path: path): boolean",
      "Closes a file without saving it.",
      ({ configs }, path) => configs.close(path),
    ),
  ],
};

const { method } = membersOf<Config>();

function setText(config: Config, key: string, text = ""): void {
  config.set(key, text === "" ? undefined : OtmlNode.entry(key, text));
}

function named(key: string, node: OtmlNode): OtmlNode {
  node.tag = escapeTag(key);
  return node;
}

function typeOfTable(table: LuaTable): "Rect" | "Point" | "Size" | "Color" | "Node" {
  const has = (field: string) => typeof table.get(field) === "number";
  if (has("x")) return has("width") ? "Rect" : "Point";
  if (has("width")) return "Size";
  return has("r") ? "Color" : "Node";
}

/** Points, sizes, rectangles and colours are stored as text, and other tables as nodes. */
function set(context: LoaderContext, config: Config, key: string, value: LuaValue): void {
  const as = (type: string) => context.bridge.convert(type, [value], 0);
  if (value === undefined) return setText(config, key);
  if (typeof value === "boolean") return setText(config, key, String(value));
  if (!(value instanceof LuaTable)) return setText(config, key, as("string") as string);
  const type = typeOfTable(value);
  if (type === "Node") config.set(key, named(key, as(type) as OtmlNode));
  else if (type === "Color") setText(config, key, printColor(as(type) as Color));
  else setText(config, key, numbersText(as(type) as object));
}

/** As in the client, a default that is used is also stored. */
function get(context: LoaderContext, config: Config, key: string, fallback: LuaValue): string {
  if (!config.get(key) && fallback !== undefined) set(context, config, key, fallback);
  return config.get(key)?.text ?? "";
}

const GETTERS: Record<string, [returns: string, read: (text: string) => unknown]> = {
  get: ["string", (text) => text],
  getString: ["string", (text) => text],
  getInteger: ["number", (text) => parseNumber(text) ?? 0],
  getNumber: ["number", (text) => parseNumber(text) ?? 0],
  getBoolean: ["boolean", (text) => /^\s*(?:1|true)\s*$/i.test(text)],
  ...Object.fromEntries([POINT, SIZE, RECT, COLOR].map(({ name, fromText, unset }) => [
    `get${name}`,
    [name, (text: string) => fromText(text) ?? unset],
  ])),
};

export const CONFIG: TableDeclaration<LoaderContext> = {
  name: "Config",
  doc: "An OTML file of settings. `g_settings` has the same functions, called with a dot.",
  matches: (value) => value instanceof Config,
  members: [
    method(
      "save(): boolean",
      "Writes the file. `g_settings` also saves by itself.",
      (_, config) => config.save(),
    ),
    method("getClassName(): string", "`Config`.", () => "Config"),
    method("getFileName(): string", "Its path.", (_, config) => config.name),
    method(
      "exists(key: string): boolean",
      "Whether it has a key.",
      (_, config, key) => config.get(key) !== undefined,
    ),
    method("remove(key: string)", "Removes a key.", (_, config, key) => config.set(key, undefined)),
    method("clear()", "Removes every key.", (_, config) => {
      for (const { name } of config.file.document.children) config.set(name, undefined);
    }),
    method(
      "getValue(key: string): string",
      "A key's text, or an empty string.",
      (_, config, key) => config.get(key)?.text ?? "",
    ),
    method(
      "setValue(key: string, text?: string)",
      "Sets a key's text. An empty one removes it.",
      (_, config, key, text) => setText(config, key, text),
    ),
    method(
      "getList(key: string): string[]",
      "A list of strings.",
      (_, config, key) => config.get(key)?.children.map(({ text }) => text) ?? [],
    ),
    method(
      "setList(key: string, list: table)",
      "Stores a table's values as strings.",
      (_, config, key, list) => {
        const node = OtmlNode.entry(key);
        for (const [, item] of list.entries()) {
          node.add(OtmlNode.item(isText(item) ? textOf(stringAt([item], 0)) : ""));
        }
        config.set(key, node.hasChildren ? node : undefined);
      },
    ),
    method(
      "getNode(key: string): table?",
      "A stored table. As in the client, its keys are strings.",
      (context, config, key) => {
        const node = config.get(key);
        context.vm.meter.spend((node?.allChildren.length ?? 0) * 4);
        return node && tableOf(node, true);
      },
    ),
    method(
      "getOrCreateNode(key: string, initial?: Node): table?",
      "A stored table. If there is none, `initial` is stored.",
      (_, config, key, initial) => {
        if (!config.get(key) && initial) config.set(key, named(key, initial));
        const node = config.get(key);
        return node && tableOf(node, true);
      },
    ),
    method(
      "getNodeSize(key: string): integer",
      "How many entries a stored table has.",
      (_, config, key) => config.get(key)?.children.length ?? 0,
    ),
    method(
      "setNode(key: string, value?: Node)",
      "Stores a table.",
      (_, config, key, node) => config.set(key, node && named(key, node)),
    ),
    method(
      "mergeNode(key: string, value: Node)",
      "Adds a table's entries to a stored one.",
      (_, config, key, node) =>
        config.set(key, config.get(key)?.mergedWith(named(key, node)) ?? named(key, node)),
    ),
    method("set(key: string, value: any)", "Stores any plain value.", set),
    method(
      "setDefault(key: string, value: any): boolean",
      "Stores a value if the key is missing.",
      (context, config, key, value) => {
        const isMissing = !config.get(key);
        if (isMissing) set(context, config, key, value);
        return isMissing;
      },
    ),
    ...Object.entries(GETTERS).map(([name, [returns, read]]) =>
      method(
        `${name as "get"}(key: string, default?: any): ${returns as "any"}`,
        "A key's value. A default that is used is also stored.",
        (context, config, key, fallback) => read(get(context, config, key, fallback)),
      )
    ),
  ],
};
