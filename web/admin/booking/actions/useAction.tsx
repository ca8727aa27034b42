import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Notice } from "../../../ui/states.tsx";
import { rememberChange } from "../../bookings/changes.ts";
import type { BookingRecord } from "../record.ts";
import type { CommandResult, Task } from "./props.ts";

/** Acting on one booking. `view` is the open dialog and the last outcome. */
export function useAction(
  record: BookingRecord,
  reload: () => void,
): { start: (task: Task) => void; view: JSX.Element } {
  const [open, setOpen] = useState<Task>();
  const [outcome, setOutcome] = useState<{ message: string }>();
  const notice = useRef<HTMLDivElement>(null);

  // The button that had the focus is often gone now.
  useEffect(() => notice.current?.focus(), [outcome]);

  function settle({ words }: Task, result: CommandResult): CommandResult {
    // A conflict may mean that someone else was quicker, and the page is out of date.
    if (result.ok || result.status === 409) reload();
    if (result.ok) {
      rememberChange(result.data.booking);
      setOpen(undefined);
      setOutcome({ message: words.done });
    }
    return result;
  }

  const view = (
    <>
      {outcome && (
        <div ref={notice} class="action-outcome" tabIndex={-1}>
          <Notice tone="good">{outcome.message}</Notice>
        </div>
      )}
      {open && (
        <open.Dialog record={record} settle={(result) => settle(open, result)} onClose={() => setOpen(undefined)} />
      )}
    </>
  );
  return { start: setOpen, view };
}
