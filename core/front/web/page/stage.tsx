import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { act, host, subscribe, useHost } from "./host.ts";
import { Keys } from "./parts.tsx";
import type { Box } from "./protocol.ts";
import { Screen } from "./screen.ts";
import { forwardKeys, forwardPointer, LEAVE_STAGE, pointIn } from "./stage_input.ts";

const MAX_MESSAGES = 5;

/** It outlives the tab that shows it, as the host sends only what changes. */
const screen = new Screen();
subscribe("stage", () => screen.take(host.stage!));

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

/** Half of the spare room, up to a whole pixel of the display: between two, the picture would blur. */
function centered(start: number, spare: number): number {
  return Math.round((start + spare / 2) * devicePixelRatio) / devicePixelRatio - start;
}

/** The live widgets, made to fit the room that there is. */
export function Stage({ onPick, highlight }: StageProps) {
  const status = useHost("status")!;
  const room = useRef<HTMLDivElement>(null);
  const surface = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const [{ width, height }, setSize] = useState(screen.size);
  const [space, setSpace] = useState(new DOMRect(0, 0, 800, 600));
  const [hasFocus, setHasFocus] = useState(false);

  useLayoutEffect(() => {
    const resize = ({ width, height } = screen.size) =>
      setSize((old) => old.width === width && old.height === height ? old : { width, height });
    const observer = new ResizeObserver(([{ target }]) => setSpace(target.getBoundingClientRect()));
    observer.observe(room.current!);
    screen.showIn(surface.current!);
    resize();
    const stops = [
      subscribe("stage", () => resize()),
      forwardKeys(field.current!, leaveStage),
      forwardPointer(surface.current!, field.current!),
      () => observer.disconnect(),
    ];
    if (!document.activeElement?.matches(":focus-visible[role=tab]")) focusStage();
    return () => stops.forEach((stop) => stop());
  }, []);

  const { isFullscreen, pending, nextKeys, messages, layers } = status;
  const scale = Math.min(space.width / width, space.height / height, isFullscreen ? Infinity : 1);
  useLayoutEffect(() => screen.setScale(scale * devicePixelRatio));
  const [left, top, w, h] = highlight?.map((length) => length * scale) ?? [];
  return (
    <section class={isFullscreen ? "stage fullscreen" : "stage"} aria-label="Stage">
      <div class="room" ref={room}>
        <div
          class={hasFocus ? "frame focused" : "frame"}
          style={{
            left: centered(space.x, space.width - width * scale),
            top: centered(space.y, space.height - height * scale),
            width: width * scale,
            height: height * scale,
          }}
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
