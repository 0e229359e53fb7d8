import { parseOtml } from "../../base/otml/parse.ts";
import { FileError } from "../../base/problems/errors.ts";
import { withExtension } from "../../loader/paths.ts";
import { declarers, type TableDeclaration } from "../../lua/bridge/declare.ts";
import { Cursors } from "../cursors.ts";
import { DISPLAY, WindowState } from "../window_state.ts";
import type { WidgetsContext } from "./context.ts";
import { attempt } from "./mistakes.ts";
import { windowSize } from "./window.ts";

interface WindowContext extends WidgetsContext {
  readonly window: WindowState;
  readonly cursors: Cursors;
}

const { fn } = declarers<WindowContext>();

const WINDOW_STATE: TableDeclaration<WindowContext> = {
  name: "g_window",
  doc: "Its size is the stage's. The rest of its state is kept, but no real window moves or hides.",
  members: [
    fn("getDisplaySize(): Size", "Always 1920 by 1080.", () => DISPLAY),
    fn("getDisplayWidth(): integer", "Its width.", () => DISPLAY.width),
    fn("getDisplayHeight(): integer", "Its height.", () => DISPLAY.height),
    fn("getDisplayDensity(): number", "Always 1.", () => 1),
    fn(
      "resize(size: Size)",
      "Resizes it, to no less than its minimum.",
      ({ window }, size) => window.resize(size),
    ),
    fn(
      "setMinimumSize(size: Size)",
      "Sets that.",
      ({ window }, size) => window.setMinimumSize(size),
    ),
    fn("move(position: Point)", "Moves it.", ({ window }, position) => window.position = position),
    fn("getPosition(): Point", "Where it is.", ({ window }) => window.position),
    fn("getX(): integer", "Its left edge.", ({ window }) => window.position.x),
    fn("getY(): integer", "Its top edge.", ({ window }) => window.position.y),
    fn("maximize()", "Gives it the display's size.", ({ window }) => window.maximize()),
    fn("isMaximized(): boolean", "Whether it has that.", ({ window }) => window.isMaximized),
    fn(
      "getUnmaximizedSize(): Size",
      "Its size apart from that.",
      ({ window: { unmaximized: { width, height } } }) => ({ width, height }),
    ),
    fn(
      "getUnmaximizedPos(): Point",
      "Its position apart from that.",
      ({ window: { unmaximized: { x, y } } }) => ({ x, y }),
    ),
    fn("show()", "Makes it visible.", ({ window }) => window.isVisible = true),
    fn("hide()", "Hides it.", ({ window }) => window.isVisible = false),
    fn("minimize()", "The same.", ({ window }) => window.isVisible = false),
    fn("isVisible(): boolean", "Whether it is visible.", ({ window }) => window.isVisible),
    fn("hasFocus(): boolean", "The same.", ({ window }) => window.isVisible),
  ],
};

function loadCursors(context: WindowContext, path: string): void {
  const file = withExtension(path, "otml");
  attempt(context, () => {
    const list = parseOtml(context.files.ofCaller().readText(file), file).get("Cursors");
    if (!list) throw new FileError({ file, line: 1 }, 'there is no "Cursors" in it');
    for (const { tag } of list.children) context.cursors.add(tag);
  });
}

const CURSORS: TableDeclaration<WindowContext> = {
  name: "g_mouse",
  doc: "Cursors are kept by name, and not drawn.",
  members: [
    fn("loadCursors(path: path)", "Names those of an `.otml` file.", loadCursors),
    fn("addCursor(name: string)", "Names one.", ({ cursors }, name) => cursors.add(name)),
    fn(
      "getCursorId(name: string): integer",
      "Its number, or -1.",
      ({ cursors }, name) => cursors.idOf(name),
    ),
    fn(
      "pushCursor(name: string): boolean",
      "Puts one on top. False if there is none of that name.",
      ({ cursors }, name) => cursors.push(name),
    ),
    fn(
      "popCursor(name?: string)",
      "Takes it off, or else the top one.",
      ({ cursors }, name = "") => cursors.pop(name),
    ),
    fn("isCursorChanged(): boolean", "Whether any is pushed.", ({ cursors }) => cursors.isChanged),
  ],
};

const GRAPHICS: TableDeclaration<WindowContext> = {
  name: "g_graphics",
  doc: "What is drawn on.",
  members: [
    fn("getViewportSize(): Size", "The window's size.", windowSize),
  ],
};

export function installWindowState(context: WidgetsContext): void {
  const state = { window: new WindowState(context.ui.root), cursors: new Cursors() };
  context.bridge.install({ ...context, ...state }, WINDOW_STATE, CURSORS, GRAPHICS);
}
