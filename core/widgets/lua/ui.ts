import { PathError, withExtension } from "../../loader/file_system.ts";
import { LuaError } from "../../lua/errors.ts";
import { OtmlNode } from "../../base/otml/node.ts";
import { FileError, isPlainError, messageOf } from "../../base/problems/problem.ts";
import { isDeclaration, parseOtui } from "../styles.ts";
import type { Widget } from "../widget.ts";
import { fn, type TableDeclaration } from "../../lua/bridge/declare.ts";
import type { Runtime } from "../../host/parts.ts";

/** As in the client, a file or style that is wrong is logged, and the call gives nil. */
export function attempt<T>(rt: Runtime, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    const isPlain = error instanceof PathError ||
      isPlainError(error);
    if (!isPlain && !(error instanceof FileError)) {
      if ((error instanceof LuaError && error.isLimit) || rt.vm.meter.stop) throw error;
      return void rt.report(error);
    }
    rt.owner().checkLog(0);
    rt.log.error((isPlain ? `${rt.vm.callerPlace() ?? "g_ui"}: ` : "") + messageOf(error));
  }
}

function read(rt: Runtime, path: string): OtmlNode {
  const file = withExtension(path, "otui");
  return parseOtui(rt.files().readText(file), rt.files().locate(file)!.spelling);
}

function parseText(rt: Runtime, text: string): OtmlNode {
  // A long string in Lua is usually indented with the code around it.
  const indent = /^ *(?=\S)/m.exec(text)?.[0] ?? "";
  return parseOtui(
    text.replace(new RegExp(`^${indent}`, "gm"), ""),
    `${rt.vm.callerFile() ?? ""}(string)`,
  );
}

function load(rt: Runtime, document: () => OtmlNode, parent?: Widget): Widget | undefined {
  return attempt(rt, () => rt.ui.load(document(), parent, rt.owner()));
}

function declareAll(rt: Runtime, document: () => OtmlNode): boolean {
  return attempt(
    rt,
    () =>
      document().children.filter((node) => isDeclaration(node) || !rt.owner().isClients)
        .map((node) => rt.ui.styles.declare(node, rt.owner())),
  ) !== undefined;
}

export function withoutHtml(): never {
  throw new Error("this module uses the HTML interface (g_html), which othost does not have");
}

export const HTML: TableDeclaration = {
  name: "g_html",
  doc: "The HTML interface of opentibiabr's client is not supported.",
  members: (["load", "createWidgetFromHTML", "getRootWidget"] as const).map((name) =>
    fn(`${name}()`, "Raises an error that says so.", withoutHtml)
  ),
};

export const UI: TableDeclaration = {
  name: "g_ui",
  doc: "Styles and widgets. A mistake in a file is logged with its line, and the call gives nil.",
  members: [
    fn(
      "importStyle(path: path): boolean",
      "Declares the styles of an `.otui` file.",
      (rt, path) => declareAll(rt, () => read(rt, path)),
    ),
    fn(
      "importStyleFromString(text: string): boolean",
      "Declares styles from text.",
      (rt, text) => declareAll(rt, () => parseText(rt, text)),
    ),
    fn(
      "createWidget(style: string, parent?: UIWidget): UIWidget?",
      "Builds a widget from a style.",
      (rt, style, parent) => attempt(rt, () => rt.ui.build(new OtmlNode(style), parent)),
    ),
    fn(
      "loadUI(path: path, parent?: UIWidget): UIWidget?",
      "Declares a file's styles and builds its widget.",
      (rt, path, parent) => load(rt, () => read(rt, path), parent),
    ),
    fn(
      "displayUI(path: path): UIWidget?",
      "`loadUI` into the root. As in the client, a second argument is ignored.",
      (rt, path) => load(rt, () => read(rt, path), rt.ui.root),
    ),
    fn(
      "loadUIFromString(text: string, parent?: UIWidget): UIWidget?",
      "`loadUI` from text.",
      (rt, text, parent) => load(rt, () => parseText(rt, text), parent),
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
      (rt, style, parent) =>
        attempt(rt, () => rt.ui.build(Object.assign(style, { tag: "UIWidget" }), parent)),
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
