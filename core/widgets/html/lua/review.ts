/** Finds the mistakes in a file without running it, for `check` and for live reload. */
import { problemOf } from "../../../base/problems/errors.ts";
import type { Report } from "../../../base/problems/log.ts";
import { bytesOf } from "../../../base/text/bytes.ts";
import { sourceAtLine } from "../../../loader/module_runner.ts";
import { readDocument } from "../document.ts";
import type { HtmlNode } from "../node.ts";
import { parseSheet } from "../sheet.ts";
import { Source } from "../source.ts";
import { codeIn } from "./code.ts";
import type { HtmlContext } from "./methods.ts";

/** The client's Lua would tell of these only as the element is made. */
function checkCode({ vm }: HtmlContext, node: HtmlNode, source: Source): void {
  for (const { chunk, place } of codeIn(node)) {
    try {
      vm.compile(sourceAtLine(chunk, place.line ?? 1), bytesOf(`@${place.file}`));
    } catch (error) {
      source.add({ place, ...problemOf(error), severity: "error" });
    }
  }
}

export function reviewHtml(context: HtmlContext, text: string, file: string): Report[] {
  const source = new Source(text, { file });
  const reading = context.pages.readingIn(file.split("/")[1], context.files.sources);
  // A file that a module reads for itself, to add it to a page, needs no `<html>`.
  const { html, script } = readDocument(source, reading, !/<html[\s>]/i.test(text));
  for (const node of html.descendants(script ? [script] : [])) checkCode(context, node, source);
  return source.reports;
}

export function reviewCss({ pages }: HtmlContext, text: string, file: string): Report[] {
  const source = new Source(text, { file });
  parseSheet(source, pages.selectors);
  return source.reports;
}
