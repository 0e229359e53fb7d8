import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { nameOfKey } from "../../../keybinds/portable/key_names.ts";
import { MODIFIERS, printStroke, refreshLayout, usersKeyboard } from "./browser_keys.ts";
import { type Row, useHost } from "./host.ts";
import { keptByBrowser, withoutSides } from "./kept_keys.ts";
import { isUsLike, type Layout, placeOf, shiftedOn } from "./layouts.ts";
import { titleOf, Toggle } from "./parts.tsx";

const keysOf = (characters: string) =>
  [...characters].map((c) => `${/\d/.test(c) ? "Digit" : "Key"}${c}`).join(" ");

const BOTTOM_LETTERS = `${keysOf("ZXCVBNM")} Comma Period Slash`;
const ANSI_ROW = `LeftShift:9 ${BOTTOM_LETTERS} RightShift:11`;
const ISO_ROW = `LeftShift:5 IntlBackslash ${BOTTOM_LETTERS} RightShift:11`;
/** Brazilian and Japanese keyboards have one more key. */
const ABNT_ROW = `LeftShift:5 IntlBackslash ${BOTTOM_LETTERS} IntlRo RightShift:7`;

/**
 * Each key is `name`, or `name:width` in quarters of a key. One that types is named by its `code`,
 * and one with no name is a gap.
 */
const BLOCKS = [
  [
    "Escape :4 F1 F2 F3 F4 :2 F5 F6 F7 F8 :2 F9 F10 F11 F12",
    `Backquote ${keysOf("1234567890")} Minus Equal Backspace:8`,
    `Tab:6 ${keysOf("QWERTYUIOP")} BracketLeft BracketRight Backslash:6`,
    `CapsLock:7 ${keysOf("ASDFGHJKL")} Semicolon Quote Enter:9`,
    ANSI_ROW,
    "LeftCtrl:5 LeftMeta:5 LeftAlt:5 Space:25 RightAlt:5 RightMeta:5 Menu:5 RightCtrl:5",
  ],
  [
    "PrintScreen ScrollLock Pause",
    "Insert Home PageUp",
    "Delete End PageDown",
    "",
    ":4 Up",
    "Left Down Right",
  ],
  [
    "",
    "NumLock NumpadDivide NumpadMultiply NumpadSubtract",
    "Numpad7 Numpad8 Numpad9 NumpadAdd",
    "Numpad4 Numpad5 Numpad6",
    "Numpad1 Numpad2 Numpad3 NumpadEnter",
    "Numpad0:8 NumpadDecimal",
  ],
];

// deno-fmt-ignore
const LEGENDS: Record<string, string> = {
  Escape: "Esc", PrintScreen: "Prt", ScrollLock: "Scr", Pause: "Brk", Insert: "Ins", Delete: "Del",
  PageUp: "PgUp", PageDown: "PgDn", Up: "↑", Down: "↓", Left: "←", Right: "→", NumLock: "Num",
  NumpadDivide: "/", NumpadMultiply: "*", NumpadSubtract: "−", NumpadAdd: "+", NumpadDecimal: ".",
  NumpadEnter: "Enter", Plus: "+",
};
const SHIFT = 4;

interface Use {
  readonly row: Row;
  readonly keys: string;
}

/** The actions of one chat mode, by their first stroke, whichever side its modifiers are on. */
function usesOf(rows: readonly Row[], chatIsOn: boolean): Map<string, Use[]> {
  const uses = rows.flatMap((row) =>
    row.keys.slice(chatIsOn ? 0 : 2, chatIsOn ? 2 : 4).filter(Boolean).map((keys) => ({
      row,
      keys,
    }))
  );
  return Map.groupBy(
    uses,
    ({ keys }) => withoutSides(keys.split(" ")[0]),
  );
}

function captionOf(uses: readonly Use[]): string {
  if (uses.length !== 1) return uses.length === 0 ? "" : `${uses.length} actions`;
  const { isHardCoded, module, label } = uses[0].row;
  return isHardCoded ? module.replaceAll("_", " ") : label;
}

function rowOn(layout: Layout, row: string): string {
  if (row !== ANSI_ROW || isUsLike(layout)) return row;
  return layout.has("IntlRo") ? ABNT_ROW : ISO_ROW;
}

function nameOn(layout: Layout, code: string): string {
  const plain = layout.get(code) ?? placeOf(code);
  return plain === "" ? code : nameOfKey(plain, placeOf(code));
}

