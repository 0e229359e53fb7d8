import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { wrapText } from "../text/wrap.ts";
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
      "Types text at the cursor: all of it, or none if the field refuses a part.",
      (_, { editor }, text) => editor!.insert(text),
    ),
    method("paste(text: string)", "The same.", (_, { editor }, text) => editor!.insert(text)),
    method("copy(): string", "Copies the selection.", (_, { editor }) => editor!.copy()),
    method(
      "removeCharacter(after?: boolean)",
      "Deletes beside the cursor.",
      (_, { editor }, after) => editor!.removeCharacter(after ? 1 : -1),
    ),
    method("selectAll()", "Selects everything.", (_, { editor }) => editor!.selectAll()),
    method(
      "setSelection(from: integer, to: integer)",
      "Selects a part.",
      (_, { editor }, from, to) => editor!.select(from, to),
    ),
    method(
      "clearSelection()",
      "Selects nothing.",
      (_, { editor }) => editor!.clearSelection(),
    ),
    method("getSelection(): string", "The selected text.", (_, { editor }) => editor!.selectedText),
    method(
      "hasSelection(): boolean",
      "Whether any is selected.",
      (_, { editor }) => editor!.hasSelection,
    ),
    method(
      "getSelectionStart(): integer",
      "Where the selection starts.",
      (_, { editor }) => editor!.selectionStart,
    ),
    method("getSelectionEnd(): integer", "Where it ends.", (_, { editor }) => editor!.selectionEnd),
    method(
      "getDisplayedText(): string",
      "Its text as it is drawn.",
      (_, w) => w.caption.block.text,
    ),
    method(
      "getTextTotalSize(): Size",
      "The size of all of its text.",
      (_, w) => w.editor!.area.totalSize,
    ),
    method(
      "getTextVirtualSize(): Size",
      "How much text it has room for.",
      (_, w) => w.editor!.area.size,
    ),
    method(
      "getTextVirtualOffset(): Point",
      "How far its text is scrolled.",
      (_, w) => w.editor!.area.offset,
    ),
    method(
      "setTextVirtualOffset(offset: Point)",
      "Scrolls its text. Signal: `onTextAreaUpdate(offset, size, totalSize)`.",
      (_, w, to) => w.editor!.scrollTo(to),
    ),
    method(
      "getTextPos(point: Point): integer",
      "The place in its text at a point, or -1.",
      (_, w, point) => w.editor!.area.positionAt(point),
    ),
    method(
      "wrapText()",
      "Breaks its text to its width.",
      ({ ui }, { caption }) =>
        caption.setText(wrapText(caption.font, caption.text, caption.wrapWidth, ui.family.name)),
    ),
    method("cut(): string", "Copies, then does as `del`.", (_, { editor }) => editor!.cut()),
    method(
      "del(after?: boolean)",
      "Deletes the selection, or a character.",
      (_, { editor }, after) => editor!.erase(after ? 1 : -1),
    ),
    method(
      "moveCursorHorizontally(right?: boolean)",
      "Moves the cursor by one.",
      (_, { editor }, right) => editor!.stepCursor(right ? 1 : -1),
    ),
    method(
      "moveCursorVertically(up?: boolean)",
      "Moves the cursor by a line.",
      (_, { editor }, up) => editor!.stepLine(up ? -1 : 1),
    ),
    method("blinkCursor()", "Shows the cursor at once.", (_, w) => w.repaint()),
    method(
      "isAutoScrolling(): boolean",
      "Whether it scrolls to its cursor.",
      (_, { editor }) => editor!.area.followsCursor,
    ),
    method(
      "isChangingCursorImage(): boolean",
      "Whether the pointer changes its shape over it.",
      (_, { look }) => look.get("change-cursor-image") ?? true,
    ),
    ...propertyMethods(true),
  ],
};
