import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Result } from "../../../api/client.ts";
import { Notice } from "../../../ui/states.tsx";

export interface Command<Subject> {
  /** What the open dialog is about. */
  open: Subject | undefined;
  start: (subject: Subject) => void;
  close: () => void;
  /** Closes the dialog and says `done` on success. Returns the result for the form to show. */
  settle: <Data>(result: Result<Data>, done: string) => Result<Data>;
  outcome: JSX.Element | undefined;
}

/** A dialog that sends a command about the page's record, and the notice of its success. */
export function useCommand<Subject extends object>(reload: () => void): Command<Subject> {
  const [open, setOpen] = useState<Subject>();
  const [last, setLast] = useState<{ done: string }>();
  const notice = useRef<HTMLDivElement>(null);
  const close = (): void => setOpen(undefined);

  // The button that had the focus is often gone now.
  useEffect(() => notice.current?.focus(), [last]);

  function settle<Data>(result: Result<Data>, done: string): Result<Data> {
    // A conflict may mean that someone else was quicker, and the page is out of date.
    if (result.ok || result.status === 409) reload();
    if (result.ok) {
      close();
      setLast({ done });
    }
    return result;
  }

  const outcome = last && (
    <div ref={notice} class="action-outcome" tabIndex={-1}>
      <Notice tone="good">{last.done}</Notice>
    </div>
  );
  return { open, start: setOpen, close, settle, outcome };
}
