import type { Size } from "../../base/geometry.ts";
import type { TableDeclaration } from "../../lua/bridge/declare.ts";
import { fn, type WidgetsContext } from "./context.ts";

function isButtonPressed({ ui: { pointer } }: WidgetsContext, button?: number): boolean {
  return button ? pointer.buttons.has(button) : pointer.buttons.size > 0;
}

export function windowSize({ ui }: WidgetsContext): Size {
  const { width, height } = ui.root.rect;
  return { width, height };
}

export const MOUSE: TableDeclaration<WidgetsContext> = {
  name: "g_mouse",
  doc: "The mouse.",
  members: [
    fn(
      "isPressed(button?: integer): boolean",
      "Whether a button, or any, is down.",
      isButtonPressed,
    ),
  ],
};

export const WINDOW: TableDeclaration<WidgetsContext> = {
  name: "g_window",
  doc: "The window, which is the root widget, and the state of the mouse.",
  members: [
    fn("getSize(): Size", "Its size.", windowSize),
    fn("getWidth(): integer", "Its width.", ({ ui }) => ui.root.rect.width),
    fn("getHeight(): integer", "Its height.", ({ ui }) => ui.root.rect.height),

    fn("getTitle(): string", "Its title.", ({ ui }) => ui.window.title),
    fn("setTitle(title: string)", "Sets its title.", ({ ui }, title) => ui.window.title = title),
    fn("isFullscreen(): boolean", "Whether it fills the page.", ({ ui }) => ui.window.isFullscreen),
    fn(
      "setFullscreen(on: boolean)",
      "Makes it fill the page.",
      ({ ui }, on) => ui.window.isFullscreen = on,
    ),
    fn("getMousePosition(): Point", "Where the pointer is.", ({ ui }) => ui.pointer.position),
    fn(
      "isMouseButtonPressed(button?: integer): boolean",
      "Whether a button, or any button, is down.",
      isButtonPressed,
    ),

    fn(
      "getClipboardText(): string",
      "The host's own clipboard, not the system's.",
      ({ ui }) => ui.clipboard,
    ),
    fn("setClipboardText(text: string)", "Sets it.", ({ ui }, text) => ui.clipboard = text),
  ],
};
