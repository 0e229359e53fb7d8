import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Completion } from "../../../base/command.ts";
import { act, ask, clearLog, host } from "./host.ts";
import { Log } from "./log.tsx";

interface Offer extends Completion {
  /** Where the cursor was. */
  readonly end: number;
  /** Undefined until an arrow has chosen one. Enter then still runs the line. */
  readonly chosen?: number;
}

function Names({ offer, onTake }: { offer: Offer; onTake(name: string): void }) {
  const list = useRef<HTMLUListElement>(null);
  const { names, chosen = 0 } = offer;
  useLayoutEffect(() => list.current!.children[chosen].scrollIntoView({ block: "nearest" }));
  return (
    <ul
      id="names"
      class="names"
      role="listbox"
      aria-label="Names"
      ref={list}
      style={{ "--column": offer.start }}
      onMouseDown={(event) => event.preventDefault()}
    >
      {names.map((name, i) => (
        <li
          key={name}
          id={`name-${i}`}
          role="option"
          aria-selected={i === chosen}
          onClick={() => onTake(name)}
        >
          {name}
        </li>
      ))}
    </ul>
  );
}

/** The log, with a line for commands and Lua. Its history is the host's, so the terminal shares it. */
export function Console({ onInspect }: { onInspect(widget: number): void }) {
  const field = useRef<HTMLInputElement>(null);
  const [isLua, setIsLua] = useState(false);
  const [offer, setOffer] = useState<Offer>();
  const stepsBack = useRef(0);
  /** Entered, but not yet in the host's history. */
  const unanswered = useRef<string[]>([]);
  /** The newest question, until it is answered. Tab may have asked for its first name. */
  const question = useRef<{ takesFirst: boolean }>();

  const dismiss = () => {
    question.current = undefined;
    setOffer(undefined);
  };
  const suggest = async () => {
    const end = field.current!.selectionStart!;
    const text = field.current!.value.slice(0, end);
    if (!/[\w.:>-]$/.test(text) && (isLua || !/\S $/.test(text))) return dismiss();
    const asked = { takesFirst: false };
    question.current = asked;
    setOffer((old) => old && { ...old, chosen: undefined });
    const found = await ask("complete", { text, isLua }).catch(() => undefined);
    if (asked !== question.current) return;
    const hasNews = found?.names.some((name) => name !== text.slice(found.start));
    dismiss();
    if (!found || !hasNews) return;
    if (asked.takesFirst) take({ ...found, end }, found.names[0]);
    else setOffer({ ...found, end });
  };
  const take = ({ start, end }: Offer, name: string) => {
    field.current!.setRangeText(name, start, Math.max(end, field.current!.selectionStart!), "end");
    dismiss();
  };
  const recall = (steps: number) => {
    const history = [...host.history, ...unanswered.current];
    stepsBack.current = Math.max(0, Math.min(stepsBack.current + steps, history.length));
    const line = history[history.length - stepsBack.current] ?? "";
    if (line !== "") setIsLua(line.startsWith("lua "));
    field.current!.value = line.replace(/^lua /, "");
    dismiss();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const { key, shiftKey } = event;
    const step = { ArrowUp: -1, ArrowDown: 1 }[key];
    const isTab = key === "Tab" && !shiftKey;
    const takes = isTab || (key === "Enter" && offer?.chosen !== undefined);
    if (["Escape", "ArrowLeft", "ArrowRight", "Home", "End"].includes(key)) return dismiss();
    if (isTab && question.current) question.current.takesFirst = true;
    else if (offer && step) {
      const count = offer.names.length;
      setOffer({ ...offer, chosen: ((offer.chosen ?? 0) + step + count) % count });
    } else if (offer && takes) take(offer, offer.names[offer.chosen ?? 0]);
    else if (step) recall(-step);
    else return;
    event.preventDefault();
  };
  const enter = async (text: string) => {
    unanswered.current.push(isLua ? `lua ${text}` : text);
    await act("enter", { text, isLua });
    unanswered.current.shift();
  };
  const submit = (event: Event) => {
    event.preventDefault();
    const text = field.current!.value;
    if (text.trim() !== "") enter(text);
    // The line was refused, so it stays for another try.
    if (!host.isConnected) return;
    stepsBack.current = 0;
    field.current!.value = "";
    dismiss();
  };

  return (
    <section class="card console" aria-label="Console">
      <Log onInspect={onInspect} />
      <form onSubmit={submit}>
        <select
          aria-label="Language"
          value={isLua ? "Lua" : "Command"}
          onChange={(e) => setIsLua(e.currentTarget.value === "Lua")}
        >
          <option value="Command">Command</option>
          <option value="Lua">Lua</option>
        </select>
        <div class="line">
          <input
            ref={field}
            role="combobox"
            aria-label="Console line"
            aria-autocomplete="list"
            aria-expanded={offer !== undefined}
            aria-controls={offer && "names"}
            aria-activedescendant={offer && `name-${offer.chosen ?? 0}`}
            placeholder={isLua ? "rootWidget:getChildren()" : "help, keys why F1, reload …"}
            autocomplete="off"
            spellcheck={false}
            onInput={suggest}
            onKeyDown={onKeyDown}
            onMouseDown={dismiss}
            onBlur={dismiss}
          />
          {offer && <Names offer={offer} onTake={(name) => take(offer, name)} />}
        </div>
        <button type="submit">Run</button>
        <button type="button" class="quiet" onClick={clearLog}>Clear</button>
      </form>
    </section>
  );
}
