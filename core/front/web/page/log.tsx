import { useLayoutEffect, useRef } from "preact/hooks";
import { useHost } from "./host.ts";
import { Value } from "./value.tsx";

/** The log and what modules print. It follows the end, unless the reader has scrolled up. */
export function Log({ onInspect }: { onInspect?(widget: number): void }) {
  const lines = useHost("log");
  const list = useRef<HTMLDivElement>(null);
  const follows = useRef(true);
  const lastInput = lines.findLast(({ level }) => level === "input")?.serial;
  useLayoutEffect(() => {
    follows.current = true;
  }, [lastInput]);
  useLayoutEffect(() => {
    if (follows.current) list.current!.scrollTop = list.current!.scrollHeight;
  }, [lines]);
  const onScroll = () => {
    const { scrollTop, scrollHeight, clientHeight } = list.current!;
    follows.current = scrollHeight - scrollTop - clientHeight < 24;
  };
  return (
    <div
      class="log scroll"
      role="log"
      aria-label="Log"
      tabIndex={0}
      ref={list}
      onScroll={onScroll}
      onClick={(event) => follows.current &&= !(event.target as Element).closest(".fold")}
    >
      {lines.length === 0 && <p class="empty">What modules print and log appears here.</p>}
      {lines.map(({ serial, level, text, value }) =>
        value
          ? <Value key={serial} value={value} onInspect={onInspect} />
          : <pre key={serial} class={level}>{text}</pre>
      )}
    </div>
  );
}
