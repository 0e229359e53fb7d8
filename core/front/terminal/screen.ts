/** What the terminal shows, as lines of text. */
import { printable } from "../../base/text/bytes.ts";
import { alignColumns } from "../../base/text/table.ts";
import { cutToWidth, padToWidth, widthOf } from "../../base/text/width.ts";
import type { HostCore } from "../../host/host_core.ts";
import { CHAT_MODE_NAMES } from "../../keybinds/action.ts";
import { shownActions } from "../../keybinds/commands/keys.ts";
import { lacksFocus } from "../../keybinds/explain.ts";
import type { KeyTrace } from "../../keybinds/keyboard.ts";
import {
  printSequence,
  printStroke,
  type Sequence,
  withoutSides,
} from "../../keybinds/keys/sequence.ts";
import type { ConsolePane } from "./console_pane.ts";
import { type Line, type Scrollback, TONE, wrapped } from "./scrollback.ts";
import { isSendable } from "./sendable.ts";

const MAX_CHOICE_LINES = 6;

export interface ScreenState {
  readonly core: HostCore;
  readonly output: Scrollback;
  readonly hasKittyProtocol: boolean;
  readonly consoleKey: string;
  readonly pane: ConsolePane | undefined;
  readonly notices: readonly string[];
}

export function describeTrace({ keys, ran, outcome }: KeyTrace): Line | undefined {
  if (outcome === "typed") return undefined;
  const result = {
    hit: ran.map(({ title }) => title).join(", "),
    miss: "no action",
    wait: "waiting for the next key",
    captured: "captured",
  }[outcome];
  return {
    text: `${printSequence(keys)} -> ${result}`,
    tone: outcome === "hit" ? TONE.cyan : TONE.dim,
  };
}

function clientsModules({ parts: { loader } }: HostCore): Set<string> {
  return new Set(loader.all.filter(({ manifest }) => manifest.isClients).map(({ name }) => name));
}

/** The author's own modules come before a client's. */
export function moduleSummary(core: HostCore): Line[] {
  const { loader } = core.parts;
  const clients = clientsModules(core);
  const names = loader.loaded.map(({ name }) => name)
    .sort((a, b) => Number(clients.has(a)) - Number(clients.has(b))).join(", ");
  const idle = loader.all.filter(({ isLoaded }) => !isLoaded).map(({ name }) => name).join(", ");
  return [
    { text: `Modules: ${names || "none. Drop a module's folder in, or run: othost new NAME"}` },
    ...idle ? [{ text: `Not loaded: ${idle}`, tone: TONE.yellow }] : [],
  ];
}

/**
 * The keys, and a note on those that this terminal cannot send. Few may fit, so those that can fire
 * now come first, and of them the author's own.
 */
export function keySummary(core: HostCore, hasKittyProtocol: boolean) {
  const { keybinds } = core.parts;
  const clients = clientsModules(core);
  const canSend = (keys: Sequence) => keys.every((stroke) => isSendable(stroke, hasKittyProtocol));
  const print = (keys: Sequence) => printSequence(keys) + (canSend(keys) ? "" : "*");
  const entries = shownActions(keybinds)
    .filter((action) => action.bindings.length > 0 && keybinds.layers.isActive(action.layer))
    .map((action) => ({
      title: printable(action.title),
      sequences: Object.values(keybinds.keysOf(action)).filter((keys) => keys.length > 0),
      waits: Number(lacksFocus(keybinds, action)),
      isClients: Number(clients.has(action.owner.name)),
    }))
    .filter(({ sequences }) => sequences.length > 0)
    .sort((a, b) => a.waits - b.waits || a.isClients - b.isClients);
  const cells = entries.map(({ title, sequences }) => [sequences.map(print).join(", "), title]);
  const canSendAll = entries.every(({ sequences }) => sequences.every(canSend));
  const note = "* this terminal cannot send these keys; at the console, try: press KEYS";
  return { rows: [...new Set(alignColumns(cells))], note: canSendAll ? undefined : note };
}

/** A line of its own, so that a long list of keys never hides what is heard in other programs. */
export function globalSummary({ parts: { keybinds: { globalKeys } } }: HostCore): Line[] {
  const keys = globalKeys.list().map(({ action, sequence }) =>
    `${printSequence(sequence)} (${action.title})`
  );
  if (keys.length === 0) return [];
  const pause = globalKeys.isFocusOn("own field") ? ", paused while you type" : "";
  const state = globalKeys.areHeard ? pause : ", with --global-keys";
  return [{ text: `Global keys${state}: ${keys.join(", ")}`, tone: TONE.cyan }];
}

