/** One widget's properties, which can be edited in place. */
import { useState } from "preact/hooks";
import type { Reading, WidgetReport } from "../../../widgets/inspection/report.ts";
import { ask } from "./host.ts";

type Edit = (name: string, value: string) => Promise<boolean>;

/** It follows the host until something is typed. Enter or leaving sets it, and Escape does not. */
function Field({ reading: { name, value }, onEdit }: { reading: Reading; onEdit: Edit }) {
  const [draft, setDraft] = useState<string>();
  const commit = async (text: string) => {
    if (await onEdit(name, text)) setDraft((now) => now === text ? undefined : now);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const text = (event.currentTarget as HTMLTextAreaElement).value;
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.key === "Escape") setDraft(undefined);
    else if (event.key === "Enter" && !event.shiftKey) commit(text);
    else if (step && /^-?\d+$/.test(text) && name !== "text") {
      const stepped = String(Number(text) + step * (event.shiftKey ? 10 : 1));
      setDraft(stepped);
      commit(stepped);
    } else return;
    event.preventDefault();
  };
  const isFlag = name !== "text" && (value === "true" || value === "false");
  if (isFlag) {
    return (
      <label>
        <input
          type="checkbox"
          aria-label={`${name} ${value}`}
          checked={value === "true"}
          onChange={(event) => onEdit(name, String(event.currentTarget.checked))}
        />
        {value}
      </label>
    );
  }
  return (
    <label>
      {/^#[\da-f]{6,8}$/.test(value) && <span class="swatch" style={{ background: value }} />}
      <textarea
        aria-label={name}
        rows={1}
        spellcheck={false}
        value={draft ?? value}
        onInput={(event) => setDraft(event.currentTarget.value)}
        onKeyDown={onKeyDown}
        onBlur={() => draft !== undefined && commit(draft).then(() => setDraft(undefined))}
      />
    </label>
  );
}

interface TableProps {
  name: string;
  readings: readonly Reading[];
  onEdit: Edit;
}

function Table({ name, readings, onEdit }: TableProps) {
  return (
    <table aria-label={name}>
      <tbody>
        {readings.map((reading) => {
          const { name, value, caveat, isEditable, origin: { kind, by, place } } = reading;
          return (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>
                {isEditable ? <Field reading={reading} onEdit={onEdit} /> : <p>{value}</p>}
                {caveat && <p class="caveat">{caveat}</p>}
              </td>
              <td class={`origin ${kind}`}>
                {by}
                {place && <small title={place}>{` ${place.replace(/.*\//, "")}`}</small>}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Addition({ settable, onEdit }: { settable: readonly string[]; onEdit: Edit }) {
  const submit = async (event: Event) => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    const [name, value] = [...form.querySelectorAll("input")].map(({ value }) => value);
    if (await onEdit(name.trim(), value)) form.reset();
  };
  return (
    <form onSubmit={submit}>
      <input
        aria-label="Another property"
        placeholder="another property"
        list="settable"
        required
      />
      <datalist id="settable">
        {settable.map((name) => <option key={name} value={name} />)}
      </datalist>
      <input aria-label="Its value" placeholder="value" />
      <button type="submit">Set</button>
    </form>
  );
}

interface PropertiesProps {
  widget: WidgetReport;
  module: string;
  onSelect(serial: number): void;
  onEdited(): void;
}

export function Properties({ widget, module, onSelect, onEdited }: PropertiesProps) {
  const { serial, id, style, madeAt, ancestors, states, readings, declared, settable } = widget;
  const [error, setError] = useState("");
  const edit: Edit = async (name, value) => {
    const refusal = await ask("setProperty", { serial, name, value })
      .then(() => "", (error: Error) => error.message);
    setError(refusal);
    onEdited();
    return refusal === "";
  };
  return (
    <section class="properties scroll" aria-label="Selected widget">
      <header>
        <nav aria-label="Ancestors">
          {ancestors.map(({ serial, id }) => (
            <button
              key={serial}
              type="button"
              class="quiet"
              onClick={() => onSelect(serial)}
            >
              {id}
            </button>
          ))}
        </nav>
        <h2>
          {id} <small>{style}</small>
        </h2>
        {madeAt && <small>Made at {madeAt}{module && `, by ${module}`}</small>}
        <p>{states.map((state) => <span key={state} class="badge">{state}</span>)}</p>
      </header>
      <Table name="Properties now" readings={readings} onEdit={edit} />
      <Addition settable={settable} onEdit={edit} />
      {declared.length > 0 && (
        <>
          <h3>As declared, for its class or layout</h3>
          <Table name="As declared" readings={declared} onEdit={edit} />
        </>
      )}
      {error && <p class="note error" role="alert">{error}</p>}
    </section>
  );
}