/** Arrow keys move among the keys, so that the whole picture is one stop for Tab. */
function moveFocus(event: KeyboardEvent): void {
  const [dx, dy] =
    { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key] ??
      [];
  if (dx === undefined) return;
  event.preventDefault();
  const from = (event.target as HTMLElement).getBoundingClientRect();
  const ahead = [...(event.currentTarget as HTMLElement).querySelectorAll("button")].flatMap(
    (key) => {
      const { x, y } = key.getBoundingClientRect();
      const [along, across] = dx
        ? [(x - from.x) * dx, y - from.y]
        : [(y - from.y) * dy, x - from.x];
      return along > 1 ? [{ key, distance: along + Math.abs(across) * (dx ? 20 : 1) }] : [];
    },
  );
  ahead.sort((a, b) => a.distance - b.distance)[0]?.key.focus();
}

/** What each key does under the chosen modifiers, and which keys are free. */
export function KeyboardPicture(
  { rows, onPick }: { rows: readonly Row[]; onPick(stroke: string): void },
) {
  const [modifiers, setModifiers] = useState(0);
  const status = useHost("status")!;
  const [chatIsOn, setChatIsOn] = useState(status.chatIsOn);
  useLayoutEffect(() => setChatIsOn(status.chatIsOn), [status.chatIsOn]);
  const uses = useMemo(() => usesOf(rows, chatIsOn), [rows, chatIsOn]);
  const [layout, setLayout] = useState(usersKeyboard.layout);
  useEffect(() => {
    const refresh = () => refreshLayout().then(setLayout);
    refresh();
    addEventListener("focus", refresh);
    return () => removeEventListener("focus", refresh);
  }, []);

  const cap = (spec: string, i: number) => {
    const [code, quarters = "4"] = spec.split(":");
    const style = { "--quarters": quarters };
    if (code === "") return <span key={i} style={style} />;
    const name = nameOn(layout, code);
    const stroke = printStroke(name, modifiers);
    const symbol = modifiers & SHIFT ? shiftedOn(code, layout) : undefined;
    const asSymbol = symbol && printStroke(nameOfKey(symbol, ""), modifiers & ~SHIFT);
    const here = uses.get(stroke) ?? uses.get(asSymbol ?? "") ?? [];
    const isKept = keptByBrowser(stroke);
    const state = here.length === 0
      ? isKept ? "kept" : "free"
      : here.length > 1 && here.some(({ row }) => row.conflicts.length > 0)
      ? "clash"
      : "used";
    const meaning = here.slice(0, 10).map(({ row, keys }) =>
      titleOf(row) + (keys.includes(" ") ? ` (${keys})` : "")
    );
    const description = `${stroke}: ${
      meaning.join(", ") || (isKept ? "kept by the browser" : "free")
    }`;
    const legend = LEGENDS[name] ?? name.replace(/^(?:Numpad|Left|Right)(?=.)/, "");
    // Its name is its title, which spells out what the cap abbreviates.
    return (
      <button
        key={i}
        type="button"
        class={`cap ${state}`}
        style={style}
        title={description}
        tabIndex={name === "Escape" ? 0 : -1}
        onClick={() => onPick(here[0]?.keys.split(" ")[0] ?? stroke)}
      >
        <b aria-hidden="true">{legend}</b>
        <span aria-hidden="true">{captionOf(here)}</span>
      </button>
    );
  };
  return (
    <section class="card picture" aria-label="Keyboard">
      <header>
        <div class="group" role="group" aria-label="Modifiers">
          {MODIFIERS.map(([bit, name]) => (
            <Toggle
              key={bit}
              on={(modifiers & bit) !== 0}
              onChange={() => setModifiers(modifiers ^ bit)}
            >
              {name}
            </Toggle>
          ))}
        </div>
        <div class="group" role="group" aria-label="Chat mode shown">
          <Toggle on={chatIsOn} onChange={() => setChatIsOn(true)}>With chat on</Toggle>
          <Toggle on={!chatIsOn} onChange={() => setChatIsOn(false)}>With chat off</Toggle>
        </div>
        <span class="spacer" />
        {[["used", "in use"], ["free", "free"], ["clash", "conflict"], [
          "kept",
          "kept by the browser",
        ]]
          .map(([state, text]) => <span key={state} class={`legend ${state}`}>{text}</span>)}
      </header>
      <div class="board" onKeyDown={moveFocus}>
        {BLOCKS.map((block, i) => (
          <div key={i}>
            {block.map((line, j) => (
              <div key={j} class="caps">{rowOn(layout, line).split(" ").map(cap)}</div>
            ))}
          </div>
        ))}
      </div>
    </section>
  );
}
