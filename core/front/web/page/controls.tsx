import { Fragment } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { search } from "../../../keybinds/portable/search.ts";
import { strokeOfEvent } from "./browser_keys.ts";
import { type Cell, usesStroke } from "./controls_protocol.ts";
import { act, ask, notify, type Row, useHost } from "./host.ts";
import { BROWSER, keptByBrowser } from "./kept_keys.ts";
import { KeyboardPicture } from "./keyboard_picture.tsx";
import { Checkbox, Keys, type Question, Toggle } from "./parts.tsx";
import { ProfileBar } from "./profile_bar.tsx";
import { CELL_NAMES } from "./recorder.tsx";

/** Rows are added as the list is scrolled, so that thousands cost no more than these. */
const PAGE_ROWS = 80;

interface ControlsProps {
  onRebind(row: Row, cell: Cell): void;
  onAsk(question: Question): void;
}

function isChanged(row: Row): boolean {
  return row.isChanged;
}

function hasConflicts(row: Row): boolean {
  return row.conflicts.length > 0;
}

/** An exact search is for one whole stroke. */
function found(rows: readonly Row[], query: string, isExact: boolean): readonly Row[] {
  if (isExact) return rows.filter((row) => usesStroke(row, query));
  return search(rows, query, ({ category, label, module, tooltip, layer, keys }) => ({
    texts: [`${category}: ${label}`, module, tooltip, layer],
    keys,
  }));
}

async function undo(): Promise<void> {
  const undone = await act("undo", null);
  if (undone !== undefined) notify(`Took back ${undone}`);
}

/** A dialog, and a field that holds text, have an undo of their own. */
function undoOnKey(event: KeyboardEvent): void {
  const stroke = strokeOfEvent(event);
  if (event.defaultPrevented || (stroke !== "Ctrl+Z" && stroke !== "Meta+Z")) return;
  const { target } = event;
  const isWriting = target instanceof HTMLInputElement && target.type === "search" &&
    target.value !== "";
  if (isWriting || document.querySelector("dialog[open]")) return;
  event.preventDefault();
  undo();
}

function GlobalMark({ row, canEdit }: { row: Row; canEdit: boolean }) {
  return (
    <Checkbox
      label={`${row.label} is global`}
      on={row.isGlobal}
      disabled={!canEdit || !row.keys.some(Boolean)}
      onChange={(isGlobal) => act("markGlobal", { action: row.id, isGlobal })}
    />
  );
}

function ActionLine(
  { row, canEdit, onRebind }: { row: Row; canEdit: boolean } & Pick<ControlsProps, "onRebind">,
) {
  const kept = row.keys.map(keptByBrowser).find(Boolean);
  return (
    <tr>
      <th scope="row">
        {row.label}
        {row.layer && <span class="badge">layer {row.layer}</span>}
        {!row.rebindable && <span class="badge">fixed</span>}
        {row.tooltip && <small>{row.tooltip}</small>}
        {row.conflicts.map((text) => <small key={text} class="bad">{text}</small>)}
        {kept && (
          <small class="warn">
            {BROWSER.name} keeps {kept}.{row.rebindable && " Rebind it to use it in this page."}
          </small>
        )}
      </th>
      {row.keys.map((keys, cell) => (
        <td key={cell}>
          <button
            type="button"
            class={keys === row.defaults[cell] ? "slot" : "slot changed"}
            disabled={!canEdit || !row.rebindable}
            aria-label={`${row.label}, ${CELL_NAMES[cell]}: ${keys || "no key"}`}
            title={keys === row.defaults[cell]
              ? undefined
              : `The default is ${row.defaults[cell] || "no key"}`}
            onClick={() => onRebind(row, cell as Cell)}
          >
            {keys ? <Keys keys={keys} /> : <span class="none">–</span>}
          </button>
        </td>
      ))}
      <td class="global">
        <GlobalMark row={row} canEdit={canEdit} />
      </td>
      <td>
        {canEdit && isChanged(row) && (
          <button
            type="button"
            class="quiet"
            aria-label={`Reset ${row.label}`}
            onClick={() => act("reset", row.id)}
          >
            Reset
          </button>
        )}
      </td>
    </tr>
  );
}

