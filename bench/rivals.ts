/** The browser libraries, called as a browser would call them, but with no DOM to pay for. */
import { createKeybindingsHandler } from "tinykeys";
import { ALT, CTRL, keyName, META, SHIFT } from "../core/keybinds/keys/codes.ts";
import { codeOf, type Stroke } from "../core/keybinds/keys/sequence.ts";
import type { Batch } from "./measure.ts";

type Listener = (event: unknown) => void;
const MODIFIERS = [[CTRL, "Control"], [ALT, "Alt"], [SHIFT, "Shift"], [META, "Meta"]] as const;

const listeners = new Map<string, Listener>();
const page = {
  addEventListener: (type: string, listener: Listener) => listeners.set(type, listener),
  removeEventListener() {},
  className: "",
  tagName: "BODY",
};

function eventOf(stroke: Stroke, type: string) {
  const key = keyName(codeOf(stroke))!;
  const code = codeOf(stroke);
  const held = new Set<string>(MODIFIERS.filter(([bit]) => stroke & bit).map(([, name]) => name));
  return {
    type,
    key,
    code: `Key${key}`,
    keyCode: code,
    which: code,
    target: page,
    currentTarget: page,
    ctrlKey: held.has("Control"),
    altKey: held.has("Alt"),
    shiftKey: held.has("Shift"),
    metaKey: held.has("Meta"),
    getModifierState: (name: string) => held.has(name),
  };
}

function nameOf(stroke: Stroke): string {
  return [
    ...MODIFIERS.filter(([bit]) => stroke & bit).map(([, name]) => name),
    keyName(codeOf(stroke)),
  ].join("+");
}

function pressing(strokes: Stroke[], down: Listener, up: Listener = () => {}): Batch {
  const events = strokes.map((stroke) => [eventOf(stroke, "keydown"), eventOf(stroke, "keyup")]);
  return () => {
    for (const [downEvent, upEvent] of events) {
      down(downEvent);
      up(upEvent);
    }
    return events.length;
  };
}

export function tinykeys(strokes: Stroke[], pressed: Stroke[], handler: () => void): Batch {
  const bindings = Object.fromEntries(strokes.map((stroke) => [nameOf(stroke), handler]));
  return pressing(pressed, createKeybindingsHandler(bindings) as Listener);
}

/** hotkeys-js and mousetrap keep their bindings in globals, so each serves one size in a process. */
export async function globalRivals(
  strokes: Stroke[],
  handler: () => void,
): Promise<Record<string, Batch>> {
  Object.assign(globalThis, { document: page, window: { ...page } });
  const names = strokes.map((stroke) => nameOf(stroke).toLowerCase().replace("control", "ctrl"));
  const { default: hotkeys } = await import("hotkeys-js");
  for (const name of names) hotkeys(name, handler);
  const hotkeysJs = pressing(strokes, listeners.get("keydown")!, listeners.get("keyup"));
  const { default: mousetrap } = await import("mousetrap");
  for (const name of names) mousetrap.bind(name, handler, "keydown");
  return {
    "hotkeys-js": hotkeysJs,
    mousetrap: pressing(strokes, listeners.get("keydown")!, listeners.get("keyup")),
  };
}
