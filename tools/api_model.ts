/** The whole Lua API as one list: the declared tables, and the prelude's annotated Lua. */
import { STOCK_GAME_HELPERS } from "../core/client/stand_ins/stand_ins.ts";
import { servicesFor } from "../core/host/options.ts";
import { assemble, assembleServer } from "../core/host/parts.ts";
import { STOCK_HELPERS } from "../core/loader/lua/install.ts";
import { type Member, signatureOf, type TableDeclaration } from "../core/lua/bridge/declare.ts";
import { STOCK_WIDGETS } from "../core/widgets/lua/install.ts";

export interface Entry {
  /** As it is called: `g_ui.loadUI`, `UIWidget:show`, `dofile`. */
  readonly name: string;
  readonly doc: string;
  /** Absent for a field. A name ends in `?` if it is optional. */
  readonly parameters?: readonly (readonly [name: string, type: string])[];
  /** A field's type, or a function's results. */
  readonly types: readonly string[];
}

export interface Section {
  readonly name: string;
  base?: string;
  readonly docs: string[];
  readonly entries: Entry[];
  readonly constants: Record<string, unknown>;
}

/** The types of signatures that Lua has another name for. */
const LUA_TYPES: Record<string, string> = {
  path: "string",
  keys: "string",
  key: "string|integer",
  Node: "any",
  Alignment: "integer",
  AutoFocus: "integer",
  Color: "Color|string",
};

function entryOf({ name: table }: TableDeclaration, member: Member): Entry {
  const { name, doc } = member;
  if (member.kind === "field") {
    return { name: `${table}.${name}`, doc, types: [LUA_TYPES[member.type] ?? member.type] };
  }
  const signature = signatureOf(member);
  const parameters = signature.parameters
    .map(({ name, type, optional }) =>
      [name + (optional ? "?" : ""), LUA_TYPES[type] ?? type] as const
    );
  return {
    name: table === "_G" ? name : table + (member.isMethod ? ":" : ".") + name,
    doc,
    parameters: signature.takesMore ? [...parameters, ["...", "any"]] : parameters,
    types: signature.returns === "" ? [] : signature.returns.split(", "),
  };
}

const ANNOTATED =
  /((?:^---.*\n)*)^(?:function ([\w.:]+)\((.*?)\)|([A-Z]\w+) = defineWidgetClass)/gm;

/** A type is a function's, a table's in braces, or one word. */
const TYPE = String.raw`fun\(.*?\)(?:: \S+)?|\{.*\}\S*|\S+`;

function parameterIn(comment: string, name: string): [name: string, type: string] {
  const pattern = new RegExp(`@param (${RegExp.escape(name)}\\??) (${TYPE})`);
  const [, marked = name, type = "any"] = pattern.exec(comment) ?? [];
  return [marked, type];
}

function readPrelude(source: string, sectionOf: (name: string) => Section): void {
  for (const [, comment, name, list, className] of source.matchAll(ANNOTATED)) {
    const doc = [...comment.matchAll(/^---(?!@)(.*)/gm)].map(([, line]) => line).join(" ");
    if (className) {
      sectionOf(className).base = /@class \w+: (\w+)/.exec(comment)?.[1];
      if (doc) sectionOf(className).docs.push(doc);
    } else if (name !== "defineWidgetClass" && !/:on[A-Z]/.test(name)) {
      const parameters = list.split(", ").filter(Boolean).map((one) => parameterIn(comment, one));
      const types = [...comment.matchAll(/@return (\{.*\}\S*|\S+)/g)].map(([, type]) => type);
      sectionOf(/^(.*)[.:]/.exec(name)?.[1] ?? "_G").entries.push({ name, doc, parameters, types });
    }
  }
}

/** What a host and a server install, each declaration once. The double's are not among them. */
export function declaredApi(): TableDeclaration[] {
  const services = servicesFor({ clock: "virtual" });
  const sides = [assemble(services, {}), assembleServer(services)];
  const all = sides.flatMap(({ bridge }) => bridge.declarations);
  return [...new Set(all)].filter(({ doc }) => doc !== "");
}

export function apiSections(): Section[] {
  const sections = new Map<string, Section>();
  const sectionOf = (name: string) =>
    sections.getOrInsert(name, { name, docs: [], entries: [], constants: {} });
  for (const table of declaredApi()) {
    const section = sectionOf(table.name);
    section.base ??= table.base;
    if (table.name !== "_G") section.docs.push(table.doc);
    section.entries.push(...table.members.map((member) => entryOf(table, member)));
    Object.assign(section.constants, table.constants);
  }
  const prelude = { ...STOCK_HELPERS, ...STOCK_WIDGETS, ...STOCK_GAME_HELPERS };
  for (const source of Object.values(prelude)) readPrelude(source, sectionOf);
  const settings = sectionOf("g_settings");
  settings.docs.push("The methods of `Config` on the shared settings, called with a dot.");
  for (const entry of sectionOf("Config").entries) {
    settings.entries.push({ ...entry, name: entry.name.replace("Config:", "g_settings.") });
  }
  return [...sections.values()];
}
