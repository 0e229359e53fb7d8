/** The small components that every view uses. */
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ActionRow } from "./controls_protocol.ts";
import { useChoice, useOneAtATime } from "./waiting.ts";

/** For where it stands apart from its category. "toggle" alone says nothing. */
export function titleOf({ isHardCoded, category, label }: ActionRow): string {
  return isHardCoded ? `${category}: ${label}` : label;
}

/** A sequence as key caps. */
export function Keys({ keys }: { keys: string }) {
  return (
    <span class="keys">
      {keys.split(" ").map((stroke, i) => <kbd key={i}>{stroke}</kbd>)}
    </span>
  );
}

interface TabsProps<Name extends string> {
  label: string;
  names: readonly Name[];
  current: Name;
  onSelect(name: NoInfer<Name>): void;
  counts?: Partial<Record<Name, number>>;
}

export function Tabs<Name extends string>(
  { label, names, current, onSelect, counts }: TabsProps<Name>,
) {
  const step = (event: KeyboardEvent) => {
    const by = { ArrowLeft: names.length - 1, ArrowRight: 1 }[event.key];
    if (!by) return;
    const index = (names.indexOf(current) + by) % names.length;
    onSelect(names[index]);
    ((event.currentTarget as HTMLElement).children[index] as HTMLElement).focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label={label} onKeyDown={step}>
      {names.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === current}
          tabIndex={name === current ? 0 : -1}
          onClick={() => onSelect(name)}
        >
          {name}
          {Boolean(counts?.[name]) && <span class="count" title="errors">{counts![name]}</span>}
        </button>
      ))}
    </div>
  );
}

interface ToggleProps {
  on: boolean;
  onChange(on: boolean): void;
  children: ComponentChildren;
}

export function Toggle({ on, onChange, children }: ToggleProps) {
  return <button type="button" aria-pressed={on} onClick={() => onChange(!on)}>{children}</button>;
}

interface CheckboxProps {
  on: boolean;
  /** If it gives a promise, `on` is out of date until that resolves. */
  onChange(on: boolean): unknown;
  role?: "switch";
  label?: string;
  disabled?: boolean;
}

export function Checkbox({ on, onChange, role, label, disabled }: CheckboxProps) {
  const [checked, choose] = useChoice(on, onChange);
  return (
    <input
      type="checkbox"
      role={role}
      aria-label={label}
      checked={checked}
      disabled={disabled}
      onChange={(event) => choose(event.currentTarget.checked)}
    />
  );
}

export function Switch({ on, onChange, children }: ToggleProps) {
  return (
    <label class="switch">
      <Checkbox role="switch" on={on} onChange={onChange} />
      {children}
    </label>
  );
}

interface DialogProps {
  title: string;
  onClose(): void;
  onSubmit(): void;
  children: ComponentChildren;
}

export function Dialog({ title, onClose, onSubmit, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current!;
    const opener = document.activeElement as HTMLElement;
    element.showModal();
    return () => {
      element.close();
      opener.focus();
    };
  }, []);
  const submit = (event: Event) => {
    event.preventDefault();
    onSubmit();
  };
  return (
    <dialog ref={dialog} aria-label={title} onCancel={onClose}>
      <form onSubmit={submit}>
        <h2>{title}</h2>
        {children}
      </form>
    </dialog>
  );
}

export interface Question {
  title: string;
  text?: string;
  /** The label and first value of a text field, if it needs one. */
  field?: readonly [label: string, value: string];
  verb: string;
  /** If it rejects, the dialog stays open and shows why. */
  run(answer: string): Promise<unknown>;
}

export function Prompt({ question, onClose }: { question: Question; onClose(): void }) {
  const { title, text, field, verb, run } = question;
  const input = useRef<HTMLInputElement>(null);
  const [error, setError] = useState("");
  const alone = useOneAtATime();
  const submit = () =>
    alone(() => run(input.current?.value ?? "").then(onClose, (e: Error) => setError(e.message)));
  return (
    <Dialog title={title} onClose={onClose} onSubmit={submit}>
      {text && <p>{text}</p>}
      {field && (
        <label class="field">
          {field[0]}
          <input
            ref={input}
            defaultValue={field[1]}
            required
            onFocus={(e) => e.currentTarget.select()}
          />
        </label>
      )}
      {error && <p class="note error" role="alert">{error}</p>}
      <footer>
        <button type="button" onClick={onClose}>Cancel</button>
        <button type="submit" class="primary">{verb}</button>
      </footer>
    </Dialog>
  );
}
