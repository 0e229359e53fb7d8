/** One widget's properties, which can be edited in place. */
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Reading, WidgetReport } from "../../../widgets/inspection/report.ts";
import { ask } from "./host.ts";
import { Checkbox } from "./parts.tsx";

type Send = (name: string, value: string) => Promise<unknown>;
type Edit = (name: string, value: string) => Promise<boolean>;

interface Draft {
  readonly text: string;
}

/** It follows the host until something is typed. Enter or leaving sets it, and Escape does not. */
function Field({ reading: { name, value }, onEdit }: { reading: Reading; onEdit: Edit }) {
  const [draft, setDraft] = useState<Draft>();
  /** What has been typed since stays, even if it is the same text again. */
  const drop = (old: Draft) => setDraft((now) => now === old ? undefined : now);
  const commit = async (draft: Draft) => {
    if (await onEdit(name, draft.text)) drop(draft);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const text = (event.currentTarget as HTMLTextAreaElement).value;
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.key === "Escape") setDraft(undefined);
    else if (event.key === "Enter" && !event.shiftKey) {
      if (draft) commit(draft);
    } else if (step && /^-?\d+$/.test(text) && name !== "text") {
      const stepped = { text: String(Number(text) + step * (event.shiftKey ? 10 : 1)) };
      setDraft(stepped);
      commit(stepped);
    } else return;
    event.preventDefault();
  };
  const isFlag = name !== "text" && (value === "true" || value === "false");
  if (isFlag) {
    return (
      <label>
        <Checkbox
          label={`${name} ${value}`}
          on={value === "true"}
          onChange={(on) => onEdit(name, String(on))}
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
        placeholder="empty"
        spellcheck={false}
        value={draft?.text ?? value}
        onInput={(event) => setDraft({ text: event.currentTarget.value })}
        onKeyDown={onKeyDown}
        onBlur={() => draft && commit(draft).then(() => drop(draft))}
      />
    </label>
  );
}

function Refusal({ text }: { text: string }) {
  const note = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => void note.current!.scrollIntoView({ block: "nearest" }), [text]);
  return <p class="note error" role="alert" ref={note}>{text}</p>;
}

/** Why the last edit was refused, and the function that makes one and says if it was taken. */
function useEdit(send: Send): [string, Edit] {
  const [refusal, setRefusal] = useState("");
  const edit: Edit = async (name, value) => {
    const refusal = await send(name, value).then(() => "", (error: Error) => error.message);
    setRefusal(refusal);
    return refusal === "";
  };
  return [refusal, edit];
}

function Row({ reading, send }: { reading: Reading; send: Send }) {
  const { name, value, caveat, isEditable, origin: { kind, by, place } } = reading;
  const [refusal, edit] = useEdit(send);
  return (
    <tbody>
      <tr>
        <th scope="row">{name.split(/(?<=\.)/).flatMap((part, i) => [part, <wbr key={i} />])}</th>
        <td>
          {isEditable ? <Field reading={reading} onEdit={edit} /> : <p>{value}</p>}
          {caveat && <p class="caveat">{caveat}</p>}
        </td>
        <td class={`origin ${kind}`}>
          {`${by} `}
          {place && <small title={place}>{place.replace(/.*\//, "")}</small>}
        </td>
      </tr>
      {refusal && (
        <tr>
          <td colSpan={3}>
            <Refusal text={refusal} />
          </td>
        </tr>
      )}
    </tbody>
  );
}

function Addition({ settable, send }: { settable: readonly string[]; send: Send }) {
  const [refusal, edit] = useEdit(send);
  const submit = async (event: Event) => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    const [nameField, valueField] = form.querySelectorAll("input");
    const name = nameField.value;
    const value = valueField.value;
    const isTaken = await edit(name.trim(), value);
    if (isTaken && nameField.value === name && valueField.value === value) form.reset();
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
      {refusal && <Refusal text={refusal} />}
    </form>
  );
}

interface PropertiesProps {
  widget: WidgetReport;
  module: string;
  onSelect(serial: number): void;
  /** Until this resolves, an edited field keeps what was typed, as its reading is out of date. */
  onEdited(): Promise<unknown>;
}

export function Properties({ widget, module, onSelect, onEdited }: PropertiesProps) {
  const { serial, id, style, madeAt, ancestors, states, readings, declared, settable } = widget;
  const send: Send = (name, value) => ask("setProperty", { serial, name, value }).then(onEdited);
  const rowOf = (reading: Reading) => <Row key={reading.name} reading={reading} send={send} />;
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
      <table aria-label="Properties now">{readings.map(rowOf)}</table>
      <Addition settable={settable} send={send} />
      {declared.length > 0 && (
        <>
          <h3>As declared, for its class or layout</h3>
          <table aria-label="As declared">{declared.map(rowOf)}</table>
        </>
      )}
    </section>
  );
}
