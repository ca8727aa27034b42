// Each row says which booking it shows, and one watcher asks for them all.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { LIMITS } from "../../../../domain/core/limits.ts";
import { api, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import { Notice } from "../../../ui/states.tsx";
import { useLiveLoad } from "../live.ts";
import { AlertLine } from "./Alerts.tsx";
import { deskCustomer as text } from "./strings.ts";

type AlertsByBooking = Map<string, string[]>;

/** One entry for each row on the screen; two may show the same booking. */
const rows = new Set<{ reference: string }>();
const shown = signal<string[]>([]);
const known = signal<AlertsByBooking>(new Map());
let gathering: ReturnType<typeof setTimeout> | undefined;

function gatherSoon(): void {
  clearTimeout(gathering);
  gathering = setTimeout(() => {
    shown.value = [...new Set([...rows].map(({ reference }) => reference))].sort();
  });
}

/** The alerts of a booking's customer; none until they have arrived. */
function useBookingAlerts(reference: string): string[] {
  useLayoutEffect(() => {
    const row = { reference };
    rows.add(row);
    gatherSoon();
    return () => {
      rows.delete(row);
      gatherSoon();
    };
  }, [reference]);
  return known.value.get(reference) ?? [];
}

/** `except` are those that the page shows already. */
export function BookingAlerts({ reference, except }: { reference: string; except?: string[] }): JSX.Element {
  return <AlertLine alerts={useBookingAlerts(reference).filter((alert) => !except?.includes(alert))} />;
}

async function loadAlerts(references: string[], signal: AbortSignal): Promise<Result<AlertsByBooking>> {
  const found: AlertsByBooking = new Map();
  for (let from = 0; from < references.length; from += LIMITS.pageSize) {
    const query = { references: references.slice(from, from + LIMITS.pageSize).join(",") };
    const result = await api("GET /api/admin/alerts", { query, signal });
    if (!result.ok) return result;
    for (const { reference, alerts } of result.data.bookings) found.set(reference, alerts);
  }
  return success(found);
}

/** Render it once. It says when it has failed, since a missing alert looks like none. */
export function AlertsWatcher(): JSX.Element | null {
  const references = shown.value;
  const { data, failure } = useLiveLoad((signal) => loadAlerts(references, signal), [references.join()]);
  useEffect(() => {
    if (data) known.value = data;
  }, [data]);
  if (!failure) return null;
  return (
    <div class="alerts-failed">
      <Notice tone="warn">{text.alertsFailed}</Notice>
    </div>
  );
}
