/** What keys do in a text field. One that has nothing to do there goes on to the field's parent. */
import type { KeyEvent } from "../../keybinds/action.ts";
import { CTRL, keyName, META, SHIFT } from "../../keybinds/keys/codes.ts";
import type { TextEditor } from "./text_editor.ts";

/** What the keys reach beyond the field. */
export interface FieldSurroundings {
  readonly clipboard: string;
  /** Gives the focus to the next or the previous sibling. */
  passFocus(step: 1 | -1): void;
}

/** Where Home or End leads. */
function lineEdge({ text, cursor }: TextEditor, key: string): number {
  if (key === "End") return `${text}\n`.indexOf("\n", cursor);
  return text.slice(0, cursor).lastIndexOf("\n") + 1;
}

/** Returns whether the key is an arrow that moves this field's cursor. */
function isArrow({ multiline, shiftNavigation }: TextEditor, key: string): boolean {
  if (key === "Up" || key === "Down") return multiline && !shiftNavigation;
  return key === "Left" || key === "Right";
}

function followArrow(editor: TextEditor, key: string): void {
  if (key === "Left" || key === "Right") editor.stepCursor(key === "Right" ? 1 : -1);
  else editor.stepLine(key === "Down" ? 1 : -1);
}

function pressPlain(editor: TextEditor, key: string, around: FieldSurroundings): boolean {
  if (key === "Delete" || key === "Backspace") {
    if (!editor.editable || editor.text === "") return false;
    editor.erase(key === "Delete" ? 1 : -1);
  } else if (key === "Home" || key === "End") {
    if (editor.cursor === lineEdge(editor, key)) return false;
    editor.clearSelection();
    editor.moveCursor(lineEdge(editor, key));
  } else if (key === "Enter" && editor.multiline && editor.editable) {
    editor.insert("\n");
  } else if (key === "Tab" && !editor.shiftNavigation) {
    editor.clearSelection();
    around.passFocus(1);
  } else if (isArrow(editor, key) && !editor.shiftNavigation) {
    editor.clearSelection();
    followArrow(editor, key);
  } else return false;
  return true;
}

function pressShifted(editor: TextEditor, key: string, around: FieldSurroundings): boolean {
  const { cursor } = editor;
  if (key === "Tab" && !editor.shiftNavigation) {
    around.passFocus(-1);
  } else if (key === "Home" || key === "End") {
    const edge = lineEdge(editor, key);
    if (cursor === edge) return false;
    editor.select(cursor, edge);
    editor.moveCursor(edge);
  } else if (isArrow(editor, key)) {
    followArrow(editor, key);
    if (!editor.hasSelection) editor.selectionOrigin = cursor;
    if (editor.shiftNavigation) editor.clearSelection();
    else editor.select(editor.selectionOrigin, editor.cursor);
  } else return false;
  return true;
}

function pressShortcut(editor: TextEditor, key: string, around: FieldSurroundings): boolean {
  const canCopy = editor.selectable && editor.hasSelection;
  if (key === "A") return editor.offerSelectAll();
  if (key === "V" && editor.editable) editor.insert(around.clipboard);
  else if (key === "X" && canCopy && editor.editable) editor.cut();
  else if (key === "C" && canCopy) editor.copy();
  else return false;
  return true;
}

/** Returns whether the key was the field's own. */
export function pressInField(
  editor: TextEditor,
  { code, modifiers }: KeyEvent,
  around: FieldSurroundings,
): boolean {
  const key = keyName(code) ?? "";
  if (modifiers === 0) return pressPlain(editor, key, around);
  if (modifiers === SHIFT) return pressShifted(editor, key, around);
  return (modifiers === CTRL || modifiers === META) && pressShortcut(editor, key, around);
}
