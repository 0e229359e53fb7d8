/**
 * The text form of declarations. A head line names a table, and its members follow:
 *
 * ```text
 * class Pet < Creature
 *   static create(): Pet
 *   getHunger(meal?: integer): integer = 100
 * ```
 */
import { FAMILY_NAMES, type FamilyName } from "../../base/family.ts";
import { ProblemError } from "../../base/problems/errors.ts";
import type { Block, Parameter, Signature, TableKind } from "./declarations.ts";
import { splitList } from "./lists.ts";

const HEAD = /^(table|class|struct)\s+(\w+)(?:\s*<\s*(\w+))?(?:\s+in\s+([\w\s,]+))?$/;
const MEMBER = /^(?:static\s+)?(\w+)\s*[(:]/;
const FUNCTION = /^(static\s+)?(\w+)\s*\(([^()]*)\)\s*(?::([^=]+))?(?:=(.+))?$/;
const PARAMETER = /^(?:\.\.\.|(\w+\??)(?:\s*:\s*(.+))?)$/;
const FIELD = /^(\w+)\s*:\s*(.+)$/;

/** Reads the heads and the members' names. `inspect` sees each member, and may throw. */
export function parseBlocks(
  text: string,
  file: string,
  inspect?: (line: string, block: Block) => void,
): Block[] {
  const blocks: Block[] = [];
  const lines = text.split(/\r\n?|\n/);
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i].trim();
    if (line === "" || line[0] === "#") continue;
    try {
      const member = MEMBER.exec(line);
      if (!member) {
        blocks.push(parseHead(line));
        continue;
      }
      const block = blocks.at(-1);
      if (!block) throw new SyntaxError(`"${member[1]}" has no "table NAME" line above it`);
      inspect?.(line, block);
      block.members.set(member[1], line);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      throw new ProblemError(error.message, { place: { file, line: i + 1 } });
    }
  }
  return blocks;
}

function parseHead(line: string): Block {
  const [, kind, name, base, list] = HEAD.exec(line) ?? [];
  if (!kind) {
    throw new SyntaxError(
      `"${line}" is not "table NAME", "class NAME < BASE", "struct NAME" or "name(…): type"`,
    );
  }
  const families = list?.split(/[\s,]+/) as FamilyName[] | undefined;
  const unknown = families?.find((family) => !FAMILY_NAMES.includes(family));
  if (unknown) throw new SyntaxError(`"${unknown}" is not one of ${FAMILY_NAMES.join(", ")}`);
  const members = new Map<string, string>();
  return { kind: kind as TableKind, name, base, families: families ?? FAMILY_NAMES, members };
}

export function parseSignature(line: string): Signature {
  const [, isStatic, name, list, results = "", initial] = FUNCTION.exec(line) ?? [];
  if (!name) throw new SyntaxError(`"${line}" is not like "name(parameter: type): type"`);
  return {
    name,
    isStatic: isStatic !== undefined,
    parameters: splitList(list).map(parseParameter),
    results: splitList(results),
    initial: initial === undefined ? undefined : parseInitial(initial.trim()),
  };
}

function parseParameter(text: string): Parameter {
  const match = PARAMETER.exec(text);
  if (!match) throw new SyntaxError(`the parameter "${text}" is not like "name: type"`);
  return { name: match[1] ?? "...", type: match[2] ?? "any" };
}

function parseInitial(text: string): string | number | boolean {
  if (text === "true" || text === "false") return text === "true";
  if (/^".*"$/.test(text)) return text.slice(1, -1);
  if (Number.isFinite(Number(text))) return Number(text);
  throw new SyntaxError(`the answer ${text} is not a number, true, false or a "string"`);
}

export function parseField(line: string): Parameter {
  const [, name, type] = FIELD.exec(line) ?? [];
  if (!name) throw new SyntaxError(`the field "${line}" is not like "name: type"`);
  return { name, type };
}

export function printSignature(signature: Signature): string {
  const { name, isStatic, parameters, results, initial } = signature;
  const list = parameters.map(({ name, type }) => name === "..." ? name : `${name}: ${type}`);
  return [
    isStatic ? "static " : "",
    `${name}(${list.join(", ")})`,
    results.length > 0 ? `: ${results.join(", ")}` : "",
    initial === undefined ? "" : ` = ${JSON.stringify(initial)}`,
  ].join("");
}

export function printBlocks(blocks: readonly Block[]): string {
  return blocks.map(({ kind, name, base, families, members }) => {
    const scope = families.length < FAMILY_NAMES.length ? ` in ${families.join(" ")}` : "";
    const head = `${kind} ${name}${base ? ` < ${base}` : ""}${scope}\n`;
    return head + [...members.values()].map((line) => `  ${line}\n`).join("");
  }).join("");
}
