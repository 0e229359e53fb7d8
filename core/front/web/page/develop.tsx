import { useState } from "preact/hooks";
import { Console } from "./console.tsx";
import { Overlay } from "./guides.tsx";
import { useHost } from "./host.ts";
import { useInspection } from "./inspection.ts";
import { Inspector, pickerFor } from "./inspector.tsx";
import { Modules } from "./modules.tsx";
import { Keys, Tabs } from "./parts.tsx";
import { ProfilerPanel } from "./profiler.tsx";
import type { Trace } from "./protocol.ts";
import { Stage } from "./stage.tsx";
import { WorldControls } from "./world.tsx";

const PANELS = ["Modules", "Key trace", "Inspector", "Profiler", "World"] as const;
const OUTCOMES: Record<string, string> = {
  miss: "no action",
  wait: "waits for the next key",
  typed: "typed into a text field",
  captured: "captured",
};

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

export function Develop() {
  const [panel, setPanel] = useState<typeof PANELS[number]>("Modules");
  const isInspecting = panel === "Inspector";
  const inspection = useInspection(isInspecting);
  const inspect = (widget: number) => {
    setPanel("Inspector");
    inspection.jumpTo(widget);
  };
  return (
    <main class="develop">
      <Stage
        picker={isInspecting && inspection.isPicking ? pickerFor(inspection) : undefined}
        overlay={isInspecting && <Overlay state={inspection} />}
      />
      <Console onInspect={inspect} />
      <section class="card panel">
        <Tabs label="Tools" names={PANELS} current={panel} onSelect={setPanel} />
        {panel === "Modules" && <Modules />}
        {panel === "Key trace" && <Traces />}
        {isInspecting && <Inspector state={inspection} />}
        {panel === "Profiler" && <ProfilerPanel />}
        {panel === "World" && <WorldControls />}
      </section>
    </main>
  );
}
