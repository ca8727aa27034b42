import type { JSX } from "preact";
import { LinkedText } from "../../../../ui/LinkedText.tsx";
import { partyText } from "../../party/strings.ts";
import { isInLine } from "../../useBooking.ts";
import { isInvited, type Managed } from "../managed.ts";
import { manage } from "../strings.ts";

function noteOf({ booking, events }: Managed): string {
  const { stage, status } = booking;
  const notes = manage.line.notes;
  // These have a panel that says more.
  if (isInvited(booking) || isInLine(booking)) return "";
  if (booking.isNoShow) return manage.checkIn.noShow;
  if (events.some(({ data }) => data.isExcused)) return manage.excused;
  if (stage === "booked" && status === "expired")
    return booking.isInvitation ? manage.invitationLapsed : manage.unanswered;
  if (booking.isInvitation && status === "rejected") return partyText.invited.declinedNote;
  if (stage === "unverified" && status !== "cancelled") return status === "held" ? "" : manage.verify.lapsed;
  if (stage !== "line") return manage.statusNotes[status];
  if (status === "expired")
    return events.some(({ type }) => type === "offered") ? notes.offerLapsed : notes.neverOffered;
  return status === "cancelled" ? notes.left : manage.statusNotes[status];
}

/** What the status means, with the reason that staff gave for ending the booking. */
export function StatusNote(managed: Managed): JSX.Element | null {
  const { booking, events, outcome } = managed;
  const ending = events.findLast(({ type }) => type === booking.status);
  const reason = ending?.actor.type === "staff" && ending.data.reason;
  const isErased = booking.name === null && booking.stage !== "draft";
  const notes = [
    // The outcome of the guest's own action has just said it.
    outcome?.tone !== "good" && noteOf(managed),
    reason && manage.history.reason(reason),
    isErased && manage.erased,
  ].filter((note) => typeof note === "string" && note !== "");
  return notes.length > 0 ? (
    <p class="muted">
      <LinkedText text={notes.join("\n")} />
    </p>
  ) : null;
}
