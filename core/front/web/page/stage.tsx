import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { act, host, subscribe, useHost } from "./host.ts";
import { Keys } from "./parts.tsx";
import type { Box } from "./protocol.ts";
import { Scene } from "./scene.ts";
import { forwardKeys, forwardPointer, LEAVE_STAGE, pointIn } from "./stage_input.ts";

const MAX_MESSAGES = 5;

interface StageProps {
  /** While set, a click goes here and not to the widgets. */
  onPick?(point: { x: number; y: number }): void;
  highlight?: Box;
}

export function focusStage(): void {
  document.querySelector<HTMLElement>(".stage textarea")?.focus({ preventScroll: true });
}

function leaveStage(): void {
  document.querySelector<HTMLElement>(".fullscreen .leave, [role=tab][aria-selected=true]")
    ?.focus();
}

/** The live widgets, made to fit the room that there is. */
export function Stage({ onPick, highlight }: StageProps) {
  const status = useHost("status")!;
  const room = useRef<HTMLDivElement>(null);
  const surface = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const [[width, height], setSize] = useState([800, 600]);
  const [[roomWidth, roomHeight], setRoom] = useState([800, 600]);
  const [hasFocus, setHasFocus] = useState(false);

  useLayoutEffect(() => {
    const scene = new Scene(surface.current!);
    const update = () => {
      scene.update();
      const [, , w, h] = host.drawings.get("0")?.box ?? [0, 0, 800, 600];
      setSize((old) => old[0] === w && old[1] === h ? old : [w, h]);
    };
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setRoom([contentRect.width, contentRect.height])
    );
    observer.observe(room.current!);
    update();
    const stops = [
      subscribe("drawings", update),
      subscribe("status", update),
      forwardKeys(field.current!, leaveStage),
      forwardPointer(surface.current!, field.current!),
      () => observer.disconnect(),
    ];
    if (!document.activeElement?.matches(":focus-visible[role=tab]")) focusStage();
    return () => stops.forEach((stop) => stop());
  }, []);

  const { isFullscreen, pending, nextKeys, messages, layers } = status;
  const scale = Math.min(roomWidth / width, roomHeight / height, isFullscreen ? Infinity : 1);
  const [left, top, w, h] = highlight?.map((length) => length * scale) ?? [];
  return (
    <section class={isFullscreen ? "stage fullscreen" : "stage"} aria-label="Stage">
      <div class="room" ref={room}>
        <div
          class={hasFocus ? "frame focused" : "frame"}
          style={{ width: width * scale, height: height * scale }}
        >
          <div class="surface" ref={surface} style={{ width, height, scale: String(scale) }} />
          <textarea
            ref={field}
            aria-label={`Stage. Keys go to the modules. ${LEAVE_STAGE} leaves.`}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            onFocus={() => setHasFocus(true)}
            onBlur={() => setHasFocus(false)}
          />
          {highlight && <div class="highlight" style={{ left, top, width: w, height: h }} />}
          {onPick && (
            <div
              class="picker"
              onClick={(event) => onPick(pointIn(surface.current!, event))}
            />
          )}
          <div class="messages" role="log" aria-label="Messages">
            {messages.slice(-MAX_MESSAGES).map((text, i) => <p key={i}>{text}</p>)}
          </div>
          {pending && (
            <div class="pending" role="status">
              <h3>
                <Keys keys={pending} /> then…
              </h3>
              {nextKeys.map(({ key, action }) => (
                <p key={key + action}>
                  <Keys keys={key} /> {action}
                </p>
              ))}
            </div>
          )}
        </div>
      </div>
      <footer>
        <span class={hasFocus ? "lamp on" : "lamp"} />
        {hasFocus
          ? (
            <span>
              Keys go to the modules. <Keys keys={LEAVE_STAGE} /> leaves.
            </span>
          )
          : <span>Click the stage, or Tab to it, to play its keys.</span>}
        {layers.map((layer) => <span key={layer} class="badge">layer {layer}</span>)}
        <span class="spacer" />
        <span>
          {width} × {height}
          {Math.abs(scale - 1) > 0.005 && ` at ${Math.round(scale * 100)}%`}
        </span>
        <button
          type="button"
          class="quiet leave"
          onClick={() => act("fullscreen", !isFullscreen).then(focusStage)}
        >
          {isFullscreen ? "Leave full page" : "Fill the page"}
        </button>
      </footer>
    </section>
  );
}
