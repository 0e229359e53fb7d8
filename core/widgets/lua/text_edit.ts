import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { Widget } from "../widget.ts";
import { fn, membersOf, type WidgetsContext } from "./context.ts";
import { propertyMethods } from "./property_methods.ts";

const { method } = membersOf<Widget>();

export const TEXT_EDIT: TableDeclaration<WidgetsContext> = {
  name: "UITextEdit",
  doc: "A text field. While it has the focus, plain typing triggers no binding.",
  base: "UIWidget",
  matches: (value) => value instanceof Widget && value.editor !== undefined,
  members: [
    fn(
      "create(): UITextEdit",
      "A text field with no parent and no style.",
      ({ widgets }) => widgets.create("UITextEdit"),
    ),
    method(
      "getCursorPos(): integer",
      "Where the cursor is, from 0.",
      (_, { editor }) => editor!.cursor,
    ),
    method(
      "setCursorPos(position: integer)",
      "Moves it. -1 is the end.",
      (_, { editor }, position) => editor!.moveCursor(position),
    ),
    method(
      "appendText(text: string)",
      "Types text at the cursor.",
      (_, { editor }, text) => editor!.insert(text),
    ),
    method("paste(text: string)", "The same.", (_, { editor }, text) => editor!.insert(text)),
    method("copy(): string", "Copies the selection.", (_, { editor }) => editor!.copy()),
    method(
      "removeCharacter(after?: boolean)",
      "Deletes beside the cursor.",
      (_, { editor }, after) => editor!.erase(after ? 1 : -1),
    ),
    method("selectAll()", "Selects everything.", (_, { editor }) => editor!.select(0, -1)),
    method(
      "setSelection(from: integer, to: integer)",
      "Selects a part.",
      (_, { editor }, from, to) => editor!.select(from, to),
    ),
    method(
      "clearSelection()",
      "Selects nothing.",
      (_, { editor }) => editor!.moveCursor(editor!.cursor),
    ),
    method("getSelection(): string", "The selected text.", (_, { editor }) => editor!.selectedText),
    method(
      "hasSelection(): boolean",
      "Whether any is selected.",
      (_, { editor }) => editor!.selectedText !== "",
    ),
    method(
      "getSelectionStart(): integer",
      "Where the selection starts.",
      (_, { editor }) => editor!.selection[0],
    ),
    method("getSelectionEnd(): integer", "Where it ends.", (_, { editor }) => editor!.selection[1]),
    method("getDisplayedText(): string", "Its text as it is drawn.", (_, w) => w.caption.wrapped),
    method("getTextTotalSize(): Size", "The size of all of its text.", (_, w) => w.caption.size),
    method(
      "getTextVirtualSize(): Size",
      "How much text it has room for.",
      (_, { paddingRect: { width, height } }) => ({ width, height }),
    ),
    method(
      "getTextVirtualOffset(): Point",
      "How far its text is scrolled.",
      (_, w) => w.editor!.scroll,
    ),
    method(
      "setTextVirtualOffset(offset: Point)",
      "Scrolls its text.",
      (_, w, to) => w.editor!.scroll = to,
    ),
    method(
      "getTextPos(point: Point): integer",
      "The place in its text at a point.",
      (_, w, point) => w.editor!.positionAt(point),
    ),
    method(
      "wrapText()",
      "Breaks its text to its width.",
      (_, { caption, paddingRect }) =>
        caption.setText(caption.font.wrap(caption.text, paddingRect.width - caption.offset.x)),
    ),
    method("cut(): string", "Copies and deletes the selection.", (_, { editor }) => {
      const text = editor!.copy();
      editor!.insert("");
      return text;
    }),
    method(
      "del(after?: boolean)",
      "Deletes the selection, or a character.",
      (_, { editor }, after) => editor!.erase(after ? 1 : -1),
    ),
    method(
      "moveCursorHorizontally(right?: boolean)",
      "Moves the cursor by one.",
      (_, { editor }, right) => editor!.moveCursor(Math.max(editor!.cursor + (right ? 1 : -1), 0)),
    ),
    ...propertyMethods(true),
  ],
};
