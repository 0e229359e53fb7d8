/** The editor's annotations of the game's double, from the engines' declarations. */
import { FAMILY_NAMES } from "../core/base/family.ts";
import type { EngineTable, Signature } from "../core/game/engine/declarations.ts";
import { engineOf } from "../core/game/engine/families.ts";
import { parseField, parseSignature } from "../core/game/engine/format.ts";
import { servicesFor } from "../core/host/options.ts";
import { assemble } from "../core/host/parts.ts";

/** `types/othost.lua` has these. */
const SHARED_STRUCTS = ["Point", "Size", "Rect", "Color"];
const ENGINES = FAMILY_NAMES.map((family) => ({ family, engine: engineOf(family) }));

function typeOf(declared: string): string {
  return declared === "Color" ? "Color|string" : declared;
}

function overload(table: EngineTable, { isStatic, parameters, results }: Signature): string {
  const self = table.kind === "class" && !isStatic ? [`self: ${table.name}`] : [];
  const list = [...self, ...parameters.map(({ name, type }) => `${name}: ${typeOf(type)}`)];
  const returns = results.length > 0 ? `: ${results.join(", ")}` : "";
  return `---@overload fun(${list.join(", ")})${returns}`;
}

function annotation(table: EngineTable, member: string): string[] {
  const having = ENGINES.filter(({ engine }) => engine.lineOf(table.name, member));
  const lines = new Set(having.map(({ engine }) => engine.lineOf(table.name, member)!));
  const [signature, ...others] = [...lines].map(parseSignature);
  const { isStatic, parameters, results } = signature;
  const joint = table.kind === "class" && !isStatic ? ":" : ".";
  const fullName = table.name === "_G" ? member : table.name + joint + member;
  const families = having.map(({ family }) => family);
  return [
    ...families.length < FAMILY_NAMES.length ? [`---Only in ${families.join(" and ")}.`] : [],
    ...parameters.map(({ name, type }) => `---@param ${name} ${typeOf(type)}`),
    ...results.map((type) => `---@return ${type}`),
    ...new Set(others.map((other) => overload(table, other))),
    `function ${fullName}(${parameters.map(({ name }) => name.replace("?", "")).join(", ")}) end`,
    "",
  ];
}

/** A field is optional unless every family has it. */
function structAnnotation({ name, members }: EngineTable): string[] {
  const fields = [...members.values()].map(parseField).map((field) => {
    const isShared = ENGINES.every(({ engine }) => engine.lineOf(name, field.name));
    return `---@field ${field.name}${isShared ? "" : "?"} ${field.type}`;
  });
  return SHARED_STRUCTS.includes(name) ? [] : [`---@class ${name}`, ...fields, ""];
}

export function doubleAnnotations(): string[] {
  const { double } = assemble(servicesFor({ clock: "virtual" }), {});
  return [...double.engine.tables.values()].flatMap((table) => {
    const { kind, name, base } = table;
    if (kind === "struct") return structAnnotation(table);
    const head = [`---@class ${name}${base ? `: ${base}` : ""}`, `${name} = ${name} or {}`, ""];
    const members = [...double.functions.get(name) ?? []].sort();
    return [
      ...name === "_G" ? [] : head,
      ...members.flatMap((member) => annotation(table, member)),
    ];
  });
}
