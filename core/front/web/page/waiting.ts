/** For the time between a request and its answer, in which the user goes on. */
import { useRef, useState } from "preact/hooks";

/**
 * A value of the host's that a control changes. What the user chose is shown until `send` has
 * settled, and then the host's again, so a refused change goes back.
 */
export function useChoice<Value>(
  known: Value,
  send: (value: Value) => unknown,
): [shown: Value, choose: (value: Value) => Promise<void>] {
  const [choice, setChoice] = useState<{ value: Value }>();
  const choose = async (value: Value) => {
    const made = { value };
    setChoice(made);
    await send(value);
    setChoice((newest) => newest === made ? undefined : newest);
  };
  return [choice ? choice.value : known, choose];
}

/** Gives a function that runs some work, unless earlier work is still under way. */
export function useOneAtATime(): (work: () => Promise<unknown>) => Promise<void> {
  const isBusy = useRef(false);
  return async (work) => {
    if (isBusy.current) return;
    isBusy.current = true;
    await work().finally(() => isBusy.current = false);
  };
}
