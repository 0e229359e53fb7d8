/** What the terminal shows, as lines of text. */
import { printable } from "../../base/text/bytes.ts";
import { alignColumns } from "../../base/text/table.ts";
import type { HostCore } from "../../host/host_core.ts";
import { CHAT_MODE_NAMES } from "../../keybinds/action.ts";
import { shownActions } from "../../keybinds/commands/keys.ts";
import type { KeyTrace } from "../../keybinds/keyboard.ts";
import { printSequence, printStroke, withoutSides } from "../../keybinds/keys/sequence.ts";
import type { LineEditor } from "./line_editor.ts";
import { isSendable } from "./sendable.ts";

/** Select Graphic Rendition codes. */
export const TONE = { plain: 0, bold: 1, dim: 2, red: 31, yellow: 33, cyan: 36 } as const;

export interface Line {
  readonly text: string;
  readonly tone?: number;
}

export interface ScreenState {
  readonly core: HostCore;
  readonly activity: readonly Line[];
  readonly hasKittyProtocol: boolean;
  readonly consoleKey: string;
  readonly editor: LineEditor | undefined;
  readonly notices: readonly string[];
}

export function describeTrace({ keys, ran, outcome }: KeyTrace): Line | undefined {
  const result = {
    hit: ran.map(({ title }) => title).join(", "),
    miss: "no action",
    wait: "waiting for the next key",
    captured: "captured",
    typed: "",
  }[outcome];
  if (outcome === "typed") return undefined;
  return {
    text: `${printSequence(keys)} -> ${result}`,
    tone: outcome === "hit" ? TONE.cyan : TONE.dim,
  };
}

export function moduleSummary({ parts: { loader } }: HostCore): Line[] {
  const names = loader.loaded.map(({ name }) => name).join(", ");
  const idle = loader.all.filter(({ isLoaded }) => !isLoaded).map(({ name }) => name).join(", ");
  return [
    { text: `Modules: ${names || "none. Drop a module's folder in, or run: othost new NAME"}` },
    ...idle ? [{ text: `Not loaded: ${idle}`, tone: TONE.yellow }] : [],
  ];
}

/** The keys that can fire now, and a note on those that this terminal cannot send. */
export function keySummary({ parts: { keybinds } }: HostCore, hasKittyProtocol: boolean) {
  let unsendable = false;
  const cells = shownActions(keybinds)
    .filter((action) => action.bindings.length > 0 && keybinds.layers.isActive(action.layer))
    .map((action) => {
      const keys = Object.values(keybinds.keysOf(action)).filter((keys) => keys.length > 0).map(
        (keys) => {
          const mark = keys.every((stroke) => isSendable(stroke, hasKittyProtocol)) ? "" : "*";
          unsendable ||= mark !== "";
          return printSequence(keys) + mark;
        },
      );
      return [keys.join(", "), printable(action.title)];
    }).filter(([keys]) => keys !== "");
  const note = "* this terminal cannot send these keys; at the console, try: press KEYS";
  return { rows: [...new Set(alignColumns(cells))], note: unsendable ? note : undefined };
}

/** A line of its own, so that a long list of keys never hides what is heard in other programs. */
export function globalSummary({ parts: { keybinds: { globalKeys } } }: HostCore): Line[] {
  const keys = globalKeys.list().map(({ action, sequence }) =>
    `${printSequence(sequence)} (${action.title})`
  );
  if (keys.length === 0) return [];
  const heading = globalKeys.areHeard ? "Global keys" : "Global keys, with --global-keys";
  return [{ text: `${heading}: ${keys.join(", ")}`, tone: TONE.cyan }];
}

function inColumns(rows: string[], width: number, maxLines: number): string[] {
  const columnWidth = rows.reduce((widest, row) => Math.max(widest, row.length), 0) + 4;
  const columns = Math.max(1, Math.floor((width + 2) / columnWidth));
  const height = Math.min(Math.ceil(rows.length / columns), maxLines);
  const room = height * columns;
  const shown = rows.length <= room
    ? rows
    : [...rows.slice(0, room - 1), `and ${rows.length - room + 1} more: run "keys"`];
  return Array.from(
    { length: height },
    (_, line) =>
      `  ${
        shown.filter((_, i) => i % height === line).map((row) => row.padEnd(columnWidth)).join("")
      }`.trimEnd(),
  );
}

function wrapped({ text, tone }: Line, width: number): Line[] {
  return printable(text).replaceAll("\t", "    ").split("\n").flatMap((line) =>
    (line.match(new RegExp(`.{1,${width}}`, "gu")) ?? [""]).map((text) => ({ text, tone }))
  );
}

function footer({ core, editor, consoleKey }: ScreenState, width: number): Line {
  const { keybinds: { keyboard }, ui } = core.parts;
  if (editor) return { text: `> ${editor.before.slice(-(width - 4))}${editor.after}` };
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

/** Exactly `height` lines, none longer than `width`. */
export function render(state: ScreenState, width: number, height: number): Line[] {
  const { core, hasKittyProtocol, activity, editor, notices } = state;
  const { keybinds } = core.parts;
  const layers = keybinds.layers.pushed.length > 0
    ? `   layers: ${keybinds.layers.pushed.join(", ")}`
    : "";
  const input = hasKittyProtocol ? "kitty keyboard protocol" : "classic keys (a press is a tap)";
  const title = `othost   profile: ${keybinds.profile.name}   chat: ${
    CHAT_MODE_NAMES[keybinds.chatMode]
  }${layers}   ${input}`;
  const { rows, note } = keySummary(core, hasKittyProtocol);
  const rule = { text: "-".repeat(width), tone: TONE.dim };
  const top: Line[] = [
    { text: title, tone: TONE.bold },
    ...notices.flatMap((text) => wrapped({ text }, width)),
    ...moduleSummary(core).flatMap((line) => wrapped(line, width).slice(0, 2)),
    ...globalSummary(core).flatMap((line) => wrapped(line, width)),
    ...editor
      ? []
      : inColumns(rows, width, Math.max(1, Math.floor(height / 2) - 3)).map((text) => ({ text })),
    ...note && !editor ? [{ text: note, tone: TONE.dim }] : [],
    editor
      ? { text: 'Console: try "help" or "keys set ACTION KEYS". Escape closes it.', tone: TONE.dim }
      : rule,
  ].slice(0, height - 2);
  const room = Math.max(height - top.length - 1, 0);
  const recent = activity.slice(-room).flatMap((line) => wrapped(line, width)).slice(-room);
  const padding = new Array<Line>(Math.max(room - recent.length, 0)).fill({ text: "" });
  return [...top, ...recent, ...padding, footer(state, width)]
    .map(({ text, tone }) => ({
      text: [...printable(text).replace(/[\n\t]/g, " ")].slice(0, width).join(""),
      tone,
    }));
}
