/** Hands a node's attributes and code to the client's Lua. */
import { at } from "../../base/problems/problem.ts";
import { holdsLua, setterOf } from "./attributes.ts";
import { isInherited } from "./cascade.ts";
import type { Element } from "./element.ts";
import { hintOfAttribute } from "./hints.ts";
import type { HtmlNode } from "./node.ts";
import type { Site } from "./site.ts";

const BIND = "__applyOrBindHtmlAttribute";
const MAX_DESCRIPTION = 300;

/** The client's Lua shows this with any error in the node's code. */
export function describe(node: HtmlNode, attribute = ""): string {
  return at(node.placeOf(attribute), node.opening.slice(0, MAX_DESCRIPTION));
}

export function needsClient(site: Site, node: HtmlNode, attribute: string, what = attribute): void {
  site.report({
    severity: "warning",
    place: node.placeOf(attribute),
    cause: `${what} does nothing without the Lua of a client that has HTML`,
    advice: "run with --client",
    mayNeedClient: true,
  });
}

/** Gives an attribute to the client's Lua, which sets it or watches its expression. */
export function bind(site: Site, element: Element, name: string, value: string, written = name) {
  const { widget, node } = element;
  const { scripting, moduleName } = site;
  const place = node.placeOf(written);
  const isBound = name.startsWith("*");
  const give = () => {
    if (scripting.has(widget, BIND)) {
      const text = isBound ? scripting.placed(value, place) : value;
      widget.emit(BIND, name, text, isInherited(name), moduleName, describe(node, written));
    } else if (isBound) {
      needsClient(site, node, written, node.kind === "expression" ? "{{ }}" : written);
    } else scripting.setAttribute(widget, name, value);
  };
  const setter = setterOf(name);
  if (scripting.has(widget, setter)) return scripting.lendMethod(widget, setter, place, give);
  const hint = hintOfAttribute(node, written);
  if (hint) site.report(hint);
  give();
}

/** As the client's Lua is given them. */
export function attributesOf({ scripting }: Site, node: HtmlNode): Record<string, string> {
  return Object.fromEntries([...node.attributes].map(([name, { value }]) => {
    return [name, holdsLua(name) ? scripting.placed(value, node.placeOf(name)) : value];
  }));
}
