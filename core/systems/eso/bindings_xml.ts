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
  const lineStarts = [0, ...[...source.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const placeOf = ({ start }: { start: number }): Required<Place> => {
    const line = lineStarts.findLastIndex((lineStart) => lineStart <= start);
    return { file, line: line + 1, column: start - lineStarts[line] + 1 };
  };
  const childrenOf = (parent: XmlElement, ...names: string[]) =>
    parent.children.filter((child) => child instanceof XmlElement).filter((child) => {
      if (names.some((name) => isNamed(child, name))) return true;
      const cause = `<${child.name}> does not belong in <${parent.name}>`;
      warn({ place: placeOf(child), cause, suggestion: nearest(child.name, names) });
    });
  // The game has many more attributes, which mean nothing here.
  const warnOfMisspelling = (element: XmlElement) => {
    for (const name of Object.keys(element.attributes)) {
      const suggestion = nearest(name, ATTRIBUTES);
      if (suggestion === undefined || suggestion.toLowerCase() === name.toLowerCase()) continue;
      warn({ place: placeOf(element), cause: `unknown attribute "${name}"`, suggestion });
    }
  };
  const nameOf = (element: XmlElement) => {
    warnOfMisspelling(element);
    const name = attribute(element, "name");
    if (!name) throw new FileError(placeOf(element), `this <${element.name}> has no name`);
    return name;
  };
  const readAction = (action: XmlElement, category?: string): XmlAction => {
    const handlers = childrenOf(action, "Down", "Up");
    const code = (name: string) => {
      const element = handlers.find((handler) => isNamed(handler, name));
      return element && { source: element.text, line: placeOf(element).line };
    };
    return {
      name: nameOf(action),
      category,
      hidden: flag(action, "hideAction", false),
      rebindable: flag(action, "rebindable", true),
      inheritsFrom: attribute(action, "inheritsBindFrom"),
      key: attribute(action, "key") ?? "",
      down: code("Down"),
      up: code("Up"),
      place: placeOf(action),
    };
  };

  const root = parseXmlFile(source, file);
  if (!isNamed(root, "Bindings")) {
    throw new FileError(placeOf(root), `the root must be <Bindings>, not <${root.name}>`);
  }
  return childrenOf(root, "Layer").map((layer) => {
    const entries = childrenOf(layer, "Category", ...ENTRIES).flatMap((child) => {
      if (!isNamed(child, "Category")) return [{ element: child, category: undefined }];
      const category = attribute(child, "name");
      return childrenOf(child, ...ENTRIES).map((element) => ({ element, category }));
    });
    const named = (kind: string) => entries.filter(({ element }) => isNamed(element, kind));
    return {
      name: nameOf(layer),
      allowFallthrough: flag(layer, "allowFallthrough", true),
      actions: named("Action").map(({ element, category }) => readAction(element, category)),
      allowed: named("AllowAction").map(({ element }) => nameOf(element)),
      blocked: named("BlockAction").map(({ element }) => nameOf(element)),
    };
  });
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
