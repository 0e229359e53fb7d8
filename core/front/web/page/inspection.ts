/** What the inspector looks at, kept in step with the host. */
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { TreeQuery } from "../../../widgets/inspection/report.ts";
import { ask } from "./host.ts";
import type { Inspection, Spot } from "./inspector_protocol.ts";

/** A hidden widget changes with no news from the stage, so the page asks. */
const REFRESH_MS = 400;
const ROOT = 0;

interface View extends TreeQuery {
  readonly selected: number;
  /** Until the host has said where the selected widget is in the tree. */
  readonly reveals: boolean;
}

export type InspectorState = ReturnType<typeof useInspection>;

export function useInspection(isShown: boolean) {
  const [view, setView] = useState<View>({
    selected: ROOT,
    reveals: false,
    open: [ROOT],
    search: "",
    onlyShown: false,
    first: 0,
    count: 0,
  });
  const [found, setFound] = useState<Inspection>();
  /** A new object each time that a row is to be scrolled into view. */
  const [wantedRow, setWantedRow] = useState<{ index: number }>();
  const [pointed, setPointed] = useState<Spot>();
  const [isPicking, setIsPicking] = useState(false);
  const lastAnswer = useRef("");
  const awaitingAnswer = useRef<((answer: Inspection) => void)[]>([]);
  const searching = useRef(Promise.resolve());
  const change = (changes: Partial<View>) => setView((view) => ({ ...view, ...changes }));

  useLayoutEffect(() => {
    if (!isShown) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isCurrent = true;
    const poll = async () => {
      const { selected, reveals, ...query } = view;
      const answer = document.hidden
        ? undefined
        : await ask("inspect", { selected, reveals, query }).catch(() => undefined);
      if (!isCurrent) return;
      timer = setTimeout(poll, REFRESH_MS);
      if (!answer) return;
      const text = JSON.stringify(answer);
      if (text !== lastAnswer.current) setFound(answer);
      lastAnswer.current = text;
      for (const resume of awaitingAnswer.current.splice(0)) resume(answer);
      if (!reveals) return;
      setWantedRow({ index: answer.tree.selectedAt });
      setView((now) => now === view ? { ...now, open: answer.open, reveals: false } : now);
    };
    poll();
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [isShown, view]);

  /** Asks the host now, and resolves when `found` has the answer. */
  const refresh = () => {
    change({});
    return new Promise<Inspection>((resolve) => awaitingAnswer.current.push(resolve));
  };
  const select = (selected: number) => change({ selected, reveals: true });

  return {
    view,
    change,
    found,
    wantedRow,
    pointed,
    setPointed,
    isPicking,
    setIsPicking,
    refresh,
    select,
    /** `found` may be of an earlier search or selection, so each call asks in its turn. */
    selectNextMatch(): void {
      searching.current = searching.current.then(async () => {
        const { nextMatch } = (await refresh()).tree;
        if (nextMatch !== undefined) select(nextMatch);
      });
    },
    /** Selects a widget that the search or the filter may be leaving out. */
    jumpTo: (selected: number) => change({ selected, reveals: true, search: "", onlyShown: false }),
  };
}
