/** Reads style sheets and `style` attributes. */
import { trim } from "../../base/otml/scalar.ts";
import { messageOf } from "../../base/problems/errors.ts";
import { type Place, unknownName } from "../../base/problems/problem.ts";
import { type Declaration, declarationOf } from "./declarations.ts";
import { type CssNode, cssParser } from "./libraries.ts";
import { PSEUDO_CLASSES, type RuleSelector, type Selectors } from "./selectors.ts";
import type { Source } from "./source.ts";

export interface Rule extends RuleSelector {
  readonly declarations: readonly Declaration[];
  /** Its selector is `*`, and it hands nothing down to text. */
  readonly isUniversal: boolean;
}

export type Sheet = readonly Rule[];

/** Comments become spaces, and keep their line breaks. */
function withoutComments(source: Source): string {
  return source.text.replace(/\/\*[^]*?(\*\/|$)/g, (comment, end, offset) => {
    if (!end) source.warn(source.placeAt(offset), "/* is never closed", { fix: "add */" });
    return comment.replace(/[^\n]/g, " ");
  });
}

function placeOf({ start }: Source, { loc }: CssNode): Place {
  return { file: start.file, line: loc.start.line };
}

function parse(source: Source, context: "stylesheet" | "declarationList"): CssNode {
  return cssParser()(withoutComments(source), {
    context,
    positions: true,
    line: source.start.line,
    parseAtrulePrelude: false,
    parseRulePrelude: false,
    parseValue: false,
    onParseError({ rawMessage, message }: { rawMessage?: string; message: string }, raw: CssNode) {
      const [near] = trim(String(raw.value)).slice(0, 40).split(/[\r\n]/);
      const cause = `cannot read "${near}": ${(rawMessage ?? message).toLowerCase()}`;
      source.warn(placeOf(source, raw), cause, { fix: 'write "selector { name: value; }"' });
    },
  });
}

function readDeclaration(source: Source, node: CssNode): Declaration | undefined {
  const place = placeOf(source, node);
  const value = trim(node.value.value);
  const [, next] = /^[^"]*?\s([\w-]+)\s*:(?!\/)/.exec(value) ?? [];
  if (next) {
    source.warn(place, `a ";" is missing between "${node.property}" and "${next}"`, {
      fix: "add it",
    });
    return undefined;
  }
  return declarationOf(source, place, node.property, value, node.important !== false);
}

function declarationsIn(source: Source, block: CssNode): Declaration[] {
  return [...block.children].flatMap((node) => {
    if (node.type === "Declaration") return readDeclaration(source, node) ?? [];
    if (node.type !== "Raw") source.warn(placeOf(source, node), "a rule cannot stand in a rule");
    return [];
  });
}

function readRule(source: Source, node: CssNode, selectors: Selectors): Rule | undefined {
  const place = placeOf(source, node);
  const text = trim(node.prelude.value);
  const declarations = declarationsIn(source, node.block!);
  if (source.text[node.loc.end.offset - 1] !== "}") {
    source.warn(place, "{ is never closed", { fix: "add }" });
  }
  const [first] = /:nth-(?:child|of-type)\(\s*1\s*\)/.exec(text) ?? [];
  if (first) {
    source.warn(place, `${first} matches nothing, as the client gives the first the number 2`, {
      advice: "write :first-child",
    });
  }
  try {
    const selector = selectors.ofRule(text);
    for (const name of selector.unknown) {
      source.warnOf(unknownName(place, "pseudo-class", name, PSEUDO_CLASSES));
    }
    return { ...selector, declarations, isUniversal: text === "*" };
  } catch (error) {
    source.warn(place, `cannot use the selector "${text.slice(0, 80)}": ${messageOf(error)}`, {
      fix: "correct it, or remove the rule",
    });
  }
}

/** As in the client, the rules inside `@media` and its like always hold. */
function rulesIn(source: Source, block: CssNode, selectors: Selectors): Rule[] {
  return [...block.children].flatMap((node) => {
    if (node.type === "Rule") return readRule(source, node, selectors) ?? [];
    if (node.type !== "Atrule") return [];
    const isGroup = node.block && ["media", "supports", "layer", "container"].includes(node.name);
    if (isGroup) return rulesIn(source, node.block!, selectors);
    if (node.name !== "charset") {
      source.warn(placeOf(source, node), `@${node.name} does nothing`, { fix: "remove it" });
    }
    return [];
  });
}

export function parseSheet(source: Source, selectors: Selectors): Sheet {
  return rulesIn(source, parse(source, "stylesheet"), selectors);
}

export function parseStyleAttribute(source: Source): Declaration[] {
  const list = parse(source, "declarationList");
  const plain = [...list.children].filter((node) => {
    if (node.type !== "Declaration" || !node.property.startsWith("--")) return true;
    source.warn(placeOf(source, node), `"${node.property}" does nothing in a style attribute`, {
      suggestion: node.property.slice(2),
    });
    return false;
  });
  return declarationsIn(source, { ...list, children: plain });
}
