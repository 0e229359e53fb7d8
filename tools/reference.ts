/** `deno task reference` writes the Lua reference and the editor's annotations from the API. */
import { apiSections, type Entry, type Section } from "./api_model.ts";
import { doubleAnnotations } from "./double_types.ts";
import { serverReference } from "./server_reference.ts";

const NOTICE = "Written by `deno task reference` from the API's declarations. Do not edit it.";
const STANDARD_TABLES = ["_G", "string", "table", "math", "io", "os"];

const BY_HAND = `---@alias ChatMode 1|2
---@alias Point { x: integer, y: integer }
---@alias Size { width: integer, height: integer }
---@alias Rect { x: integer, y: integer, width: integer, height: integer }
---@alias Color { r: integer, g: integer, b: integer, a: integer }
---@alias Alignment integer
---@alias AutoFocus integer

---@type UIWidget
rootWidget = nil
---@type table<string, table>
modules = {}
---@type table
G = {}
SERVER, CLIENT = false, true
pdebug, pinfo, pwarning, perror = print, print, print, print
`;

/** What a module's server script needs of a `Player`, beyond what a client's has. */
const SERVER_SIDE = `---In \`server-scripts\`: every connected host.
---@return Player[]
function Player.getAll() end

---In \`server-scripts\`: sends bytes to its host.
---@param opcode integer
---@param buffer string
function Player:sendExtendedOpcode(opcode, buffer) end
`;

function luaValue(value: unknown): string {
  if (typeof value !== "object") return JSON.stringify(value);
  const fields = Object.entries(value!).filter(([key]) => /^[A-Z]/.test(key));
  return `{${fields.map(([key, item]) => ` ${key} = ${luaValue(item)},`).join("")} }`;
}

function annotation({ name, doc, parameters, types }: Entry): string[] {
  return [
    ...doc ? [`---${doc}`] : [],
    ...parameters!.map(([name, type]) => `---@param ${name} ${type}`),
    ...types.map((type) => `---@return ${type}`),
    `function ${name}(${parameters!.map(([name]) => name.replace("?", "")).join(", ")}) end`,
    "",
  ];
}

function annotations({ name, base, docs, entries, constants }: Section): string[] {
  const head = [
    ...docs.map((doc) => `---${doc}`),
    `---@class ${name}${base ? `: ${base}` : ""}`,
    ...entries.filter(({ parameters }) => !parameters)
      .map((field) => `---@field ${field.name.slice(name.length + 1)} ${field.types} ${field.doc}`),
    // Widgets take any field, and tables take signals.
    ...name === "UIWidget" ? ["---@field [string] any"] : [],
    ...name.includes(".") ? [`${name.split(".")[0]} = ${name.split(".")[0]} or {}`] : [],
    `${name} = {}`,
    "",
  ];
  return [
    ...STANDARD_TABLES.includes(name) ? [] : head,
    ...Object.entries(constants).map(([key, value]) =>
      `${name === "_G" ? "" : `${name}.`}${key} = ${luaValue(value)}`
    ),
    ...entries.filter(({ parameters }) => parameters).flatMap(annotation),
  ];
}

function page({ name, base, docs, entries, constants }: Section): string[] {
  const line = ({ name, doc, parameters, types }: Entry) => {
    const list = parameters
      ? `(${parameters.map(([name, type]) => `${name}: ${type}`).join(", ")})`
      : "";
    return `- \`${name}${list}${types.length > 0 ? `: ${types.join(", ")}` : ""}\` ${doc}`.trim();
  };
  const names = Object.keys(constants).map((key) => `\`${key}\``).join(", ");
  return [
    `## ${name === "_G" ? "Globals" : name}`,
    "",
    ...[...base ? [`Derives from \`${base}\`.`] : [], ...docs].flatMap((doc) => [doc, ""]),
    ...name === "g_settings" ? [] : entries.map(line),
    ...names ? ["", `Constants: ${names}.`] : [],
    "",
  ];
}

/** By path. */
export function generatedFiles(): Record<string, string> {
  const sections = apiSections();
  const reference = ["# Lua reference", "", NOTICE, "", ...sections.flatMap(page)];
  const types = [`-- ${NOTICE}`, "", BY_HAND, ...sections.flatMap(annotations), SERVER_SIDE];
  const doubleTypes = [
    `-- The test double of the game engine. ${NOTICE}`,
    "",
    ...doubleAnnotations(),
  ];
  return {
    "docs/server-reference.md": serverReference(NOTICE),
    "docs/lua-reference.md": reference.join("\n"),
    "types/othost.lua": ["---@meta", ...types].join("\n"),
    "types/game_double.lua": ["---@meta", ...doubleTypes].join("\n"),
  };
}

if (import.meta.main) {
  for (const [path, text] of Object.entries(generatedFiles())) Deno.writeTextFileSync(path, text);
}
