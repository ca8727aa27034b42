import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/api/views.ts";
import { admin } from "../../../strings/admin.ts";
import { lifecycle } from "../../../strings/admin-lifecycle.ts";
import { queue as text } from "../../../strings/admin-queue.ts";
import { common } from "../../../strings/common.ts";
import { formatShortDate, formatTimeRange, zoneCity } from "../../../strings/format.ts";
import { Button } from "../../../ui/Button.tsx";
import { Link } from "../../../ui/router.tsx";
import type { Action } from "../../booking/actions/actions.ts";

interface Props {
  booking: BookingView;
  /** Its place in line, or its deadline. */
  standing?: string;
  actions: Action[];
  onAct: (action: Action, booking: BookingView) => void;
}

export function RequestRow({ booking, standing, actions, onAct }: Props): JSX.Element {
  const { startsAt, endsAt, serviceTimezone: zone, attendees, series } = booking;
  const name = booking.name ?? admin.nameless;
  const facts = [
    booking.serviceName,
    booking.staffName,
    attendees > 1 && common.people(attendees),
    series && lifecycle.series.position(series.index + 1, series.count),
  ];
  return (
    <li class="queue-request">
      <div>
        <strong>{formatShortDate(startsAt, zone)}</strong>
        <p class="muted small">
          {formatTimeRange(startsAt, endsAt, zone)} · {zoneCity(zone)}
        </p>
        {Date.parse(endsAt) < Date.now() && <p class="queue-passed small">{text.passed}</p>}
      </div>
      <div>
        <Link href={`/admin/bookings/${booking.reference}`}>
          <strong>{name}</strong>
        </Link>
        <p class="muted small">{facts.filter(Boolean).join(" · ")}</p>
        {standing && <p class="small">{standing}</p>}
        {booking.note && <p class="queue-note small">{booking.note}</p>}
      </div>
      <div class="cluster">
        {actions.map((action) => (
          <Button
            key={action.words.label}
            variant={action.isPrimary ? "primary" : "secondary"}
            aria-label={text.actOn(action.words.label, name)}
            onClick={() => onAct(action, booking)}
          >
            {action.words.label}
          </Button>
        ))}
      </div>
    </li>
  );
}
