import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { modifiersOf, printStroke, strokeOfEvent } from "./browser_keys.ts";
import type { Assignment, Cell, OnConflict, Preview } from "./controls_protocol.ts";
import { watchGamepads } from "./gamepads.ts";
import { ask, notify, type Row } from "./host.ts";
import { BROWSER, keptByBrowser } from "./kept_keys.ts";
import { Dialog, Keys, Switch, titleOf } from "./parts.tsx";
import { BUTTON_KEYS } from "./protocol.ts";
import { useOneAtATime } from "./waiting.ts";

export const CELL_NAMES = [
  "chat on, primary",
  "chat on, secondary",
  "chat off, primary",
  "chat off, secondary",
];
/** A key that follows within this time makes a sequence. */
const SEQUENCE_MS = 1000;

interface Answer {
  readonly assignment: Assignment;
  readonly verdict: Preview | Error;
}

/** Records a key or a sequence for one slot, and shows any conflict before it is saved. */
export function Recorder({ row, cell, onClose }: { row: Row; cell: Cell; onClose(): void }) {
  const twin = (cell + 2) % 4 as Cell;
  const [both, setBoth] = useState(row.keys[cell] === row.keys[twin]);
  const [keys, setKeys] = useState<string>();
  const [answer, setAnswer] = useState<Answer>();
  const alone = useOneAtATime();
  const pad = useRef<HTMLDivElement>(null);
  const recording = useRef({ steps: [] as string[], at: 0 });
  const assignment = { action: row.id, cells: both ? [cell, twin] : [cell], keys: keys ?? "" };
  /** One about other keys would offer to replace what the user has not been shown. */
  const verdict = JSON.stringify(answer?.assignment) === JSON.stringify(assignment)
    ? answer!.verdict
    : undefined;
  const show = (verdict: Preview | Error) => setAnswer({ assignment, verdict });

  const record = (stroke: string) => {
    const { steps, at } = recording.current;
    const goesOn = performance.now() - at < SEQUENCE_MS;
    recording.current = { steps: [...goesOn ? steps : [], stroke], at: performance.now() };
    setKeys(recording.current.steps.join(" "));
  };
  useLayoutEffect(() => pad.current!.focus(), []);
  useLayoutEffect(() => watchGamepads((name, phase) => phase === "down" && record(name)), []);
  useLayoutEffect(() => {
    if (keys !== undefined) ask("preview", assignment).then(show, show);
  }, [keys, both]);

  const assign = async (onConflict: OnConflict, keys: string) => {
    await ask("assign", { ...assignment, keys, onConflict });
    notify(`${keys ? "Saved" : "Cleared"}: ${titleOf(row)}`);
    onClose();
  };
  const save = (onConflict: OnConflict, keys = assignment.keys) =>
    alone(() => assign(onConflict, keys).catch(show));
  const isOpen = () => pad.current !== null;
  /** Asks again, because Enter may come before the last preview has. */
  const assignIfFree = async () => {
    const preview = await ask("preview", assignment);
    if (preview.conflicts.length > 0) show(preview);
    else if (isOpen()) await assign("keep", assignment.keys);
  };
  const submit = () => {
    if (keys !== undefined) alone(() => assignIfFree().catch(show));
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const stroke = strokeOfEvent(event);
    if (stroke === "Escape" || stroke === "Tab" || stroke === "Shift+Tab") return;
    event.preventDefault();
    if (stroke === "Enter" && recording.current.steps.length > 0) submit();
    else if (stroke) record(stroke);
  };
  const onMouseDown = (event: MouseEvent) => {
    if (event.button === 0 && modifiersOf(event) === 0) return;
    event.preventDefault();
    record(printStroke(BUTTON_KEYS[event.button], modifiersOf(event)));
  };
  const onWheel = (event: WheelEvent) => {
    event.preventDefault();
    recording.current.at = 0;
    record(printStroke(event.deltaY < 0 ? "WheelUp" : "WheelDown", modifiersOf(event)));
  };
  const type = (text: string) => {
    recording.current = { steps: [], at: 0 };
    setKeys(text);
  };

  const preview = verdict instanceof Error ? undefined : verdict;
  const conflicts = preview?.conflicts ?? [];
  const kept = keptByBrowser(preview?.keys ?? "");
  return (
    <Dialog title={`${row.category}: ${row.label}`} onClose={onClose} onSubmit={submit}>
      <p class="dim">
        For {CELL_NAMES[cell]}. Now: {row.keys[cell] ? <Keys keys={row.keys[cell]} /> : "no key"}
      </p>
      <div
        class="pad"
        ref={pad}
        tabIndex={0}
        role="application"
        aria-label="Press the new keys"
        onKeyDown={onKeyDown}
        onMouseDown={onMouseDown}
        onWheel={onWheel}
        onMouseUp={(event) => event.preventDefault()}
        onContextMenu={(event) => event.preventDefault()}
      >
        {keys ? <Keys keys={preview?.keys || keys} /> : <strong>Press the new keys</strong>}
        <small>Several in a row make a sequence. Mouse and gamepad buttons work too.</small>
      </div>
      <label class="field">
        Or type them, as for Escape, Tab or LeftCtrl
        <input
          value={keys ?? ""}
          placeholder="Ctrl+X Ctrl+S"
          spellcheck={false}
          onInput={(e) => type(e.currentTarget.value)}
        />
      </label>
      <Switch on={both} onChange={setBoth}>In both chat modes</Switch>
      <div role="alert">
        {verdict instanceof Error && <p class="note error">{verdict.message}</p>}
        {conflicts.map((text) => <p key={text} class="note warning">Conflict: {text}</p>)}
        {kept && (
          <p class="note warning">{BROWSER.name} keeps {kept}, so it works only in the terminal.</p>
        )}
      </div>
      <footer>
        <button type="button" disabled={!row.keys[cell]} onClick={() => save("keep", "")}>
          Clear
        </button>
        <span class="spacer" />
        <button type="button" onClick={onClose}>Cancel</button>
        {conflicts.length === 0
          ? <button type="submit" class="primary" disabled={keys === undefined}>Save</button>
          : (
            <>
              <button type="button" onClick={() => save("keep")}>Keep both</button>
              <button
                type="button"
                disabled={!preview!.canSwap}
                title="The other action gets this one's old key"
                onClick={() => save("swap")}
              >
                Swap
              </button>
              <button
                type="button"
                class="primary"
                disabled={!preview!.canReplace}
                title="The other action loses the key"
                onClick={() => save("replace")}
              >
                Replace
              </button>
            </>
          )}
      </footer>
    </Dialog>
  );
}
