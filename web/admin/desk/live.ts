import { signal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import type { Result } from "../../api/client.ts";
import { watch } from "../../api/socket.ts";
import { type Load, useLoad } from "../../ui/useLoad.ts";

/** For an announcement that was lost, and for what only the clock changes. */
const REFRESH_MS = 120_000;

const round = signal(0);

/** Has every live view on the page ask again. Whatever learns of a change calls this. */
export function refreshLiveViews(): void {
  round.value += 1;
}

/** Keeps the live views fresh while someone is signed in. Returns the way to stop. */
export function watchEverything(): () => void {
  const stop = watch("/api/admin/live", refreshLiveViews);
  const timer = setInterval(() => document.hidden || refreshLiveViews(), REFRESH_MS);
  return () => {
    stop();
    clearInterval(timer);
  };
}

export interface Live<Data> extends Load<Data> {
  /** The last refresh failed, and `data` is from before it. */
  isStale: boolean;
}

/** `useLoad` that keeps itself fresh. A refresh that fails takes nothing off the screen. */
export function useLiveLoad<Data>(
  ask: (signal: AbortSignal) => Promise<Result<Data>>,
  inputs: readonly unknown[],
): Live<Data> {
  const load = useLoad(ask, inputs);
  const last = useMemo<{ data?: Data; isStale: boolean }>(() => ({ isStale: false }), inputs);
  const seen = useMemo(() => ({ round: round.peek() }), inputs);
  const due = round.value;

  // A refresh waits for the answer under way: cancelling it would starve a slow connection.
  useEffect(() => {
    if (load.loading || seen.round === due) return;
    seen.round = due;
    load.reload();
  }, [due, load.loading]);

  last.data = load.data ?? last.data;
  if (!load.loading) last.isStale = load.failure !== undefined && last.data !== undefined;
  return { ...load, ...last, failure: last.data === undefined ? load.failure : undefined };
}
