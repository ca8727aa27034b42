import { useRef, useState } from "preact/hooks";
import type { Failure } from "../api/result.ts";

/** Something wrong with a form. `field` is the `name` of the field at fault. */
export interface Problem {
  field?: string;
  message: string;
}

export interface Submission {
  submit: () => Promise<void>;
  busy: boolean;
  problems: Problem[];
  clear: () => void;
}

/** What went wrong, if anything: the form's own findings, or the API's result as it came. */
type Outcome = Problem[] | Failure | { ok: true } | undefined;

export function problemsOf({ errors, detail }: Failure): Problem[] {
  if (errors.length === 0) return [{ message: detail }];
  return errors.map((error) => ({
    field: error.source?.pointer?.slice(1) ?? error.source?.parameter,
    message: error.detail,
  }));
}

/** Runs an action one at a time, however often it is submitted, and keeps its problems for a `Form` to show. */
export function useSubmit(action: () => Outcome | Promise<Outcome> | Promise<void>): Submission {
  // State changes only with the next render, which a double click can beat.
  const running = useRef(false);
  const [busy, setBusy] = useState(false);
  const [problems, setProblems] = useState<Problem[]>([]);

  async function submit(): Promise<void> {
    if (running.current) return;
    running.current = true;
    setBusy(true);
    try {
      const outcome = (await action()) ?? [];
      if (Array.isArray(outcome)) setProblems(outcome);
      else setProblems(outcome.ok ? [] : problemsOf(outcome));
    } finally {
      running.current = false;
      setBusy(false);
    }
  }

  return { submit, busy, problems, clear: () => setProblems([]) };
}
