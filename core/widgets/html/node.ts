import type { Place } from "../../base/problems/problem.ts";
import type { Widget } from "../widget.ts";
import type { Declaration } from "./declarations.ts";

export interface Attribute {
  readonly value: string;
  readonly line: number;
}

export const VOID_TAGS: ReadonlySet<string> = new Set(
  "area base br col embed hr img input link meta source track wbr".split(" "),
);

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
}

/** An element, a run of text or a `{{ }}` of a page. Selectors are matched against these. */
export class HtmlNode {
  readonly attributes = new Map<string, Attribute>();
  children: HtmlNode[] = [];
  parent: HtmlNode | undefined;
  /** An element has text of its own only if it can hold nothing else, as `option` cannot. */
  text = "";
  /** What its `style` attribute says. */
  style: readonly Declaration[] = [];
  /** Some have none: `html`, an `option`, and the pattern of a `*for`. */
  widget: Widget | undefined;

  /** @param tag In lower case. Empty for text. */
  constructor(
    readonly kind: "element" | "text" | "expression",
    readonly tag: string,
    readonly place: Place,
  ) {}

  get textContent(): string {
    return this.text + this.children.map((child) => child.textContent).join("");
  }

  /** Its start tag, or all of it if it is text. */
  get opening(): string {
    if (this.kind === "expression") return `{{ ${this.text} }}`;
    if (this.kind === "text") return this.text;
    const attributes = [...this.attributes].map(([name, { value }]) => ` ${name}="${value}"`);
    return `<${this.tag}${attributes.join("")}>`;
  }

  get html(): string {
    if (this.kind !== "element") return escaped(this.opening);
    const attributes = [...this.attributes]
      .map(([name, { value }]) => ` ${name}="${escaped(value)}"`).join("");
    if (VOID_TAGS.has(this.tag)) return `<${this.tag}${attributes}>`;
    const inside = escaped(this.text) + this.children.map((child) => child.html).join("");
    return `<${this.tag}${attributes}>${inside}</${this.tag}>`;
  }

  attribute(name: string): string | undefined {
    return this.attributes.get(name)?.value;
  }

  placeOf(attribute: string): Place {
    return { file: this.place.file, line: this.attributes.get(attribute)?.line ?? this.place.line };
  }

  append(child: HtmlNode): void {
    child.parent = this;
    this.children.push(child);
  }

  /** In the order of the file. */
  descendants(found: HtmlNode[] = []): HtmlNode[] {
    for (const child of this.children) {
      found.push(child);
      child.descendants(found);
    }
    return found;
  }

  /** A deep copy, without widgets. */
  clone(): HtmlNode {
    const copy = new HtmlNode(this.kind, this.tag, this.place);
    copy.text = this.text;
    copy.style = this.style;
    for (const [name, attribute] of this.attributes) copy.attributes.set(name, attribute);
    for (const child of this.children) copy.append(child.clone());
    return copy;
  }
}
