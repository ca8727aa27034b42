import type { Catalog } from "../../catalog/catalog.ts";
import { serviceNameOf } from "../../catalog/in-locale.ts";
import { isAtVenue } from "../../catalog/vocabulary.ts";
import { FOREVER_MS, isoOf, isoOrNull } from "../../core/time/days.ts";
import { nameInPlace } from "../../schedule/generations.ts";
import { durationOf } from "../../schedule/placement.ts";
import { adjustedMinorOf } from "../pricing/fees.ts";
import { statementOf } from "../pricing/statement.ts";
import type { BookingView } from "../schemas/answers.ts";
import type { AccountView } from "../schemas/extras.ts";
import { type Booking, hasLostCredit, isNoShow } from "../state/booking.ts";
import { quotaPeriodAt } from "../state/credit.ts";
import { checkInByMsOf } from "../state/due.ts";
import { translatedBooking } from "./in-locale.ts";
import { viewTiming } from "./timing.ts";
import { viewWhere } from "./where.ts";

type ExtrasView = Pick<
  BookingView,
  | "answers"
  | "participants"
  | "price"
  | "account"
  | "series"
  | "subscription"
  | "formerSubscription"
  | "lostCredit"
  | "isNoShow"
  | "isInvitation"
  | "isHistory"
  | "checkedInAt"
  | "checkInBy"
>;

export const viewAccount = (booking: Booking): AccountView | null =>
  booking.price
    ? { ...statementOf(booking), feeFloorMinor: booking.feeFloorMinor ?? 0, adjustedMinor: adjustedMinorOf(booking) }
    : null;

function viewLostCredit(booking: Booking): BookingView["lostCredit"] {
  if (!booking.credit || !hasLostCredit(booking)) return null;
  const { toMs } = quotaPeriodAt(booking.credit, booking.place.startsAtMs);
  return { periodEndsAt: toMs === FOREVER_MS ? null : isoOf(toMs) };
}

function viewExtras(booking: Booking): ExtrasView {
  const { price = null, series, credit, isCreditWithdrawn, participants = [] } = booking;
  const plan = credit ? { reference: credit.subscription, planName: credit.planName } : null;
  return {
    answers: booking.contact?.answers ?? [],
    participants: participants.map(({ person, ...rest }) => ({
      ...rest,
      name: person?.name ?? null,
      email: person?.email ?? null,
    })),
    price,
    account: viewAccount(booking),
    series: series ? { id: series.id, index: series.index, count: series.count } : null,
    subscription: isCreditWithdrawn ? null : plan,
    formerSubscription: isCreditWithdrawn ? plan : null,
    lostCredit: viewLostCredit(booking),
    isNoShow: isNoShow(booking),
    isInvitation: booking.isInvitation ?? false,
    isHistory: booking.history !== undefined,
    checkedInAt: isoOrNull(booking.checkedInAtMs),
    checkInBy: isoOrNull(checkInByMsOf(booking)),
  };
}

export function viewBooking(catalog: Catalog, booking: Booking): BookingView {
  const { place, contact } = booking;
  return {
    reference: booking.reference,
    service: booking.service,
    serviceName: serviceNameOf(catalog, booking.service),
    serviceTimezone: booking.serviceTimezone,
    status: booking.status,
    stage: booking.stage,
    expiresAt: isoOrNull(booking.expiresAtMs),
    startsAt: isoOf(place.startsAtMs),
    endsAt: isoOf(place.endsAtMs),
    durationMinutes: durationOf(place),
    ...viewTiming(place),
    attendees: place.attendees,
    timezone: booking.timezone,
    locale: booking.locale,
    name: contact?.name ?? null,
    nameReading: contact?.reading ?? null,
    email: contact?.email ?? null,
    phone: contact?.phone ?? null,
    note: contact?.note ?? null,
    staff: place.staff,
    staffName: place.staff && nameInPlace(catalog, place, place.staff),
    resources: place.resources,
    resourceNames: place.resources.map((slug) => nameInPlace(catalog, place, slug)),
    mode: booking.mode,
    isAtVenue: isAtVenue(booking.mode, catalog.services.get(booking.service)?.modes ?? []),
    ...viewWhere(catalog, booking),
    visit: booking.visit ?? null,
    utm: booking.utm ?? null,
    ...viewExtras(translatedBooking(catalog, booking)),
    revision: booking.revision,
    createdAt: isoOf(booking.createdAtMs),
    updatedAt: isoOf(booking.updatedAtMs),
    cancelledAt: isoOrNull(booking.cancelledAtMs),
  };
}

/** For someone who pays for a booking but is not on it: the appointment and its price, and nothing of its people. */
export const viewWithoutPeople = (catalog: Catalog, booking: Booking): BookingView =>
  viewBooking(catalog, { ...booking, contact: null, participants: [], utm: undefined });