/** @param advice Follows the number of rows that did not fit. */
function inColumns(
  rows: readonly string[],
  width: number,
  maxLines: number,
  advice = "",
): string[] {
  const columnWidth = rows.reduce((widest, row) => Math.max(widest, widthOf(row)), 0) + 4;
  const columns = Math.max(1, Math.floor((width + 2) / columnWidth));
  const height = Math.min(Math.ceil(rows.length / columns), maxLines);
  const room = height * columns;
  const shown = rows.length <= room
    ? rows
    : [...rows.slice(0, room - 1), `and ${rows.length - room + 1} more${advice}`];
  const cells = shown.map((row) => padToWidth(row, columnWidth));
  const lineAt = (line: number) => cells.filter((_, i) => i % height === line).join("");
  return Array.from({ length: height }, (_, line) => `  ${lineAt(line)}`.trimEnd());
}

/** At most two rows. */
function shortened(line: Line, width: number): Line[] {
  const rows = wrapped(line, width - 1);
  return rows.length > 2 ? [rows[0], { ...rows[1], text: `${rows[1].text}…` }] : rows;
}

function keyLines({ core, hasKittyProtocol }: ScreenState, width: number, height: number): Line[] {
  const { rows, note } = keySummary(core, hasKittyProtocol);
  const maxLines = Math.max(1, Math.floor(height / 2) - 3);
  const lines = inColumns(rows, width, maxLines, ': run "keys"').map((text) => ({ text }));
  return note ? [...lines, { text: note, tone: TONE.dim }] : lines;
}

/** The names that Tab found. */
function choiceLines({ choices }: ConsolePane, width: number, height: number): Line[] {
  const maxLines = Math.max(1, Math.min(MAX_CHOICE_LINES, Math.floor(height / 3)));
  return inColumns(choices, width, maxLines).map((text) => ({ text, tone: TONE.cyan }));
}

function consoleRule({ rowsBelow }: Scrollback, width: number): Line {
  const hint = rowsBelow > 0
    ? `${rowsBelow} more ${rowsBelow === 1 ? "line" : "lines"}: PageDown. Escape closes.`
    : 'Try "help" or "lua CODE". Tab completes, PageUp scrolls, Escape closes.';
  return { text: `-- ${hint} `.padEnd(width, "-"), tone: rowsBelow > 0 ? TONE.yellow : TONE.dim };
}

/** The console's prompt, and as much as fits of what is left of the cursor. */
export function beforeCursor({ editor }: ConsolePane, width: number): string {
  const reversed = (text: string) => [...text].reverse().join("");
  return `> ${reversed(cutToWidth(reversed(editor.before), width - 4))}`;
}

function footer({ core, pane, consoleKey }: ScreenState, width: number): Line {
  const { keybinds: { keyboard }, ui } = core.parts;
  if (pane) return { text: beforeCursor(pane, width) + pane.editor.after };
  if (keyboard.pending.keys.length > 0) {
    const next = [...keyboard.pending.next().take(width)].map(({ stroke, action }) =>
      `${printStroke(stroke)} ${action.title}`
    );
    return {
      text: `${printSequence(keyboard.pending.keys.map(withoutSides))} …  ${next.join(" | ")}`,
      tone: TONE.yellow,
    };
  }
  const [focused] = ui.focusChain();
  const typing = focused.takesText ? `   ${focused.id}: ${focused.caption.shown}_` : "";
  return { text: `Ctrl+C quits   ${consoleKey} opens the console${typing}`, tone: TONE.bold };
}

function titleLine({ core, hasKittyProtocol }: ScreenState): Line {
  const { profile, chatMode, layers } = core.parts.keybinds;
  const words = ["othost", `profile: ${profile.name}`, `chat: ${CHAT_MODE_NAMES[chatMode]}`];
  if (layers.pushed.length > 0) words.push(`layers: ${layers.pushed.join(", ")}`);
  words.push(hasKittyProtocol ? "kitty keyboard protocol" : "classic keys (a press is a tap)");
  return { text: words.join("   "), tone: TONE.bold };
}

/** Exactly `height` lines, none longer than `width`. */
export function render(state: ScreenState, width: number, height: number): Line[] {
  const { core, output, pane, notices } = state;
  const heading: Line[] = [
    titleLine(state),
    ...notices.flatMap((text) => wrapped({ text }, width)),
    ...moduleSummary(core).flatMap((line) => shortened(line, width)),
    ...globalSummary(core).flatMap((line) => wrapped(line, width)),
    ...pane ? [] : keyLines(state, width, height),
    { text: "-".repeat(width), tone: TONE.dim },
  ];
  const choices = pane ? choiceLines(pane, width, height) : [];
  const bottom = choices.length + (pane ? 2 : 1);
  const top = heading.slice(0, Math.max(height - bottom - 1, 0));
  const room = Math.max(height - top.length - bottom, 0);
  const recent = output.view(width, room);
  const padding = new Array<Line>(room - recent.length).fill({ text: "" });
  const rule = pane ? [consoleRule(output, width)] : [];
  return [...top, ...recent, ...padding, ...rule, ...choices, footer(state, width)]
    .map(({ text, tone }) => ({
      text: cutToWidth(printable(text).replace(/[\n\t]/g, " "), width),
      tone,
    }));
}
