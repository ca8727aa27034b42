import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Result } from "../../../api/client.ts";
import { Done, type News } from "../../parts/Done.tsx";

export interface Command<Subject> {
  /** What the open dialog is about. */
  open: Subject | undefined;
  start: (subject: Subject) => void;
  close: () => void;
  /** Closes the dialog and says `done` on success. Returns the result for the form to show. */
  settle: <Data>(result: Result<Data>, done: string) => Result<Data>;
  outcome: JSX.Element;
}

/** A dialog that sends a command about the page's record, and the notice of its success. */
export function useCommand<Subject extends object>(reload: () => void): Command<Subject> {
  const [open, setOpen] = useState<Subject>();
  const [last, setLast] = useState<News>();
  const close = (): void => setOpen(undefined);

  function settle<Data>(result: Result<Data>, done: string): Result<Data> {
    // A conflict may mean that someone else was quicker, and the page is out of date.
    if (result.ok || result.status === 409) reload();
    if (result.ok) {
      close();
      setLast({ text: done });
    }
    return result;
  }

  return { open, start: setOpen, close, settle, outcome: <Done news={last} /> };
}
