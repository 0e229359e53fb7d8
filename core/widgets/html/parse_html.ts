/** Reads HTML into nodes, with the client's rules for white space and `{{ }}`. */
import type { Handler, Parser } from "htmlparser2";
import { trim } from "../../base/otml/scalar.ts";
import { FileError } from "../../base/problems/errors.ts";
import { MAX_WIDGET_DEPTH } from "../tree.ts";
import { htmlParser } from "./libraries.ts";
import { type Attribute, HtmlNode, VOID_TAGS } from "./node.ts";
import type { Source } from "./source.ts";

const MAX_NODES = 100_000;
const TEXT_ONLY = new Set(["script", "style", "title", "textarea", "option"]);
const RAW = new Set(["script", "style"]);
const OTHER_ENTITY = /^&(?!(?:amp|lt|gt|quot|apos);)[a-z]\w*;$/i;
const MAY_STAY_OPEN = new Set("p li dt dd tr td th thead tbody tfoot option optgroup".split(" "));

class TreeBuilder implements Partial<Handler> {
  readonly root: HtmlNode;
  /** The client moves every inner `style` and `script` to the start of the file. */
  readonly hoisted: HtmlNode[] = [];
  private readonly open: HtmlNode[];
  private readonly attributes = new Map<string, Attribute>();
  private parser!: Parser;
  /** Entities make the parser give a text in pieces. */
  private text = "";
  private textStart = 0;
  private tagStart = 0;
  /** Where the last tag, comment or text ended. */
  private readTo = 0;
  private count = 0;

  constructor(private readonly source: Source) {
    this.root = new HtmlNode("element", "root", source.placeAt(0));
    this.open = [this.root];
  }

  onparserinit(parser: Parser): void {
    this.parser = parser;
  }

  onopentagname(): void {
    this.endText();
    this.attributes.clear();
    this.tagStart = this.source.text.lastIndexOf("<", this.parser.endIndex - 1);
  }

  onattribute(name: string, value: string): void {
    const place = this.source.placeAt(this.parser.startIndex);
    this.attributes.set(name, { value, line: place.line! });
    if (/["'<]/.test(name)) {
      this.source.warn(place, `"${name}" is no attribute's name`, {
        fix: "look for a missing quote or > before it",
      });
    }
  }

  onopentag(tag: string, _attributes: unknown, isImplied: boolean): void {
    // The parser makes up a start for a stray `</p>` or `</br>`, which is told of like any other.
    if (isImplied) return;
    const node = this.newNode("element", tag, this.tagStart);
    if (this.open.length > MAX_WIDGET_DEPTH) {
      throw new FileError(node.place, `elements are nested deeper than ${MAX_WIDGET_DEPTH} levels`);
    }
    for (const [name, attribute] of this.attributes) node.attributes.set(name, attribute);
    if (this.open.length > 1 && RAW.has(tag)) this.hoisted.push(node);
    else this.open.at(-1)!.append(node);
    this.open.push(node);
    this.advance(this.tagStart);
  }

  onclosetag(tag: string, isImplied: boolean): void {
    this.endText();
    const node = this.open.at(-1)!;
    if (node.tag !== tag) return;
    this.open.pop();
    const { text } = this.source;
    if (!isImplied) return this.advance(text.lastIndexOf("</", this.parser.endIndex));
    const closesItself = node.children.length === 0 && text.startsWith("/>", this.readTo - 2);
    if (closesItself || VOID_TAGS.has(tag) || MAY_STAY_OPEN.has(tag)) return;
    this.source.warn(node.place, `<${tag}> is never closed`, { fix: `add </${tag}>` });
  }

  ontext(text: string): void {
    const { endIndex } = this.parser;
    const isAsWritten = this.source.text.endsWith(text, endIndex + 1);
    const start = isAsWritten ? endIndex + 1 - text.length : this.parser.startIndex;
    if (this.text === "") this.textStart = start;
    if (!RAW.has(this.open.at(-1)!.tag)) this.warnOfText(start, endIndex + 1);
    this.text += text;
    this.advance(start);
  }

  oncomment(): void {
    this.endText();
    this.readTo = this.parser.endIndex + 1;
  }

  onprocessinginstruction(): void {
    this.oncomment();
  }

  onend(): void {
    this.endText();
    this.advance(this.source.text.length);
  }

  /** The parser here forgives more than the client's. */
  private warnOfText(start: number, end: number): void {
    const source = this.source;
    const written = source.text.slice(start, end);
    if (OTHER_ENTITY.test(written)) {
      source.warn(source.placeAt(start), `the client shows ${written} as it is written`, {
        advice: "it knows only &amp; &lt; &gt; &quot; &apos; and numbers",
      });
    } else if (written.includes("<")) {
      const place = source.placeAt(start + written.indexOf("<"));
      source.warn(place, "the client takes this < for the start of a tag", {
        advice: "write &lt;",
      });
    }
  }

  /** What the parser gives starts here. Whatever lies between it and the last was dropped. */
  private advance(start: number): void {
    const source = this.source;
    for (const match of source.text.slice(this.readTo, start).matchAll(/<(\/?)([\w:-]+)/g)) {
      const [, slash, tag] = match;
      const place = source.placeAt(this.readTo + match.index);
      if (!slash) {
        source.error(place, `the tag <${tag} never ends`, { fix: "add the missing quote or >" });
        break;
      }
      source.warn(place, `</${tag}> closes nothing`, { fix: "remove it" });
    }
    this.readTo = this.parser.endIndex + 1;
  }

  private endText(): void {
    const text = this.text;
    const parent = this.open.at(-1)!;
    this.text = "";
    if (text === "") return;
    if (TEXT_ONLY.has(parent.tag)) {
      parent.text += text;
      return;
    }
    let from = 0;
    for (let open = text.indexOf("{{"); open >= 0; open = text.indexOf("{{", from)) {
      const close = text.indexOf("}}", open + 2);
      if (close < 0) {
        const place = this.source.placeAt(this.textStart + open);
        this.source.warn(place, "{{ is never closed", {
          fix: "add }}, or write a < in it as &lt;",
        });
        break;
      }
      this.addText("text", text.slice(from, open), from);
      const code = text.slice(open + 2, close);
      this.addText("expression", trim(code), open + 2 + code.search(/\S|$/));
      from = close + 2;
    }
    this.addText("text", text.slice(from), from);
  }

  /** White space alone is dropped. */
  private addText(kind: "text" | "expression", text: string, offset: number): void {
    if (trim(text) === "") return;
    const node = this.newNode(kind, "", this.textStart + offset);
    node.text = text;
    this.open.at(-1)!.append(node);
  }

  private newNode(kind: HtmlNode["kind"], tag: string, offset: number): HtmlNode {
    const place = this.source.placeAt(offset);
    if (++this.count > MAX_NODES) {
      throw new FileError(place, `a page has at most ${MAX_NODES} nodes`);
    }
    return new HtmlNode(kind, tag, place);
  }
}

/** The outermost nodes. */
export function parseHtml(source: Source): HtmlNode[] {
  const builder = new TreeBuilder(source);
  new (htmlParser().Parser)(builder, { recognizeSelfClosing: true }).end(source.text);
  return [...builder.hoisted, ...builder.root.children];
}
