/** The page that lists what a server's scripts can use, from a server that is running. */
import { servicesFor } from "../core/host/options.ts";
import { assembleServer } from "../core/host/parts.ts";
import {
  type FunctionDeclaration,
  signatureOf,
  type TableDeclaration,
} from "../core/lua/bridge/declare.ts";
import { LuaTable } from "../core/lua/table.ts";
import { isFunction } from "../core/lua/values.ts";
import { Server } from "../core/server/server.ts";

function namesIn(table: LuaTable, wanted: (value: unknown) => boolean): string[] {
  return table.entries().filter(([, value]) => wanted(value)).map(([key]) => String(key))
    .filter((name) => !name.startsWith("__")).sort();
}

function quoted(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(", ");
}

function row(table: string, declared: FunctionDeclaration): string {
  const { name, isMethod, doc } = declared;
  const { parameters, takesMore, returns } = signatureOf(declared);
  const list = parameters.map(({ name, optional }) => optional ? `${name}?` : name);
  const prefix = table === "_G" ? "" : table + (isMethod ? ":" : ".");
  const call = `${prefix}${name}(${[...list, ...takesMore ? ["..."] : []].join(", ")})`;
  return `- \`${call}${returns ? `: ${returns}` : ""}\` ${doc}`;
}

function section(name: string, functions: string[], all: readonly TableDeclaration[]): string[] {
  if (functions.length === 0) return [];
  const own = all.filter((declaration) => declaration.name === name);
  const declared = own.flatMap(({ members }) => members).filter((one) => one.kind === "function");
  const rest = functions.filter((one) => !declared.some(({ name }) => name === one));
  return [
    `## ${name === "_G" ? "Globals" : name}`,
    "",
    ...own.flatMap(({ doc }) => name === "_G" ? [] : [doc, ""]),
    ...declared.length > 0 ? [...declared.map((member) => row(name, member)), ""] : [],
    ...rest.length > 0 ? [`${declared.length > 0 ? "Also" : "It has"} ${quoted(rest)}.`, ""] : [],
  ];
}

export function serverReference(notice: string): string {
  const parts = assembleServer(servicesFor({ clock: "virtual" }));
  const { vm: { globals }, bridge } = parts;
  const shared = new Set(namesIn(globals, () => true));
  const declaredBefore = bridge.declarations.length;
  new Server(parts);
  const declarations = bridge.declarations.slice(declaredBefore);
  const added = (wanted: (value: unknown) => boolean) =>
    namesIn(globals, wanted).filter((name) => !shared.has(name));
  const families = added((value) => typeof value === "number")
    .map((name) => name.replace(/^((?:CONST_|ITEM_(?=ATT))?[A-Z]+_).*/, "$1*"));
  return [
    "<!-- deno-fmt-ignore-file -->",
    "# Server reference",
    "",
    notice,
    "",
    "What [server scripts](server.md) have, besides the [Lua of a module](lua-reference.md).",
    "",
    ...added((value) => value instanceof LuaTable).flatMap((name) =>
      section(name, namesIn(globals.get(name) as LuaTable, isFunction), declarations)
    ),
    ...section("_G", added(isFunction), declarations),
    `Constants: ${quoted([...new Set(families)])}.`,
    "",
  ].join("\n");
}
