import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import type { Widget } from "../widget.ts";
import { fn, membersOf, type WidgetsContext } from "./context.ts";

const { method } = membersOf<Widget>();

function withoutHtml(): never {
  throw new Error("this module uses the HTML interface (g_html), which othost does not have");
}

export const HTML: TableDeclaration<WidgetsContext> = {
  name: "g_html",
  doc: "The HTML interface of opentibiabr's client is not supported.",
  members: (["load", "createWidgetFromHTML", "getRootWidget"] as const).map((name) =>
    fn(`${name}()`, "Raises an error that says so.", withoutHtml)
  ),
};

export const HTML_METHODS = [
  method("isOnHtml(): boolean", "False.", () => false),
  method("querySelector(): UIWidget?", "Raises an error, as `g_html` does.", withoutHtml),
  method("querySelectorAll(): UIWidget[]", "The same.", withoutHtml),
];
