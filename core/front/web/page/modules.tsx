import { useState } from "preact/hooks";
import { search } from "../../../keybinds/portable/search.ts";
import { act, useHost } from "./host.ts";
import type { ModuleRow } from "./protocol.ts";

const STATES = { loaded: "loaded", failed: "failed", idle: "not loaded" };
const LABELS = { load: "Load", reload: "Reload", unload: "Unload" };

function ModuleEntry({ name, description, state, detail, isClients }: ModuleRow) {
  const verbs: (keyof typeof LABELS)[] = state === "loaded" ? ["reload", "unload"] : ["load"];
  return (
    <article class="module" aria-label={name}>
      <header>
        <strong>{name}</strong>
        <span class={`badge ${state}`}>{STATES[state]}</span>
        {isClients && <span class="badge">client</span>}
        <span class="spacer" />
        {verbs.map((verb, i) => (
          <button
            key={i}
            type="button"
            onClick={() => act("module", { verb, name })}
          >
            {LABELS[verb]}
          </button>
        ))}
      </header>
      {description && <p>{description}</p>}
      {detail && <pre class={state === "failed" ? "note error" : "note"}>{detail}</pre>}
    </article>
  );
}

export function Modules() {
  const modules = useHost("modules").toSorted((a, b) => +a.isClients - +b.isClients);
  const [filter, setFilter] = useState("");
  const shown = search(modules, filter, ({ name, description, state, isClients }) => ({
    texts: [name, description, STATES[state], isClients ? "client" : ""],
    keys: [],
  }));
  return (
    <>
      <div class="tools">
        <input
          type="search"
          aria-label="Filter the modules"
          placeholder="name, description or state"
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
        <small role="status">{shown.length} of {modules.length}</small>
      </div>
      <div class="scroll">
        {modules.length === 0 && (
          <p class="empty">There is no module yet. Make one with: othost new NAME</p>
        )}
        {modules.length > 0 && shown.length === 0 && <p class="empty">No module matches.</p>}
        {shown.map((module) => <ModuleEntry key={module.name} {...module} />)}
      </div>
    </>
  );
}
