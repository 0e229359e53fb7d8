import { useMemo, useState } from "preact/hooks";
import { keptByBrowser, MODIFIERS, printStroke } from "./browser_keys.ts";
import { host, type Row } from "./host.ts";
import { Toggle } from "./parts.tsx";

/** Each key is `name`, or `name:width` in quarters of a key. A key with no name is a gap. */
const BLOCKS = [
  [
    "Escape :4 F1 F2 F3 F4 :2 F5 F6 F7 F8 :2 F9 F10 F11 F12",
    "` 1 2 3 4 5 6 7 8 9 0 - = Backspace:8",
    "Tab:6 Q W E R T Y U I O P [ ] \\:6",
    "CapsLock:7 A S D F G H J K L ; ' Enter:9",
    "LeftShift:9 Z X C V B N M , . / RightShift:11",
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
  NumpadEnter: "Enter",
};
const PLAIN = "`1234567890-=[]\\;',./";
const SHIFTED = '~!@#$%^&*()_+{}|:"<>?';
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
    ({ keys }) => keys.split(" ")[0].replace(/(?:Left|Right)(\w+\+)/g, "$1"),
  );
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
  const [chatIsOn, setChatIsOn] = useState(host.status!.chatIsOn);
  const uses = useMemo(() => usesOf(rows, chatIsOn), [rows, chatIsOn]);

  const cap = (spec: string, i: number) => {
    const [name, quarters = "4"] = spec.split(":");
    const style = { "--quarters": quarters };
    if (name === "") return <span key={i} style={style} />;
    const stroke = printStroke(name, modifiers);
    const symbol = modifiers & SHIFT && name.length === 1
      ? SHIFTED[PLAIN.indexOf(name)]
      : undefined;
    const here = uses.get(stroke) ??
      uses.get(printStroke(symbol?.replace("+", "Plus") ?? "", modifiers & ~SHIFT)) ?? [];
    const isKept = keptByBrowser(stroke);
    const state = here.length === 0
      ? isKept ? "kept" : "free"
      : here.length > 1 && here.some(({ row }) => row.conflicts.length > 0)
      ? "clash"
      : "used";
    const meaning = here.slice(0, 10).map(({ row, keys }) =>
      row.label + (keys.includes(" ") ? ` (${keys})` : "")
    );
    const description = `${stroke}: ${
      meaning.join(", ") || (isKept ? "kept by the browser" : "free")
    }`;
    return (
      <button
        key={i}
        type="button"
        class={`cap ${state}`}
        style={style}
        title={description}
        aria-label={description}
        tabIndex={name === "Escape" ? 0 : -1}
        onClick={() => onPick(here[0]?.keys.split(" ")[0] ?? stroke)}
      >
        <b>{LEGENDS[name] ?? name.replace(/^(?:Numpad|Left|Right)/, "")}</b>
        <span>{here.length > 1 ? `${here.length} actions` : here[0]?.row.label}</span>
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
            {block.map((line, j) => <div key={j} class="caps">{line.split(" ").map(cap)}</div>)}
          </div>
        ))}
      </div>
    </section>
  );
}
