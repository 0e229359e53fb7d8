import type { Point } from "../../../base/geometry.ts";
import { act } from "./host.ts";
import type { InspectorState } from "./inspection.ts";
import { Toggle } from "./parts.tsx";
import { Properties } from "./properties.tsx";
import type { Picker } from "./stage.tsx";
import { WidgetTree } from "./widget_tree.tsx";

/** What the stage does with the pointer while a widget is being picked. */
export function pickerFor({ setPointed, setIsPicking, jumpTo }: InspectorState): Picker {
  return {
    // The host answers in order, so the last point has the last word.
    onPoint: async (point?: Point) => {
      const spot = await act("widgetAt", point ?? { x: 0, y: 0 });
      setPointed(point && spot);
    },
    async onPick(point) {
      setIsPicking(false);
      const spot = await act("widgetAt", point);
      setPointed(undefined);
      if (spot) jumpTo(spot.serial);
    },
  };
}

export function Inspector({ state }: { state: InspectorState }) {
  const { view, change, found, select, isPicking, setIsPicking } = state;
  const matches = found?.tree.matches ?? 0;
  const selectNext = (event: Event) => {
    event.preventDefault();
    state.selectNextMatch();
  };
  return (
    <div class="inspector">
      <form class="tools" onSubmit={selectNext}>
        <input
          type="search"
          aria-label="Search the widgets"
          placeholder="id, style, text or file"
          value={view.search}
          onInput={(event) => change({ search: event.currentTarget.value, reveals: true })}
        />
        <small role="status">{view.search.trim() !== "" && `${matches} found`}</small>
        <Toggle on={view.onlyShown} onChange={(onlyShown) => change({ onlyShown, reveals: true })}>
          Only shown
        </Toggle>
        <Toggle on={isPicking} onChange={setIsPicking}>Pick on the stage</Toggle>
      </form>
      <WidgetTree state={state} />
      {found && !found.widget && <p class="empty">That widget is gone.</p>}
      {found?.widget && (
        <Properties
          key={found.widget.serial}
          widget={found.widget}
          module={found.module}
          onSelect={select}
          onEdited={state.refresh}
        />
      )}
    </div>
  );
}
