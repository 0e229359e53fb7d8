import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Point } from "../../../base/geometry.ts";
import { nameOfKey } from "../../../keybinds/portable/key_names.ts";
import {
  MODIFIERS,
  nameByPlace,
  printStroke,
  refreshLayout,
  SHIFT,
  usersKeyboard,
} from "./browser_keys.ts";
import { cellsOf } from "./controls_protocol.ts";
import { type Row, useHost } from "./host.ts";
import { keptByBrowser, withoutSides } from "./kept_keys.ts";
import { BLOCKS, legendOf, rowOn } from "./key_caps.ts";
import { shiftedOn } from "./layouts.ts";
import { titleOf, Toggle } from "./parts.tsx";

const STATES = { used: "in use", free: "free", clash: "conflict", kept: "kept by the browser" };
const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
/** How much more a change of row counts than the way along it, for Left and Right. */
const ROW_WEIGHT = 20;
const MAX_TITLES = 10;

interface Use {
  readonly row: Row;
  readonly keys: string;
}

/** The actions of one chat mode, by their first stroke, whichever side its modifiers are on. */
function usesOf(rows: readonly Row[], chatIsOn: boolean): Map<string, Use[]> {
  const uses = rows.flatMap((row) =>
    cellsOf(chatIsOn).map((cell) => ({ row, keys: row.keys[cell] }))
  );
  return Map.groupBy(
    uses.filter(({ keys }) => keys),
    ({ keys }) => withoutSides(keys.split(" ")[0]),
  );
}

function stateOf(stroke: string, uses: readonly Use[]): keyof typeof STATES {
  if (uses.length === 0) return keptByBrowser(stroke) ? "kept" : "free";
  return uses.length > 1 && uses.some(({ row }) => row.conflicts.length > 0) ? "clash" : "used";
}

function titlesOf(uses: readonly Use[]): string {
  return uses.slice(0, MAX_TITLES)
    .map(({ row, keys }) => titleOf(row) + (keys.includes(" ") ? ` (${keys})` : ""))
    .join(", ");
}

function captionOf(uses: readonly Use[]): string {
  if (uses.length !== 1) return uses.length === 0 ? "" : `${uses.length} actions`;
  const { isHardCoded, module, label } = uses[0].row;
  return isHardCoded ? module.replaceAll("_", " ") : label;
}

/** Arrow keys move among the keys, so that the whole picture is one stop for Tab. */
function moveFocus(event: KeyboardEvent): void {
  const direction = DIRECTIONS[event.key];
  if (!direction) return;
  event.preventDefault();
  const from = (event.target as HTMLElement).getBoundingClientRect();
  const keys = [...(event.currentTarget as HTMLElement).querySelectorAll("button")];
  const ahead = keys.flatMap((key) => {
    const { x, y } = key.getBoundingClientRect();
    const along = (x - from.x) * direction.x + (y - from.y) * direction.y;
    const across = direction.x === 0 ? x - from.x : (y - from.y) * ROW_WEIGHT;
    return along > 1 ? [{ key, distance: along + Math.abs(across) }] : [];
  });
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
    const name = nameByPlace(code, layout) || code;
    const stroke = printStroke(name, modifiers);
    const symbol = modifiers & SHIFT ? shiftedOn(code, layout) : undefined;
    const asSymbol = symbol && printStroke(nameOfKey(symbol, ""), modifiers & ~SHIFT);
    const here = uses.get(stroke) ?? uses.get(asSymbol ?? "") ?? [];
    const state = stateOf(stroke, here);
    // Its name is its title, which spells out what the cap abbreviates.
    return (
      <button
        key={i}
        type="button"
        class={`cap ${state}`}
        style={style}
        title={`${stroke}: ${titlesOf(here) || STATES[state]}`}
        tabIndex={name === "Escape" ? 0 : -1}
        onClick={() => onPick(here[0]?.keys.split(" ")[0] ?? stroke)}
      >
        <b aria-hidden="true">{legendOf(name)}</b>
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
        {Object.entries(STATES).map(([state, text]) => (
          <span key={state} class={`legend ${state}`}>{text}</span>
        ))}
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
