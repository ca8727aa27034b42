import type { JSX } from "preact";
import { isOccupying } from "../../../../../domain/booking/state/vocabulary.ts";
import {
  formatDate,
  formatDateTime,
  formatTimeRange,
  formatZone,
  localZone,
  zoneCity,
} from "../../../../language/format.ts";
import { StatusBadge } from "../../../../ui/StatusBadge.tsx";
import { Panel } from "../../../panels/Panel.tsx";
import { partyText } from "../../party/strings.ts";
import { isInvited, type Managed } from "../managed.ts";
import { manage } from "../strings.ts";

function noteOf({ booking, events }: Pick<Managed, "booking" | "events">): string {
  const { stage, status } = booking;
  const notes = manage.line.notes;
  if (stage === "booked" && status === "expired") return manage.checkIn.noShow;
  if (isInvited(booking)) return partyText.invited.note;
  if (booking.isInvitation && status === "rejected") return partyText.invited.declinedNote;
  if (stage !== "line") return manage.statusNotes[status];
  if (status === "expired")
    return events.some(({ type }) => type === "offered") ? notes.offerLapsed : notes.neverOffered;
  return status === "cancelled" ? notes.left : manage.statusNotes[status];
}

/** What and when, in the zone that the guest booked in; for one who has travelled since, by their clock too. */
export function Appointment({ booking, events }: Managed): JSX.Element {
  const { status, startsAt, endsAt, timezone } = booking;
  const localStart = formatDateTime(startsAt, localZone);
  const note = noteOf({ booking, events });
  return (
    <Panel title={booking.serviceName}>
      <div>
        <p class={isOccupying(status) ? "panel-when" : "panel-when muted"}>
          <span>{formatDate(startsAt, timezone)}</span> <span>{formatTimeRange(startsAt, endsAt, timezone)}</span>
        </p>
        <p class="muted">{formatZone(timezone, startsAt)}</p>
        {localStart !== formatDateTime(startsAt, timezone) && (
          <p class="muted">{manage.onThisDevice(localStart, zoneCity(localZone))}</p>
        )}
      </div>
      <p class="cluster">
        <StatusBadge status={status} />
        {note && <span class="muted small">{note}</span>}
      </p>
    </Panel>
  );
}
