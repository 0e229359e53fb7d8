/** `Bindings.xml`: layers, categories and actions, in the form that ESO add-ons use. */
import { XmlElement } from "@rgrove/parse-xml";
import { FileError } from "../../base/problems/errors.ts";
import type { Place, Problem } from "../../base/problems/problem.ts";
import { nearest } from "../../base/text/suggest.ts";
import { parseXmlFile } from "../../base/xml/parse.ts";

export interface XmlCode {
  readonly source: string;
  readonly line: number;
}

export interface XmlAction {
  readonly name: string;
  readonly category: string | undefined;
  readonly hidden: boolean;
  readonly rebindable: boolean;
  readonly inheritsFrom: string | undefined;
  /** Our addition: the format itself has no default keys. */
  readonly key: string;
  readonly down: XmlCode | undefined;
  readonly up: XmlCode | undefined;
  readonly place: Place;
}

export interface XmlLayer {
  readonly name: string;
  readonly allowFallthrough: boolean;
  readonly actions: readonly XmlAction[];
  /** The actions of lower layers that it lets through, though it has no fall-through. */
  readonly allowed: readonly string[];
  /** Those that it stops, though it has. */
  readonly blocked: readonly string[];
}

const ENTRIES = ["Action", "AllowAction", "BlockAction"];
const ATTRIBUTES = [
  "name",
  "key",
  "allowFallthrough",
  "hideAction",
  "rebindable",
  "inheritsBindFrom",
];

/** Throws a `FileError` with line and column. */
export function readBindingsXml(
  text: string,
  file: string,
  warn: (problem: Problem) => void,
): XmlLayer[] {
  // The game's parser allows "--" in comments, and space before the declaration.
  const source = text.replaceAll("\r\n", "\n")
    .replace(/<!--.*?-->|^\s*<\?xml.*?\?>/gs, (skipped) => skipped.replace(/[^\n]/g, " "));
  return new BindingsReader(source, file, warn).layers(parseXmlFile(source, file));
}

class BindingsReader {
  private readonly lineStarts: number[];

  constructor(
    source: string,
    private readonly file: string,
    private readonly warn: (problem: Problem) => void,
  ) {
    this.lineStarts = [0, ...source.matchAll(/\n/g).map(({ index }) => index + 1)];
  }

  layers(root: XmlElement): XmlLayer[] {
    if (!isNamed(root, "Bindings")) {
      throw new FileError(this.placeOf(root), `the root must be <Bindings>, not <${root.name}>`);
    }
    return this.childrenOf(root, "Layer").map((layer) => this.layer(layer));
  }

  private layer(layer: XmlElement): XmlLayer {
    const entries = this.childrenOf(layer, "Category", ...ENTRIES).flatMap((child) => {
      if (!isNamed(child, "Category")) return [{ element: child, category: undefined }];
      const category = attribute(child, "name");
      return this.childrenOf(child, ...ENTRIES).map((element) => ({ element, category }));
    });
    const named = (kind: string) => entries.filter(({ element }) => isNamed(element, kind));
    return {
      name: this.nameOf(layer),
      allowFallthrough: flag(layer, "allowFallthrough", true),
      actions: named("Action").map(({ element, category }) => this.action(element, category)),
      allowed: named("AllowAction").map(({ element }) => this.nameOf(element)),
      blocked: named("BlockAction").map(({ element }) => this.nameOf(element)),
    };
  }

  private action(action: XmlElement, category: string | undefined): XmlAction {
    const handlers = this.childrenOf(action, "Down", "Up");
    const code = (name: string) => {
      const element = handlers.find((handler) => isNamed(handler, name));
      return element && { source: element.text, line: this.placeOf(element).line };
    };
    return {
      name: this.nameOf(action),
      category,
      hidden: flag(action, "hideAction", false),
      rebindable: flag(action, "rebindable", true),
      inheritsFrom: attribute(action, "inheritsBindFrom"),
      key: attribute(action, "key") ?? "",
      down: code("Down"),
      up: code("Up"),
      place: this.placeOf(action),
    };
  }

  /** Those that have one of the names. Each other gets a warning. */
  private childrenOf(parent: XmlElement, ...names: string[]): XmlElement[] {
    const known = [];
    for (const child of parent.children.filter((child) => child instanceof XmlElement)) {
      if (names.some((name) => isNamed(child, name))) known.push(child);
      else {
        const cause = `<${child.name}> does not belong in <${parent.name}>`;
        this.warn({ place: this.placeOf(child), cause, suggestion: nearest(child.name, names) });
      }
    }
    return known;
  }

  private nameOf(element: XmlElement): string {
    this.warnOfMisspelling(element);
    const name = attribute(element, "name");
    if (!name) throw new FileError(this.placeOf(element), `this <${element.name}> has no name`);
    return name;
  }

  /** The game has many more attributes, which mean nothing here. */
  private warnOfMisspelling(element: XmlElement): void {
    for (const name of Object.keys(element.attributes)) {
      const suggestion = nearest(name, ATTRIBUTES);
      if (suggestion === undefined || suggestion.toLowerCase() === name.toLowerCase()) continue;
      this.warn({ place: this.placeOf(element), cause: `unknown attribute "${name}"`, suggestion });
    }
  }

  private placeOf({ start }: XmlElement): Required<Place> {
    const line = this.lineStarts.findLastIndex((lineStart) => lineStart <= start);
    return { file: this.file, line: line + 1, column: start - this.lineStarts[line] + 1 };
  }
}

function isNamed(element: XmlElement, name: string): boolean {
  return element.name.toLowerCase() === name.toLowerCase();
}

function attribute({ attributes }: XmlElement, name: string): string | undefined {
  const key = Object.keys(attributes).find((key) => key.toLowerCase() === name.toLowerCase());
  return (key && attributes[key].trim()) || undefined;
}

function flag(element: XmlElement, name: string, fallback: boolean): boolean {
  const value = attribute(element, name);
  return value === undefined ? fallback : value.toLowerCase() === "true";
}
