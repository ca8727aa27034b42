import type { JSX } from "preact";
import { formatDate, formatTimeRange, formatZone } from "../language/format.ts";

/** An appointment on three lines: its date, its times and the zone that they are in. */
export function When({ startsAt, endsAt, timezone }: Record<"startsAt" | "endsAt" | "timezone", string>): JSX.Element {
  return (
    <div>
      <p>{formatDate(startsAt, timezone)}</p>
      <p>
        <strong>{formatTimeRange(startsAt, endsAt, timezone)}</strong>
      </p>
      <p class="muted small">{formatZone(timezone, startsAt)}</p>
    </div>
  );
}
