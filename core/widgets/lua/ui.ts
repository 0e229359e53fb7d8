import { noteForm } from "../../base/family.ts";
import { OtmlNode } from "../../base/otml/node.ts";
import { FileError } from "../../base/problems/errors.ts";
import { withExtension } from "../../loader/paths.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { isVariable } from "../style_variables.ts";
import { isDeclaration, parseOtui } from "../styles.ts";
import type { Widget } from "../widget.ts";
import { fn, type WidgetsContext } from "./context.ts";
import { attempt } from "./mistakes.ts";

/** Declares a document's variables, and gives the rest of it. */
export function withoutVariables(
  { ui: { styles }, log, callers }: WidgetsContext,
  document: OtmlNode,
): OtmlNode {
  const variables = document.children.filter(isVariable);
  if (variables.length === 0) return document;
  if (!styles.family.hasStyleVariables) {
    throw new FileError(variables[0], "this client has no $var- variables", {
      fix: "write the value itself",
    });
  }
  noteForm(log, styles.family, "hasStyleVariables", variables[0]);
  for (const { tag, text } of variables) styles.variables.set(tag, text, callers.owner());
  return document.copy(document.allChildren.filter((node) => !isVariable(node)));
}

function read(context: WidgetsContext, path: string): OtmlNode {
  const file = withExtension(path, "otui");
  const files = context.files.ofCaller();
  return parseOtui(files.readText(file), files.locate(file)!.spelling);
}

function parseText(context: WidgetsContext, text: string): OtmlNode {
  // A long string in Lua is usually indented with the code around it.
  const indent = /^ *(?=\S)/m.exec(text)?.[0] ?? "";
  return parseOtui(
    text.replace(new RegExp(`^${indent}`, "gm"), ""),
    `${context.vm.callerFile() ?? ""}(string)`,
  );
}

function load(
  context: WidgetsContext,
  document: () => OtmlNode,
  parent?: Widget,
): Widget | undefined {
  return attempt(
    context,
    () => context.ui.load(withoutVariables(context, document()), parent, context.callers.owner()),
  );
}

function declareAll(context: WidgetsContext, document: () => OtmlNode): boolean {
  return attempt(context, () => {
    const nodes = withoutVariables(context, document()).children;
    const owner = context.callers.owner();
    // What is no style is an error, but for a client's own files.
    for (const node of owner.isClients ? nodes.filter(isDeclaration) : nodes) {
      context.ui.styles.declare(node, owner);
    }
    return true;
  }) ?? false;
}

export const UI: TableDeclaration<WidgetsContext> = {
  name: "g_ui",
  doc: "Styles and widgets. A mistake in a file is logged with its line, and the call gives nil.",
  members: [
    fn(
      "importStyle(path: path): boolean",
      "Declares the styles of an `.otui` file.",
      (context, path) => declareAll(context, () => read(context, path)),
    ),
    fn(
      "importStyleFromString(text: string): boolean",
      "Declares styles from text.",
      (context, text) => declareAll(context, () => parseText(context, text)),
    ),
    fn(
      "clearStyles()",
      "Forgets the styles that modules have declared.",
      ({ ui }) => ui.styles.clear(),
    ),
    fn(
      "createWidget(style: string, parent?: UIWidget): UIWidget?",
      "Builds a widget from a style.",
      (context, style, parent) =>
        attempt(context, () => context.ui.build(new OtmlNode(style), parent)),
    ),
    fn(
      "loadUI(path: path, parent?: UIWidget): UIWidget?",
      "Declares a file's styles and builds its widget.",
      (context, path, parent) => load(context, () => read(context, path), parent),
    ),
    fn(
      "displayUI(path: path): UIWidget?",
      "`loadUI` into the root. As in the client, a second argument is ignored.",
      (context, path) => load(context, () => read(context, path), context.ui.root),
    ),
    fn(
      "loadUIFromString(text: string, parent?: UIWidget): UIWidget?",
      "`loadUI` from text.",
      (context, text, parent) => load(context, () => parseText(context, text), parent),
    ),
    fn(
      "getRootWidget(): UIWidget",
      "The widget that holds all others, also the global `rootWidget`.",
      ({ ui }) => ui.root,
    ),
    fn(
      "getStyle(name: string): table?",
      "A style's properties.",
      ({ ui }, name) => ui.styles.find(name),
    ),
    fn(
      "getStyleName(name: string): string",
      "The name, if there is such a style.",
      ({ ui }, name) => ui.styles.find(name)?.tag ?? "",
    ),
    fn(
      "createWidgetFromOTML(style: Node, parent?: UIWidget): UIWidget?",
      "Builds a widget from a table of properties.",
      (context, style, parent) =>
        attempt(context, () => context.ui.build(Object.assign(style, { tag: "UIWidget" }), parent)),
    ),
    fn(
      "getStyleClass(name: string): string",
      "A style's class.",
      ({ ui }, name) => ui.styles.find(name)?.get("__class")?.text ?? "",
    ),
    fn(
      "getHoveredWidget(): UIWidget?",
      "The widget under the pointer.",
      ({ ui }) => ui.pointer.hovered,
    ),
    fn(
      "getPressedWidget(): UIWidget?",
      "The widget that is being pressed.",
      ({ ui }) => ui.pointer.pressed,
    ),
    fn(
      "getDraggingWidget(): UIWidget?",
      "The widget that is being dragged.",
      ({ ui }) => ui.pointer.dragged,
    ),
    fn(
      "isMouseGrabbed(): boolean",
      "Whether a widget has grabbed the mouse.",
      ({ ui }) => ui.pointer.grabber !== undefined,
    ),
    fn(
      "isKeyboardGrabbed(): boolean",
      "Whether a widget has grabbed the keyboard.",
      ({ ui }) => ui.keyboardGrabber !== undefined,
    ),
  ],
};
