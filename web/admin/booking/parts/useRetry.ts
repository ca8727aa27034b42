import { useRef, useState } from "preact/hooks";
import type { Result } from "../../../api/result.ts";
import { type Submission, useSubmit } from "../../../ui/useSubmit.ts";

/** Most providers answer within this, so the reload after it shows how the attempt went. */
const ATTEMPT_MS = 1000;

export interface Retry<Trail> extends Pick<Submission, "busy" | "problems"> {
  start: (trails: Trail[]) => void;
  /** How many deliveries the last try queued. */
  queued: number | undefined;
}

/** Queues the parked deliveries of trails again. */
export function useRetry<Trail>(
  send: (trail: Trail) => Promise<Result<{ retried: number }>>,
  reload: () => void,
): Retry<Trail> {
  const chosen = useRef<Trail[]>([]);
  const [queued, setQueued] = useState<number>();
  const { submit, busy, problems } = useSubmit(async () => {
    setQueued(undefined);
    let total = 0;
    for (const trail of chosen.current) {
      const result = await send(trail);
      if (!result.ok) return result;
      total += result.data.retried;
    }
    await new Promise((resume) => setTimeout(resume, ATTEMPT_MS));
    setQueued(total);
    reload();
  });

  function start(trails: Trail[]): void {
    chosen.current = trails;
    void submit();
  }
  return { start, queued, busy, problems };
}
