/** Develop's controls for the world. Each sends a console line, which the log then shows. */
import type { ComponentChildren } from "preact";
import { act, useHost } from "./host.ts";

type Values = Record<string, string>;

interface ControlProps {
  verb: string;
  lineOf(values: Values): string;
  children?: ComponentChildren;
}

function enter(text: string): void {
  act("enter", { text, isLua: false });
}

function Control({ verb, lineOf, children }: ControlProps) {
  const submit = (event: Event) => {
    event.preventDefault();
    enter(
      lineOf(Object.fromEntries(new FormData(event.currentTarget as HTMLFormElement)) as Values),
    );
  };
  return (
    <form aria-label={verb} onSubmit={submit}>
      {children}
      <button type="submit">{verb}</button>
    </form>
  );
}

function TextField({ label, name, value }: Values) {
  return (
    <label class="field wide">
      {label}
      <input name={name} defaultValue={value} required />
    </label>
  );
}

function NumberField({ label, name, value, max = "65535" }: Values) {
  return (
    <label class="field">
      {label}
      <input name={name} type="number" min="0" max={max} defaultValue={value} required />
    </label>
  );
}

function Percent({ label, name }: Values) {
  return (
    <Control
      verb={`Set ${label.toLowerCase()}`}
      lineOf={({ percent }) => `world set ${name} ${percent}`}
    >
      <NumberField label={`${label}, %`} name="percent" value="40" max="100" />
    </Control>
  );
}

export function WorldControls() {
  if (!useHost("status")?.character) {
    return (
      <div class="scroll world">
        <p class="empty">The world begins when a character logs in.</p>
        <Control verb="Log in" lineOf={({ name }) => `login ${name}`}>
          <TextField label="Character" name="name" value="Player" />
        </Control>
      </div>
    );
  }
  return (
    <div class="scroll world">
      <Percent label="Health" name="healthPercent" />
      <Percent label="Mana" name="manaPercent" />
      <Control verb="Add creature" lineOf={({ kind, name }) => `world add ${kind} ${name}`}>
        <label class="field">
          Kind
          <select name="kind">
            <option value="monster">Monster</option>
            <option value="npc">NPC</option>
            <option value="player">Player</option>
          </select>
        </label>
        <TextField label="Name" name="name" value="Rat" />
      </Control>
      <Control verb="Add item" lineOf={({ id, count }) => `world add item ${id} ${count}`}>
        <NumberField label="Item id" name="id" value="3031" />
        <NumberField label="Count" name="count" value="1" />
      </Control>
      <Control verb="Say" lineOf={({ name, text }) => `world say ${name}: ${text}`}>
        <TextField label="Speaker" name="name" value="Bob" />
        <TextField label="Line" name="text" value="hi" />
      </Control>
      <Control verb="Send opcode" lineOf={({ opcode, text }) => `opcode ${opcode} ${text}`}>
        <NumberField label="Opcode" name="opcode" value="1" max="255" />
        <TextField label="Text" name="text" value="{}" />
      </Control>
      <footer>
        <button type="button" onClick={() => enter("world")}>Print the map</button>
        <button type="button" onClick={() => enter("opcodes")}>List sent opcodes</button>
      </footer>
    </div>
  );
}
