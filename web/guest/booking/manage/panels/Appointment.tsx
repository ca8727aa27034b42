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
import { OwnTime, zoneOf } from "../../../../ui/booking/When.tsx";
import { StatusBadge } from "../../../../ui/StatusBadge.tsx";
import { Panel } from "../../../panels/Panel.tsx";
import { partyText } from "../../party/strings.ts";
import { isInvited, type Managed } from "../managed.ts";
import { manage } from "../strings.ts";

function noteOf({ booking, events }: Pick<Managed, "booking" | "events">): string {
  const { stage, status } = booking;
  const notes = manage.line.notes;
  if (booking.isNoShow) return manage.checkIn.noShow;
  if (events.some(({ data }) => data.isExcused)) return manage.excused;
  if (stage === "booked" && status === "expired")
    return booking.isInvitation ? manage.invitationLapsed : manage.unanswered;
  if (isInvited(booking)) return partyText.invited.note;
  if (booking.isInvitation && status === "rejected") return partyText.invited.declinedNote;
  if (stage === "unverified" && status !== "cancelled") return status === "held" ? "" : manage.verify.lapsed;
  if (stage !== "line") return manage.statusNotes[status];
  if (status === "expired")
    return events.some(({ type }) => type === "offered") ? notes.offerLapsed : notes.neverOffered;
  return status === "cancelled" ? notes.left : manage.statusNotes[status];
}

/** What and when; for a guest who has travelled since booking, by their device's clock too. */
export function Appointment({ booking, events }: Managed): JSX.Element {
  const { status, startsAt, endsAt } = booking;
  const timezone = zoneOf(booking);
  const localStart = formatDateTime(startsAt, localZone);
  const isElsewhere = [timezone, booking.timezone].every((zone) => localStart !== formatDateTime(startsAt, zone));
  const note = noteOf({ booking, events });
  return (
    <Panel title={booking.serviceName}>
      <div>
        <p class={isOccupying(status) ? "panel-when" : "panel-when muted"}>
          <span>{formatDate(startsAt, timezone)}</span> <span>{formatTimeRange(startsAt, endsAt, timezone)}</span>
        </p>
        <p class="muted">{formatZone(timezone, startsAt)}</p>
        <OwnTime startsAt={startsAt} shown={timezone} own={booking.timezone} />
        {isElsewhere && <p class="muted">{manage.onThisDevice(localStart, zoneCity(localZone))}</p>}
      </div>
      <p class="cluster">
        <StatusBadge status={status} />
        {note && <span class="muted small">{note}</span>}
      </p>
    </Panel>
  );
}
