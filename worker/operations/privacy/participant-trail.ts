import type { BookingEvent } from "../../../domain/booking/state/events.ts";
import { fold } from "../../../domain/booking/state/evolve.ts";
import { isForParticipant } from "../../../domain/notices/participants.ts";

const BOOKERS_OWN = { price: undefined, credit: undefined, utm: undefined };

/** What an event says of the appointment alone; null if it says nothing of it. */
function appointmentPartOf(whole: BookingEvent, trail: readonly BookingEvent[]): BookingEvent | null {
  // An undo may hold the booker's terms.
  const event = { ...whole, data: { ...whole.data, undo: undefined } } as BookingEvent;
  const actor = { type: event.actor.type };
  switch (event.type) {
    case "created":
      return {
        ...event,
        actor,
        personal: null,
        data: { ...event.data, ...BOOKERS_OWN, series: undefined, visit: undefined },
      };
    case "submitted":
      return { ...event, actor, personal: null, data: { ...event.data, ...BOOKERS_OWN } };
    case "rescheduled": {
      const newService = event.data.newService && { ...event.data.newService, terms: {} };
      return { ...event, actor, data: { ...event.data, newService, price: undefined, feeFloorMinor: undefined } };
    }
    case "repriced": {
      // Add-ons are the booker's affair. To a participant, those that take time are a change of length.
      const { place, claimId } = event.data;
      const held = place && fold(trail.slice(0, event.sequence - 1))?.place;
      if (!held || claimId === undefined) return null;
      const previous = { startsAtMs: held.startsAtMs, endsAtMs: held.endsAtMs };
      return { ...event, type: "rescheduled", actor, data: { place, claimId, previous } };
    }
    case "offered":
      return { ...event, actor, data: { ...event.data, price: undefined } };
    case "expired":
      return { ...event, actor, data: {} };
    case "cancelled":
    case "rejected":
      return { ...event, actor, personal: null, data: {} };
    case "reinstated": {
      const { place, claimId, status } = event.data;
      return { ...event, actor, data: { place, claimId, status } };
    }
    case "confirmation_undone":
    case "accepted":
    case "confirmed":
    case "assigned":
    case "resized":
      return { ...event, actor };
    default:
      return null;
  }
}

/** A trail cut down to one person, who may have been invited more than once: their events, their mail and the appointment. */
export function participantTrailOf(trail: readonly BookingEvent[], ids: readonly string[]): BookingEvent[] {
  const isTheirs = ({ data }: BookingEvent): boolean =>
    "participantId" in data && ids.includes(data.participantId ?? "");
  const removals = trail.filter((event) => event.type === "participant_removed" && isTheirs(event));
  const leftAt = (removals.length === ids.length && removals.at(-1)?.sequence) || Number.POSITIVE_INFINITY;
  return trail.flatMap((event): BookingEvent | BookingEvent[] => {
    if (event.type === "notification_sent" || event.type === "notification_failed") {
      // The text names the guest who booked.
      const personal = event.personal && { ...event.personal, text: undefined };
      return ids.some((id) => isForParticipant(event.data.audience, id)) ? { ...event, personal } : [];
    }
    if (isTheirs(event)) return event;
    return (event.sequence < leftAt && appointmentPartOf(event, trail)) || [];
  });
}
