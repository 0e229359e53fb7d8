import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Point } from "../../../base/geometry.ts";
import { act, host, subscribe, useHost } from "./host.ts";
import { Keys } from "./parts.tsx";
import { Screen } from "./screen.ts";
import { forwardKeys, forwardPointer, LEAVE_STAGE, pointIn } from "./stage_input.ts";

const MAX_MESSAGES = 5;

/** It outlives the tab that shows it, as the host sends only what changes. */
const screen = new Screen();
subscribe("stage", () => screen.take(host.stage!));

export interface Picker {
  /** With no point, the pointer has left. */
  onPoint(point?: Point): void;
  onPick(point: Point): void;
}

interface StageProps {
  /** While there is one, the pointer goes to it and not to the widgets. */
  picker?: Picker;
  /** SVG, in the root widget's pixels. */
  overlay?: ComponentChildren;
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
export function Stage({ picker, overlay }: StageProps) {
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
    setSpace(room.current!.getBoundingClientRect());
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
          {overlay && (
            <svg class="overlay" viewBox={`0 0 ${width} ${height}`} aria-hidden>{overlay}</svg>
          )}
          {picker && (
            <div
              class="picker"
              onMouseMove={(event) => picker.onPoint(pointIn(surface.current!, event))}
              onMouseLeave={() => picker.onPoint()}
              onClick={(event) => picker.onPick(pointIn(surface.current!, event))}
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
          onClick={() => {
            act("fullscreen", !isFullscreen);
            focusStage();
          }}
        >
          {isFullscreen ? "Leave full page" : "Fill the page"}
        </button>
      </footer>
    </section>
  );
}
