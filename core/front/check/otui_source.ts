/** Checks an `.otui` file without building it, so also the parts that no test has shown yet. */
import type { OtmlNode } from "../../base/otml/node.ts";
import { problemOf } from "../../base/problems/errors.ts";
import type { Problem } from "../../base/problems/problem.ts";
import { bytesOf } from "../../base/text/bytes.ts";
import type { Parts } from "../../host/parts.ts";
import { sourceAtLine } from "../../loader/module_runner.ts";
import { PROPERTIES } from "../../widgets/properties.ts";
import { READERS } from "../../widgets/property_types.ts";
import { usesVariable } from "../../widgets/style_variables.ts";
import { isDeclaration } from "../../widgets/styles.ts";

const TAKES_SEVERAL = /^(?:margin|padding|border-width|border-color|image-border)$/;

export function declaredStyles(document: OtmlNode): string[] {
  return document.children.filter(isDeclaration).map(({ tag }) => tag.replace(/^#|\s*<.*/g, ""));
}

/** @param declared The styles of files that may be imported later. */
export function otuiMistakes(
  { vm, ui }: Parts,
  document: OtmlNode,
  declared: Set<string>,
): Problem[] {
  const mistakes: Problem[] = [];
  const check = (node: OtmlNode) => {
    const { tag, text, unique } = node;
    // A file that is imported later may declare it.
    if (usesVariable(node)) return;
    const compile = (code: string) =>
      vm.compile(sourceAtLine(code, node.valueLine), bytesOf(`@${node.file}`));
    const style = !unique && tag.replace(/.*<\s*/, "");
    if (style && !declared.has(style) && !tag.startsWith("$")) ui.styles.require(style, node);
    else if (tag[0] === "@") compile(/^\s*function\s*\(/.test(text) ? `return ${text}` : text);
    else if (/^[!&]/.test(tag) && text[0] !== "#") compile(`return ${text}`);
    else if (PROPERTIES.has(tag) && !TAKES_SEVERAL.test(tag)) {
      READERS[PROPERTIES.get(tag)!.type](node);
    }
  };
  const visit = (parent: OtmlNode) => {
    for (const node of parent.children) {
      try {
        check(node);
      } catch (error) {
        mistakes.push(problemOf(error));
      }
      if (!node.unique || node.tag[0] === "$") visit(node);
    }
  };
  visit(document);
  return mistakes;
}
