import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ShownValue, Unfolding } from "./console_protocol.ts";
import { act } from "./host.ts";

interface ValueProps {
  value: ShownValue;
  onInspect?(widget: number): void;
}

/** A Lua value. Unfolding it reads what it holds at that moment. */
export function Value({ value: { name, text, handle, widget }, onInspect }: ValueProps) {
  const [inside, setInside] = useState<Unfolding>();
  const box = useRef<HTMLDivElement>(null);
  /** It is asked for at once, and opens when the host has answered. */
  const isWanted = useRef(false);
  const isOpen = inside !== undefined;
  useLayoutEffect(() => {
    if (isOpen) box.current!.scrollIntoView({ block: "nearest" });
  }, [isOpen]);
  const label = (
    <>
      {name && <span class="name">{`${name} = `}</span>}
      <span>{text}</span>
    </>
  );
  if (handle === undefined) return <div class="value plain">{label}</div>;
  const readOn = async () => {
    const known = inside?.entries ?? [];
    const part = await act("unfold", { handle, start: known.length });
    if (!part) isWanted.current = isOpen;
    else if (isWanted.current) setInside({ ...part, entries: [...known, ...part.entries] });
  };
  const toggle = () => {
    isWanted.current = !isWanted.current;
    if (isWanted.current) readOn();
    else setInside(undefined);
  };
  return (
    <div class="value" ref={box}>
      <button
        type="button"
        class="fold"
        aria-expanded={isOpen}
        onClick={toggle}
      >
        {label}
      </button>
      {widget !== undefined && onInspect && (
        <button
          type="button"
          class="quiet"
          onClick={() => onInspect(widget)}
        >
          Inspect
        </button>
      )}
      {inside && (
        <div class="entries">
          {inside.entries.map((entry, i) => <Value key={i} value={entry} onInspect={onInspect} />)}
          {inside.total > inside.entries.length && (
            <button type="button" class="quiet" onClick={readOn}>
              {inside.total - inside.entries.length} more
            </button>
          )}
        </div>
      )}
    </div>
  );
}
