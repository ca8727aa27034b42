import { useRef, useState } from "preact/hooks";
import { api } from "../../../api/client.ts";
import { type Submission, useSubmit } from "../../../ui/useSubmit.ts";

/** Most providers answer within this, so the reload after it shows how the attempt went. */
const ATTEMPT_MS = 1000;

export interface Retry extends Pick<Submission, "busy" | "problems"> {
  start: (references: string[]) => void;
  /** How many deliveries the last try queued. */
  queued: number | undefined;
}

/** Queues the parked deliveries of bookings again. */
export function useRetry(reload: () => void): Retry {
  const chosen = useRef<string[]>([]);
  const [queued, setQueued] = useState<number>();
  const { submit, busy, problems } = useSubmit(async () => {
    setQueued(undefined);
    let total = 0;
    for (const reference of new Set(chosen.current)) {
      const params = { reference };
      const result = await api("POST /api/admin/bookings/:reference/retry-deliveries", { params, body: {} });
      if (!result.ok) return result;
      total += result.data.retried;
    }
    await new Promise((resume) => setTimeout(resume, ATTEMPT_MS));
    setQueued(total);
    reload();
  });

  function start(references: string[]): void {
    chosen.current = references;
    void submit();
  }
  return { start, queued, busy, problems };
}
