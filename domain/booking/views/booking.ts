import type { Catalog } from "../../catalog/catalog.ts";
import { resourceName } from "../../catalog/views.ts";
import { isoOf, isoOrNull } from "../../core/time/days.ts";
import { durationOf } from "../../schedule/placement.ts";
import { owedMinorOf } from "../pricing/fees.ts";
import type { BookingView } from "../schemas/answers.ts";
import type { Booking } from "../state/booking.ts";
import { dueAtMsOf } from "../state/due.ts";

type ExtrasView = Pick<
  BookingView,
  | "answers"
  | "participants"
  | "price"
  | "account"
  | "series"
  | "subscription"
  | "isInvitation"
  | "checkedInAt"
  | "checkInBy"
>;

function viewExtras(booking: Booking): ExtrasView {
  const { price = null, series, paidMinor = 0, feeFloorMinor = 0, participants = [] } = booking;
  return {
    answers: booking.contact?.answers ?? [],
    participants: participants.map(({ person, ...rest }) => ({
      ...rest,
      name: person?.name ?? null,
      email: person?.email ?? null,
    })),
    price,
    account: price && { owedMinor: owedMinorOf(booking), paidMinor, feeFloorMinor },
    series: series ? { id: series.id, index: series.index, count: series.count } : null,
    subscription: booking.credit ? { reference: booking.credit.subscription, planName: booking.credit.planName } : null,
    isInvitation: booking.isInvitation ?? false,
    checkedInAt: isoOrNull(booking.checkedInAtMs),
    checkInBy: booking.stage === "booked" ? isoOrNull(dueAtMsOf(booking)) : null,
  };
}

export function viewBooking(catalog: Catalog, booking: Booking): BookingView {
  const { place, contact } = booking;
  return {
    reference: booking.reference,
    service: booking.service,
    serviceName: catalog.services.get(booking.service)?.name ?? booking.service,
    serviceTimezone: booking.serviceTimezone,
    status: booking.status,
    stage: booking.stage,
    expiresAt: isoOrNull(booking.expiresAtMs),
    startsAt: isoOf(place.startsAtMs),
    endsAt: isoOf(place.endsAtMs),
    durationMinutes: durationOf(place),
    attendees: place.attendees,
    timezone: booking.timezone,
    locale: booking.locale,
    name: contact?.name ?? null,
    email: contact?.email ?? null,
    phone: contact?.phone ?? null,
    note: contact?.note ?? null,
    staff: place.staff,
    staffName: place.staff && resourceName(catalog, place.staff),
    resources: place.resources,
    resourceNames: place.resources.map((slug) => resourceName(catalog, slug)),
    mode: booking.mode,
    utm: booking.utm ?? null,
    ...viewExtras(booking),
    revision: booking.revision,
    createdAt: isoOf(booking.createdAtMs),
    updatedAt: isoOf(booking.updatedAtMs),
    cancelledAt: isoOrNull(booking.cancelledAtMs),
  };
}
