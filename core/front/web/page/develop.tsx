import { useEffect, useState } from "preact/hooks";
import { act, ask, subscribe, useHost } from "./host.ts";
import { Console } from "./log.tsx";
import { Keys, Tabs, Toggle } from "./parts.tsx";
import type { Inspection, ModuleRow, Trace, WidgetLink } from "./protocol.ts";
import { Stage } from "./stage.tsx";
import { WorldControls } from "./world.tsx";

const PANELS = ["Modules", "Key trace", "Inspector", "World"] as const;
const REINSPECT_MS = 300;
const OUTCOMES: Record<string, string> = {
  miss: "no action",
  wait: "waits for the next key",
  typed: "typed into a text field",
  captured: "captured",
};

function ModuleEntry({ name, description, state, detail, isClients }: ModuleRow) {
  const verbs = state === "loaded" ? ["Reload", "Unload"] : ["Load"];
  return (
    <article class="module" aria-label={name}>
      <header>
        <strong>{name}</strong>
        <span class={`badge ${state}`}>{state === "idle" ? "not loaded" : state}</span>
        {isClients && <span class="badge">client</span>}
        <span class="spacer" />
        {verbs.map((verb, i) => (
          <button
            key={i}
            type="button"
            onClick={() => act("module", { verb: verb.toLowerCase() as "load", name })}
          >
            {verb}
          </button>
        ))}
      </header>
      {description && <p>{description}</p>}
      {detail && <pre class={state === "failed" ? "note error" : "note"}>{detail}</pre>}
    </article>
  );
}

function Modules() {
  const modules = useHost("modules").toSorted((a, b) => +a.isClients - +b.isClients);
  return (
    <div class="scroll">
      {modules.length === 0 && (
        <p class="empty">There is no module yet. Make one with: othost new NAME</p>
      )}
      {modules.map((module) => <ModuleEntry key={module.name} {...module} />)}
    </div>
  );
}

function TraceEntry({ keys, outcome, ran, verdicts }: Trace) {
  return (
    <article class="trace">
      <header>
        <Keys keys={keys} /> <strong>{OUTCOMES[outcome] ?? ran.join(", ")}</strong>
      </header>
      {verdicts.map(({ action, outcome, reason }, i) => (
        <p key={i}>
          <span class={`badge ${outcome}`}>{outcome}</span>{" "}
          <span>
            {action} <small>{reason}</small>
          </span>
        </p>
      ))}
    </article>
  );
}

function Traces() {
  const traces = useHost("traces");
  return (
    <div class="scroll" tabIndex={0}>
      {traces.length === 0 && (
        <p class="empty">Press a key on the stage to see who gets it, and why.</p>
      )}
      {traces.toReversed().map((trace) => <TraceEntry key={trace.serial} {...trace} />)}
    </div>
  );
}

interface InspectorProps {
  widget: Inspection | undefined;
  isPicking: boolean;
  setIsPicking(on: boolean): void;
  select(id: number): void;
}

function Inspector({ widget, isPicking, setIsPicking, select }: InspectorProps) {
  const link = ({ id, name, style, visible }: WidgetLink) => (
    <button
      key={id}
      type="button"
      class={visible ? "link" : "link hidden"}
      onClick={() => select(id)}
    >
      {name} <small>{style}{!visible && ", hidden"}</small>
    </button>
  );
  return (
    <div class="scroll inspector">
      <Toggle on={isPicking} onChange={setIsPicking}>Pick on the stage</Toggle>
      {widget && (
        <>
          <nav aria-label="Ancestors">{widget.path.map(link)}</nav>
          <dl>
            {[["defined at", widget.source], ["module", widget.module], ...widget.properties]
              .filter(([, value]) => value)
              .map(([name, value], i) => (
                <div key={i}>
                  <dt>{name}</dt>
                  <dd>{value}</dd>
                </div>
              ))}
          </dl>
          {widget.children.length > 0 && <h3>Children</h3>}
          <nav class="children" aria-label="Children">{widget.children.map(link)}</nav>
        </>
      )}
    </div>
  );
}

export function Develop() {
  const [panel, setPanel] = useState<typeof PANELS[number]>("Modules");
  const [widget, setWidget] = useState<Inspection>();
  const [isPicking, setIsPicking] = useState(false);
  const selected = widget?.path.at(-1)?.id ?? 0;
  const select = (id: number) => ask("inspect", { id }).then(setWidget, () => setWidget(undefined));
  useEffect(() => {
    if (panel !== "Inspector") return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    if (!widget) select(0);
    const stop = subscribe("stage", () => {
      timer ??= setTimeout(() => select(selected).then(() => timer = undefined), REINSPECT_MS);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [panel, selected, !widget]);
  const pick = (point: { x: number; y: number }) => {
    setIsPicking(false);
    act("inspect", point).then(setWidget);
  };
  const isInspecting = panel === "Inspector";
  return (
    <main class="develop">
      <Stage
        onPick={isInspecting && isPicking ? pick : undefined}
        highlight={isInspecting && selected ? widget?.box : undefined}
      />
      <Console />
      <section class="card panel">
        <Tabs label="Tools" names={PANELS} current={panel} onSelect={setPanel} />
        {panel === "Modules" && <Modules />}
        {panel === "Key trace" && <Traces />}
        {panel === "World" && <WorldControls />}
        {isInspecting && (
          <Inspector
            widget={widget}
            isPicking={isPicking}
            setIsPicking={setIsPicking}
            select={select}
          />
        )}
      </section>
    </main>
  );
}