function ActionTable(
  { rows, onRebind }: { rows: readonly Row[] } & Pick<ControlsProps, "onRebind">,
) {
  const { allowsEditing, chatIsOn } = useHost("status")!;
  const [limit, setLimit] = useState(PAGE_ROWS);
  const end = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    const observer = new IntersectionObserver(([{ isIntersecting }]) =>
      isIntersecting && setLimit(limit + PAGE_ROWS)
    );
    if (end.current) observer.observe(end.current);
    return () => observer.disconnect();
  }, [limit, rows.length > limit]);
  return (
    <div class="card actions">
      <table>
        <thead>
          <tr>
            <th scope="col">Action</th>
            {[true, false].map((on) => (
              <Fragment key={on}>
                <th scope="col" class={on === chatIsOn ? "current" : ""}>
                  Chat {on ? "on" : "off"} <small>primary</small>
                </th>
                <th scope="col">
                  <small>secondary</small>
                </th>
              </Fragment>
            ))}
            <th scope="col" class="global" title="Also heard while another program has the focus">
              Global
            </th>
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, limit).map((row, i) => (
            <Fragment key={row.id}>
              {row.category !== rows[i - 1]?.category && (
                <tr class="category">
                  <th colSpan={7} scope="colgroup">{row.category}</th>
                </tr>
              )}
              <ActionLine row={row} canEdit={allowsEditing} onRebind={onRebind} />
            </Fragment>
          ))}
        </tbody>
      </table>
      {rows.length === 0 && <p class="empty">No action matches.</p>}
      {rows.length > limit && <p class="empty" ref={end}>{rows.length - limit} more</p>}
    </div>
  );
}

export function Controls({ onRebind, onAsk }: ControlsProps) {
  const rows = useHost("rows");
  const { undoable, allowsEditing, profile, hearsGlobalKeys } = useHost("status")!;
  const [{ query, isExact }, setSearch] = useState({ query: "", isExact: false });
  const findText = (query: string) => setSearch({ query, isExact: false });
  const findStroke = (query: string) => setSearch({ query, isExact: true });
  const [isListening, setIsListening] = useState(false);
  const [onlyChanged, setOnlyChanged] = useState(false);
  const [onlyConflicts, setOnlyConflicts] = useState(false);
  const [showsKeyboard, setShowsKeyboard] = useState(true);
  const field = useRef<HTMLInputElement>(null);
  const shown = useMemo(
    () =>
      found(rows, query, isExact).filter((row) =>
        (!onlyChanged || isChanged(row)) && (!onlyConflicts || hasConflicts(row))
      ),
    [rows, query, isExact, onlyChanged, onlyConflicts],
  );
  useLayoutEffect(() => {
    document.addEventListener("keydown", undoOnKey);
    return () => document.removeEventListener("keydown", undoOnKey);
  }, []);

  const listen = (on: boolean) => {
    setIsListening(on);
    if (!on) return;
    findText("");
    field.current!.focus();
  };
  const hear = (event: KeyboardEvent) => {
    const stroke = isListening && strokeOfEvent(event);
    if (!stroke) return;
    event.preventDefault();
    findStroke(stroke);
    setIsListening(false);
  };
  const resetAll = () =>
    onAsk({
      title: `Reset all keys of ${profile}?`,
      text: "Every action gets its default keys back. Undo takes this back too.",
      verb: "Reset all",
      run: () => ask("reset", null),
    });
  return (
    <main class="controls">
      <ProfileBar onAsk={onAsk} />
      {!allowsEditing && (
        <p class="note warning">Editing keys is turned off: see allow-editing in keybinds.otml.</p>
      )}
      {!hearsGlobalKeys && rows.some(({ isGlobal }) => isGlobal) && (
        <p class="note">
          Global keys are heard in other programs once othost is started with --global-keys.
        </p>
      )}
      {showsKeyboard && <KeyboardPicture rows={rows} onPick={findStroke} />}
      <section class="bar" aria-label="Search">
        <input
          ref={field}
          type="search"
          aria-label="Search actions and keys"
          placeholder={isListening ? "Press a key…" : "Search actions and keys"}
          value={query}
          onInput={(event) => findText(event.currentTarget.value)}
          onKeyDown={hear}
        />
        <Toggle on={isListening} onChange={listen}>By key</Toggle>
        <div class="group">
          <Toggle on={onlyChanged} onChange={setOnlyChanged}>
            Changed <small>{rows.filter(isChanged).length}</small>
          </Toggle>
          <Toggle on={onlyConflicts} onChange={setOnlyConflicts}>
            Conflicts <small>{rows.filter(hasConflicts).length}</small>
          </Toggle>
        </div>
        <Toggle on={showsKeyboard} onChange={setShowsKeyboard}>Keyboard</Toggle>
        <span class="spacer" />
        <button
          type="button"
          disabled={!undoable}
          title={undoable && `Undo ${undoable} (Ctrl+Z)`}
          onClick={undo}
        >
          Undo
        </button>
        <button type="button" disabled={!allowsEditing || !rows.some(isChanged)} onClick={resetAll}>
          Reset all
        </button>
      </section>
      <ActionTable key={query} rows={shown} onRebind={onRebind} />
    </main>
  );
}
