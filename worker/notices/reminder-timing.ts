import type { Booking } from "../../domain/booking/state/booking.ts";
import type { BookingEvent } from "../../domain/booking/state/events.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { outdatesReminders, plansReminders, type Reminder, remindersOf } from "../../domain/notices/reminders.ts";
import { stayWith, visitNow } from "../../domain/notices/visit.ts";
import type { Planned, Timing } from "../followers/delivery/channel.ts";
import { type Post, toGuest, toParticipants } from "./letterbox.ts";
import type { StoredMessage } from "./stored-message.ts";

/** Participants belong to one part of a visit, so theirs are planned apart from its guest's. */
const FOR_PARTY = "party-";

const plannedOf =
  (prefix: string) =>
  ({ minutesBefore, ...window }: Reminder): Planned => ({
    notice: "booking_reminder",
    audience: `${prefix}reminder-${minutesBefore}`,
    ...window,
  });

function planFor(booking: Booking, catalog: Catalog, company: readonly Booking[] = []): Planned[] {
  const own = remindersOf(booking, catalog, stayWith(booking, visitNow(booking, company))).map(plannedOf(""));
  const mayHaveParty = booking.place.attendees > 1 || (catalog.services.get(booking.service)?.attendees.max ?? 1) > 1;
  return booking.visit && mayHaveParty ? [...own, ...remindersOf(booking, catalog).map(plannedOf(FOR_PARTY))] : own;
}

export const remindersThrough = (post: Post): Timing<StoredMessage, BookingEvent, Booking> => ({
  withdraws: outdatesReminders,
  plans: plansReminders,
  planFor,
  deliveriesFor(planned, booking, catalog, atMs, company = []) {
    const visit = visitNow(booking, company);
    const setting = { ...post, event: { type: "reminder", atMs }, booking, before: null, catalog, visit } as const;
    const audience = planned.audience.replace(FOR_PARTY, "");
    const isForGuest = audience === planned.audience;
    const forGuest = isForGuest ? toGuest("booking_reminder", setting) : [];
    const forParty = isForGuest && visit ? [] : toParticipants("reminded", setting);
    return [
      ...forGuest.map((each) => ({ ...each, audience })),
      ...forParty.map((each) => ({ ...each, audience: `${each.audience}/${audience}` })),
    ];
  },
});
