import { useEffect, useRef, useState } from "preact/hooks";
import type { Difference } from "../../../../domain/operations/audit/routes.ts";
import type { WalkProgress } from "../../../../domain/operations/paging.ts";
import { api } from "../../../api/client.ts";

/** Emptied tables give several differences a booking, which no page could list. */
const MOST_LISTED = 100;

export type AuditAction = "verify" | "rebuild";

export interface Run {
  action: AuditAction;
  state: "running" | "stopped" | "done";
  listed: Difference[];
  total: number;
  cursor?: string;
  progress?: WalkProgress;
  /** Why it stopped, unless it was told to. */
  failure?: string;
}

export const newRun = (action: AuditAction): Run => ({ action, state: "running", listed: [], total: 0 });

async function nextPage(run: Run, signal: AbortSignal): Promise<Run> {
  const result = await api(`POST /api/admin/ledger/${run.action}`, { body: { cursor: run.cursor }, signal });
  if (!result.ok) return { ...run, state: "stopped", failure: signal.aborted ? undefined : result.detail };
  const { differences, nextCursor, progress } = result.data;
  return {
    action: run.action,
    state: nextCursor === null ? "done" : "running",
    listed: [...run.listed, ...differences].slice(0, MOST_LISTED),
    total: run.total + differences.length,
    cursor: nextCursor ?? undefined,
    progress,
  };
}

/** Walks through the pages of a run, new or stopped, until it ends, is stopped or the page is left. */
export function useAudit(): { run: Run | undefined; go: (from: Run) => Promise<void>; stop: () => void } {
  const [run, setRun] = useState<Run>();
  const walking = useRef<AbortController | null>(null);
  const stop = (): void => walking.current?.abort();
  useEffect(() => stop, []);

  async function go(from: Run): Promise<void> {
    if (walking.current) return;
    walking.current = new AbortController();
    let now: Run = { ...from, state: "running", failure: undefined };
    while (now.state === "running") {
      setRun(now);
      now = await nextPage(now, walking.current.signal);
    }
    setRun(now);
    walking.current = null;
  }
  return { run, go, stop };
}
