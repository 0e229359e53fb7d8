import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { act, clearLog, useHost } from "./host.ts";

/** The log and what modules print. It follows the end, unless the reader has scrolled up. */
export function Log() {
  const lines = useHost("log");
  const list = useRef<HTMLDivElement>(null);
  const follows = useRef(true);
  useLayoutEffect(() => {
    if (follows.current) list.current!.scrollTop = list.current!.scrollHeight;
  }, [lines]);
  const onScroll = () => {
    const { scrollTop, scrollHeight, clientHeight } = list.current!;
    follows.current = scrollHeight - scrollTop - clientHeight < 24;
  };
  return (
    <div class="log scroll" role="log" aria-label="Log" tabIndex={0} ref={list} onScroll={onScroll}>
      {lines.length === 0 && <p class="empty">What modules print and log appears here.</p>}
      {lines.map(({ serial, level, text }) => <pre key={serial} class={level}>{text}</pre>)}
    </div>
  );
}

/** The log, with a line for commands and Lua. Its history is the host's, so the terminal shares it. */
export function Console() {
  const history = useHost("history");
  const [isLua, setIsLua] = useState(false);
  const [text, setText] = useState("");
  const stepsBack = useRef(0);
  const recall = (event: KeyboardEvent) => {
    const by = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!by) return;
    event.preventDefault();
    stepsBack.current = Math.max(0, Math.min(stepsBack.current + by, history.length));
    const line = history[history.length - stepsBack.current] ?? "";
    if (line !== "") setIsLua(line.startsWith("lua "));
    setText(line.replace(/^lua /, ""));
  };
  const submit = (event: Event) => {
    event.preventDefault();
    if (text.trim() !== "") act("enter", { text, isLua });
    stepsBack.current = 0;
    setText("");
  };
  return (
    <section class="card console" aria-label="Console">
      <Log />
      <form onSubmit={submit}>
        <select
          aria-label="Language"
          value={isLua ? "Lua" : "Command"}
          onChange={(e) => setIsLua(e.currentTarget.value === "Lua")}
        >
          <option value="Command">Command</option>
          <option value="Lua">Lua</option>
        </select>
        <input
          aria-label="Console line"
          placeholder={isLua ? "rootWidget:getChildCount()" : "help, keys why F1, reload …"}
          autocomplete="off"
          spellcheck={false}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
          onKeyDown={recall}
        />
        <button type="submit">Run</button>
        <button type="button" class="quiet" onClick={clearLog}>Clear</button>
      </form>
    </section>
  );
}
