import { demo } from "../support.js";

/** Loads the text into the root. Its main widget is the global `ui`. */
export function withUi(otui, lua = "", options = {}) {
  return demo(`_G.ui = g_ui.displayUI('ui') ${lua}`, { files: { "ui.otui": otui }, ...options });
}
