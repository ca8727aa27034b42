import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { paced } from "../../ui/paced.ts";

/** Four pictures a second read as motion, and stay inside a member's 400 reads a minute. */
const REST_MS = 250;

/**
 * A value that its owner hears of at a bounded rate: the first choice at once, and always the last. Until then the
 * choice is shown as made. One that is still unsent when `subject` changes is dropped.
 */
export function usePacedChoice<Value>(
  value: Value,
  onChange: (value: Value) => void,
  subject: string,
): [shown: Value, choose: (value: Value) => void] {
  const [, redraw] = useState({});
  const tell = useRef(onChange);
  tell.current = onChange;
  const waiting = useMemo<{ choice?: { value: Value } | undefined }>(() => ({}), [subject]);
  const send = useMemo(
    () =>
      paced(async () => {
        if (waiting.choice) tell.current(waiting.choice.value);
        waiting.choice = undefined;
      }, REST_MS),
    [waiting],
  );
  useLayoutEffect(
    () => () => {
      waiting.choice = undefined;
    },
    [waiting],
  );

  function choose(chosen: Value): void {
    waiting.choice = { value: chosen };
    void send();
    redraw({});
  }
  return [waiting.choice ? waiting.choice.value : value, choose];
}
