/** Sends the keys, mouse and gamepads that are aimed at the stage to the host. */
import { KeyTracker, modifiersOf, printStroke, readKey, usersKeyboard } from "./browser_keys.ts";
import { expectCopy, offerPaste } from "./clipboard.ts";
import { usesStroke } from "./controls_protocol.ts";
import { watchGamepads } from "./gamepads.ts";
import { host, tell } from "./host.ts";
import { MAX_CLIPBOARD_LENGTH, type PointerMessage } from "./protocol.ts";

export const LEAVE_STAGE = "Shift+Escape";
/** The browser may have these unless an action does. */
const BROWSERS_OWN = /^(?:F5|F11|F12|(?:Ctrl|Meta)\+(?:Shift\+[IJR]|[RL0=-]|Plus))$/;
const PASTE = /^(?:Ctrl|Meta)\+V$/;
const COPY = /^(?:Ctrl|Meta)\+[CX]$/;
/** How long a browser may take to follow a key with its paste event. */
const PASTE_WAIT_MS = 100;
const WHEEL_NOTCH = 40;

function isBound(stroke: string): boolean {
  return host.rows.some((row) => usesStroke(row, stroke));
}

/**
 * @param field Has the focus for the stage, so that pasting and input methods work.
 * @returns The function that ends it.
 */
export function forwardKeys(field: HTMLTextAreaElement, onLeave: () => void): () => void {
  const tracker = new KeyTracker((key) => tell("key", key), usersKeyboard.isMac);
  const stopper = new AbortController();
  const options = { signal: stopper.signal };
  const isAimedHere = ({ target }: Event) => target === field || target === document.body;
  const releaseAll = () => {
    sendPasteKey();
    tracker.releaseAll();
    tell("releaseAll", null);
  };
  const sendText = () => {
    if (field.value !== "") tell("text", field.value.slice(0, MAX_CLIPBOARD_LENGTH));
    field.value = "";
  };
  /** The key that pastes waits for the browser to give us the text. */
  let pasteKey: KeyboardEvent | undefined;
  const sendPasteKey = () => {
    if (pasteKey) tracker.down(pasteKey);
    pasteKey = undefined;
  };
  document.addEventListener("paste", (event) => {
    if (!pasteKey) return;
    event.preventDefault();
    offerPaste(event.clipboardData?.getData("text/plain") ?? "");
    sendPasteKey();
  }, options);
  document.addEventListener("keydown", (event) => {
    sendPasteKey();
    const key = isAimedHere(event) && readKey(event);
    if (!key) return;
    const stroke = printStroke(key.name, key.modifiers);
    if (BROWSERS_OWN.test(stroke) && !isBound(stroke)) return;
    if (PASTE.test(stroke)) {
      pasteKey = event;
      setTimeout(sendPasteKey, PASTE_WAIT_MS);
      return;
    }
    event.preventDefault();
    if (stroke === LEAVE_STAGE) onLeave();
    else tracker.down(event);
    if (COPY.test(stroke)) expectCopy();
  }, options);
  document.addEventListener("keyup", (event) => {
    sendPasteKey();
    tracker.up(event);
  }, options);
  field.addEventListener("input", (event) => {
    if (!(event as InputEvent).isComposing) sendText();
  }, options);
  // Firefox opens its menu on Shift+F10 and the Menu key, though the key's event is cancelled.
  document.addEventListener("contextmenu", (event) => {
    if (isAimedHere(event)) event.preventDefault();
  }, options);
  field.addEventListener("compositionend", sendText, options);
  field.addEventListener("blur", releaseAll, options);
  addEventListener("blur", releaseAll, options);
  const stopPolling = watchGamepads((name, phase) => {
    const isForDialog = phase === "down" && document.querySelector("dialog[open]");
    if (!isForDialog) tell("key", { phase, name, character: "" });
  });
  return () => {
    stopper.abort();
    stopPolling();
    releaseAll();
  };
}

/** In the root widget's pixels, however the stage is scaled. */
export function pointIn(surface: HTMLElement, { clientX, clientY }: MouseEvent) {
  const { left, top, width } = surface.getBoundingClientRect();
  const scale = width / surface.offsetWidth;
  return { x: Math.floor((clientX - left) / scale), y: Math.floor((clientY - top) / scale) };
}

export function forwardPointer(surface: HTMLElement, field: HTMLElement): () => void {
  const stopper = new AbortController();
  const options = { signal: stopper.signal, passive: false };
  const held = new Set<number>();
  let scrolled = 0;
  const send = (phase: PointerMessage["phase"], event: MouseEvent, button = event.button) => {
    const modifiers = event.getModifierState("AltGraph") ? 0 : modifiersOf(event);
    tell("pointer", { phase, button, modifiers, ...pointIn(surface, event) });
  };
  surface.addEventListener("mousedown", (event) => {
    event.preventDefault();
    field.focus({ preventScroll: true });
    held.add(event.button);
    send("down", event);
  }, options);
  // A drag goes on outside the stage.
  document.addEventListener("mouseup", (event) => {
    if (!held.delete(event.button)) return;
    event.preventDefault();
    send("up", event);
  }, options);
  document.addEventListener("mousemove", (event) => {
    if (held.size > 0 || surface.contains(event.target as Node)) send("move", event);
  }, options);
  surface.addEventListener("mouseleave", (event) => send("move", event), options);
  surface.addEventListener("contextmenu", (event) => event.preventDefault(), options);
  surface.addEventListener("wheel", (event) => {
    event.preventDefault();
    // A touchpad sends many small steps for one notch of a wheel.
    scrolled += (event.deltaY || event.deltaX) * (event.deltaMode === 0 ? 1 : WHEEL_NOTCH);
    if (Math.abs(scrolled) < WHEEL_NOTCH) return;
    send("wheel", event, Math.sign(scrolled));
    scrolled = 0;
  }, options);
  return () => stopper.abort();
}
