import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Answer } from "../../api/client.ts";
import { formatDateTime } from "../../language/format.ts";
import { admin } from "../../staff/strings.ts";
import { Button } from "../../ui/Button.tsx";
import { Link } from "../../ui/router.tsx";
import { misfitText as text } from "./strings.ts";
import "../parts/parts.css";

const SHOWN_AT_FIRST = 20;

export type Misfits = Answer<"GET /api/admin/misfits">;

/** Bookings that do not fit the catalog, each with its reason and a link to it. */
export function MisfitList({ misfits, isComplete = true }: Pick<Misfits, "misfits"> & Partial<Misfits>): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? misfits : misfits.slice(0, SHOWN_AT_FIRST);
  return (
    <div class="stack">
      <ul class="ruled-list">
        {shown.map(({ booking, reason }) => (
          <li key={booking.reference}>
            <Link href={`/admin/bookings/${booking.reference}`}>{booking.name ?? admin.nameless}</Link>
            <p class="muted small">
              {booking.serviceName} · {formatDateTime(booking.startsAt, booking.serviceTimezone)}
            </p>
            <p class="small">{text.reasons[reason]}</p>
          </li>
        ))}
      </ul>
      {shown.length < misfits.length && (
        <Button onClick={() => setShowsAll(true)}>{text.showAll(misfits.length)}</Button>
      )}
      {!isComplete && <p class="muted small">{text.incomplete}</p>}
    </div>
  );
}
