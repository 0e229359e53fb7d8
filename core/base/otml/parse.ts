import { FileError } from "../problems/errors.ts";
import { OtmlNode } from "./node.ts";
import { trim } from "./scalar.ts";

export const MAX_OTML_DEPTH = 100;

export interface OtmlOptions {
  /**
   * Also takes `--` and `#` comments, as tutorials and forks write them in manifests and styles.
   * Unquoted values under a tag that this matches keep their dashes: they are prose or Lua.
   */
  readonly looseCommentsExcept?: RegExp;
}

/** Reads OTML. Throws a `FileError` that names the line. */
export function parseOtml(text: string, file: string, options: OtmlOptions = {}): OtmlNode {
  return new Parser(text, file, options).parse();
}

class Parser {
  private readonly lines: string[];
  private readonly keepsDashes: RegExp | undefined;
  private lineNumber = 0;

  constructor(text: string, private readonly file: string, options: OtmlOptions) {
    this.lines = text.split(text.includes("\n") ? /\r?\n/ : "\r").map(withPlainIndent);
    this.keepsDashes = options.looseCommentsExcept;
  }

  parse(): OtmlNode {
    const root = new OtmlNode();
    root.file = this.file;
    const parents = [root];
    let comments: string[] = [];
    while (this.lineNumber < this.lines.length) {
      const line = this.lines[this.lineNumber++];
      const content = trim(line);
      if (content === "") continue;
      if (this.keepsDashes && /^(?:--|#(?!\w+\s*<))/.test(content)) continue;
      const depth = this.depthOf(line);
      if (content.startsWith("//")) {
        comments.push(content);
        continue;
      }
      if (depth >= parents.length) {
        this.fail(
          parents.length === 1
            ? "the first entry must not be indented"
            : "indented too deep: a child goes 2 spaces further in than its parent",
        );
      }
      if (depth >= MAX_OTML_DEPTH) this.fail(`nested deeper than ${MAX_OTML_DEPTH} levels`);
      const node = this.readNode(content, depth);
      if (comments.length > 0) {
        node.comments = comments;
        comments = [];
      }
      parents.length = depth + 1;
      parents.push(parents[depth].add(node));
    }
    root.comments = comments;
    return root;
  }

  private depthOf(line: string): number {
    const spaces = line.search(/[^ ]|$/);
    if (line[spaces] === "\t") this.fail("indented with a tab: use 2 spaces for each level");
    if (spaces % 2 !== 0) this.fail(`indented by ${spaces}: use 2 spaces for each level`);
    return spaces / 2;
  }

  private readNode(line: string, depth: number): OtmlNode {
    const content = this.keepsDashes ? withoutDashComment(line, this.keepsDashes) : line;
    const colon = content.indexOf(":");
    const node = new OtmlNode(content, "", colon >= 0);
    node.file = this.file;
    node.line = this.lineNumber;
    node.valueLine = this.lineNumber;
    let value = "";
    if (content.startsWith("-")) {
      node.tag = "";
      value = trim(content.slice(1));
    } else if (colon >= 0) {
      node.tag = trim(content.slice(0, colon));
      value = trim(content.slice(colon + 1));
    }
    if (value === "|" || value === "|-" || value === "|+") {
      node.valueLine++;
      value = this.readBlock(value, depth);
    }
    if (value === "~") node.isNull = true;
    else if (value.startsWith("[") && value.endsWith("]")) this.readList(value.slice(1, -1), node);
    else node.value = value;
    return node;
  }

  private readBlock(style: string, depth: number): string {
    const indent = " ".repeat((depth + 1) * 2);
    const block: string[] = [];
    for (; this.lineNumber < this.lines.length; this.lineNumber++) {
      const line = this.lines[this.lineNumber];
      if (line.startsWith(indent)) block.push(line.slice(indent.length));
      else if (trim(line) === "") block.push("");
      else break;
    }
    if (style === "|+") return block.map((line) => `${line}\n`).join("");
    while (block.at(-1) === "") block.pop();
    return block.join("\n") + (style === "|" ? "\n" : "");
  }

  private readList(list: string, parent: OtmlNode): void {
    if (list === "") return;
    const items = [""];
    let quoted = false;
    for (const [token] of list.matchAll(/\\.?|[",]|[^\\",]+/gs)) {
      if (token === '"') quoted = !quoted;
      else if (token === "," && !quoted) items.push("");
      else items[items.length - 1] += token.startsWith("\\") ? this.unescape(token) : token;
    }
    for (const text of items) {
      const item = new OtmlNode("", trim(text));
      item.file = parent.file;
      item.line = parent.line;
      item.valueLine = parent.line;
      parent.add(item);
    }
  }

  private unescape(escape: string): string {
    if (escape === "\\n") return "\n";
    if (/^\\[\\",]$/.test(escape)) return escape[1];
    this.fail(`unknown escape "${escape}" in a list: write paths with "/"`);
  }

  private fail(reason: string): never {
    const column = this.lines[this.lineNumber - 1].search(/[^ ]|$/) + 1;
    throw new FileError({ file: this.file, line: this.lineNumber, column }, reason);
  }
}

function withoutDashComment(content: string, keepsDashes: RegExp): string {
  if (!content.includes("--")) return content;
  const masked = content.replace(/"(?:[^"\\]|\\.)*"/g, (quoted) => '"'.repeat(quoted.length));
  const start = masked.search(/\s--(?:\s|$)/);
  if (start < 0) return content;
  const colon = masked.indexOf(":");
  const isUnquotedValue = colon >= 0 && colon < start &&
    !/^(?:"+|\|[-+]?)$/.test(trim(masked.slice(colon + 1, start)));
  if (isUnquotedValue && keepsDashes.test(trim(content.slice(0, colon)))) return content;
  return trim(content.slice(0, start));
}

/** Text that is pasted from a web page is indented with no-break spaces. */
function withPlainIndent(line: string): string {
  return line.includes("\u00a0")
    ? line.replace(/^[ \u00a0]+/, (indent) => " ".repeat(indent.length))
    : line;
}
