import { PathError, withExtension } from "../../loader/file_system.ts";
import { LuaError } from "../../lua/errors.ts";
import { OtmlNode } from "../../otml/node.ts";
import { FileError, messageOf } from "../../text/errors.ts";
import { parseOtui } from "../../widgets/styles.ts";
import type { Widget } from "../../widgets/widget.ts";
import { fn, type TableDeclaration } from "../bridge/declare.ts";
import type { Runtime } from "../runtime.ts";

/** As in the client, a file or style that is wrong is logged, and the call gives nil. */
function attempt<T>(rt: Runtime, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    const isPlain = error instanceof PathError ||
      (error instanceof Error && error.name === "Error");
    if (!isPlain && !(error instanceof FileError)) {
      if ((error instanceof LuaError && error.isLimit) || rt.vm.meter.stop) throw error;
      return void rt.report(error);
    }
    rt.owner().checkLog(0);
    rt.log.error(isPlain ? `${rt.vm.callerPlace() ?? "g_ui"}: ${messageOf(error)}` : error.message);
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
    () => document().children.map((node) => rt.ui.styles.declare(node, rt.owner())),
  ) !== undefined;
}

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
      "displayUI(path: path, parent?: UIWidget): UIWidget?",
      "`loadUI`, with the root as the default parent.",
      (rt, path, parent) => load(rt, () => read(rt, path), parent ?? rt.ui.root),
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
