import { underClosures } from "../booking/pricing/excuses.ts";
import { type CancellationTerms, cancellationTermsOf } from "../booking/pricing/fees.ts";
import { type Booking, hasLostCredit, isAhead } from "../booking/state/booking.ts";
import type { BookingEvent, Together } from "../booking/state/events.ts";
import { isLive } from "../booking/state/vocabulary.ts";
import { translatedBooking } from "../booking/views/in-locale.ts";
import { isLinkFixed, viewHostsWhere, viewWhere } from "../booking/views/where.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { readIn } from "../catalog/in-locale.ts";
import type { Locale } from "../core/locale.ts";
import { durationOf } from "../schedule/placement.ts";
import { appointmentOf, readerOf } from "./appointment.ts";
import { datesToldOf } from "./audiences.ts";
import type { Costs } from "./costs.ts";
import { LINK_PLACEHOLDER, type Wording } from "./layout.ts";
import { type Facts, guestLetterOf, staffLetterOf } from "./letters.ts";
import type { GuestNews, StaffNews } from "./news.ts";
import { GUEST_KINDS, signed } from "./paragraphs.ts";
import { type Meeting, meetingsOf } from "./places.ts";
import { isRelocated } from "./relocation.ts";
import { type Part, partsToldOf, stayWith, type Visit } from "./visit.ts";
import { visitFactsOf } from "./visit-facts.ts";

export interface Message extends Wording {
  recipient: string;
}

/** What a message tells of: an event or, for a reminder, only its time. */
export type Occasion = BookingEvent | { type: "reminder"; atMs: number };

/** For whom a message is written. */
interface Reading {
  catalog: Catalog;
  locale: Locale;
  isStaff: boolean;
}

/** Of the dates that an event cancelled, those that cost something, in order. */
function feesOf(event: Occasion, { place }: Booking): Costs["fees"] {
  if (event.type !== "cancelled") return undefined;
  const { feeMinor = 0, withStartsAtMs = [], withFeesMinor = [] } = event.data;
  const others = withStartsAtMs.map((startsAtMs, index) => ({ startsAtMs, feeMinor: withFeesMinor[index] ?? 0 }));
  return [{ startsAtMs: place.startsAtMs, feeMinor }, ...others]
    .filter((each) => each.feeMinor > 0)
    .sort((a, b) => a.startsAtMs - b.startsAtMs);
}

/** What a move or a reinstatement changed besides the time. A first person is no change. */
function alsoChangedOf(booking: Booking, before: Booking): NonNullable<Facts["changes"]> {
  const [{ place }, { place: held }] = [booking, before];
  return [
    ...(booking.service !== before.service ? (["service"] as const) : []),
    ...(held.staff !== null && place.staff !== null && place.staff !== held.staff ? (["person"] as const) : []),
    ...(durationOf(place) !== durationOf(held) ? (["length"] as const) : []),
    ...(booking.price?.totalMinor !== before.price?.totalMinor ? (["price"] as const) : []),
  ];
}

function changesOf(event: Occasion, booking: Booking, before: Booking | null, catalog: Catalog): Facts["changes"] {
  if (event.type === "reminder") return undefined;
  const place = isRelocated(event, booking, before, catalog) ? (["place"] as const) : [];
  if (event.type === "assigned") return ["person", ...place];
  if (before && (event.type === "rescheduled" || event.type === "reinstated"))
    return [...alsoChangedOf(booking, before), ...place];
  return "changes" in event.data ? event.data.changes?.filter((each) => each !== "link") : undefined;
}

/** These say themselves where the booking stands. */
const SELF_EXPLAINING = new Set<Occasion["type"]>([
  "created",
  "submitted",
  "accepted",
  "offered",
  "verified",
  "confirmed",
  "cancelled",
  "rejected",
  "expired",
]);

type Standings = NonNullable<Facts["standings"]>;

function statusStandingOf(event: Occasion, { status, stage, isInvitation }: Booking): Standings {
  if (event.type === "reinstated" && stage === "line") return [];
  if (status === "confirmed" || stage === "unverified" || SELF_EXPLAINING.has(event.type)) return [];
  if (!isLive(status)) return ["over"];
  if (status === "pending") return [isInvitation ? "invited" : "requested"];
  return [status === "held" ? "offered" : "waiting"];
}

/** Whether a change that the guest did not choose leaves them free of the fees that they would expect. */
function isImposedAndFree(event: Occasion, { price, stage }: Booking, terms: CancellationTerms): boolean {
  const isMovedByStaff =
    event.type === "reinstated" ? event.data.liftsLimits : event.type === "rescheduled" && event.actor.type === "staff";
  const hasFees = Boolean(price?.totalMinor && price.cancellationFees.length);
  if (stage !== "booked" || !(event.type === "credit_withdrawn" || (isMovedByStaff && hasFees))) return false;
  return terms.confirmedFeeMinor === 0 && terms.steps.length === 0 && terms.cutoff === null;
}

function standingsOf(event: Occasion, booking: Booking, terms: CancellationTerms): Standings {
  const { isCreditWithdrawn, price } = booking;
  const standings = statusStandingOf(event, booking);
  const isLink = "data" in event && "changes" in event.data && event.data.changes?.includes("link");
  if (isLink && booking.status === "confirmed") standings.push(isAhead(booking, event.atMs) ? "confirmed" : "past");
  if (booking.series && "data" in event && "hasOtherDates" in event.data) standings.push("inSeries");
  if (event.type === "offered" && isCreditWithdrawn) standings.push("withoutPlan");
  if (event.type === "credit_withdrawn" && price) standings.push("ordinaryPrice");
  if (event.type === "expired" && booking.isUnanswered && booking.feeMinor) standings.push("feeStands");
  if (isImposedAndFree(event, booking, terms)) standings.push("freeToCancel");
  return standings;
}

/** The times before a move, unless only the person or the service changed. */
export function previousOf(event: Occasion): Facts["previous"] {
  if (event.type !== "rescheduled") return undefined;
  const { place, previous } = event.data;
  return place.startsAtMs === previous.startsAtMs && place.endsAtMs === previous.endsAtMs ? undefined : previous;
}

/** One link must not pass for that of every date in a series. */
function meetingsFor(booking: Booking, service: string, hasDates: boolean, reading: Reading): Meeting[] {
  const { catalog, locale, isStaff } = reading;
  const meetings = meetingsOf(
    booking,
    service,
    isStaff ? viewHostsWhere(catalog, booking, locale) : viewWhere(readIn(catalog, locale), booking),
  );
  return hasDates && !isLinkFixed(catalog, booking)
    ? meetings.map((meeting) => ({ ...meeting, meetingUrl: null, linkComes: "byDate" }))
    : meetings;
}

function bookingFactsOf(event: Occasion, part: Pick<Part, "booking" | "before">, reading: Reading): Facts | null {
  const catalog = readIn(reading.catalog, reading.locale);
  const booking = translatedBooking(catalog, part.booking);
  const { contact, place, reference, expiresAtMs, credit, isCreditWithdrawn } = booking;
  if (!contact) return null;
  const datesMs = event.type === "reminder" ? undefined : datesToldOf(event, booking);
  const together: Together = "data" in event && "withStartsAtMs" in event.data ? event.data : {};
  const creditsLost = credit?.quota ? Number(hasLostCredit(booking)) + (together.withCreditsLost ?? 0) : 0;
  const cutoffMinutes = catalog.services.get(booking.service)?.changeCutoffMinutes;
  const terms = cancellationTermsOf(underClosures(booking, catalog), event.atMs, cutoffMinutes);
  const said = "personal" in event ? event.personal : null;
  const appointment = appointmentOf(booking, catalog);
  return {
    ...appointment,
    meetings: meetingsFor(booking, appointment.service, datesMs !== undefined, reading),
    // Unless the guest chose someone, each date has whoever was free.
    ...(datesMs && !booking.preferredStaff && { staff: null }),
    reference,
    contact,
    expiresAtMs,
    attendees: place.attendees,
    datesMs,
    plan: credit && !isCreditWithdrawn ? { name: credit.planName, creditsLost } : undefined,
    changes: changesOf(event, booking, part.before, catalog),
    standings: standingsOf(event, booking, terms),
    costs: {
      booking,
      fees: feesOf(event, booking),
      together: datesMs && together,
      terms,
    },
    previous: previousOf(event),
    message: event.type === "messaged" ? event.personal?.text : undefined,
    reason: said && "reason" in said ? said.reason : undefined,
  };
}

function factsOf(
  event: Occasion,
  own: Pick<Part, "booking" | "before">,
  reading: Reading,
  visit?: Visit,
): Facts | null {
  const facts = bookingFactsOf(event, own, reading);
  if (!facts || !visit) return facts;
  const stay = stayWith(own.booking, visit);
  const { told, rest } =
    event.type === "reminder"
      ? { told: visit.parts.filter(({ booking }) => stay.includes(booking)), rest: [] }
      : partsToldOf(event, own.booking, visit);
  return visitFactsOf(facts, {
    told: told.flatMap((part) => {
      const each = bookingFactsOf(event, part, reading);
      return each ? { ...part, facts: each } : [];
    }),
    rest: rest.map((booking) => appointmentOf(booking, readIn(reading.catalog, reading.locale))),
    all: visit.parts.map(({ booking }) => booking),
  });
}

/** Null where there is nobody to write to. A reason that a guest gave is for staff alone. */
export function composeMessage(
  news: GuestNews,
  event: Occasion,
  booking: Booking,
  catalog: Catalog,
  before: Booking | null = null,
  visit?: Visit,
): Message | null {
  const { locale } = booking;
  const facts = factsOf(event, { booking, before }, { catalog, locale, isStaff: false }, visit);
  if (!facts?.contact.email) return null;
  const reason = "actor" in event && event.actor.type === "guest" ? undefined : facts.reason;
  const letter = guestLetterOf(news, { ...facts, reason }, readerOf(booking, catalog));
  return { recipient: facts.contact.email, ...signed(letter, GUEST_KINDS[news], catalog, locale) };
}

/** In the service's zone, with a link to admin. Null where there is nobody to tell of. */
export function composeStaffNotice(
  news: StaffNews,
  event: BookingEvent,
  booking: Booking,
  catalog: Catalog,
  baseUrl: string,
  visit?: Visit,
): Wording | null {
  const locale = catalog.settings.mail.staffLocale;
  const facts = factsOf(event, { booking, before: null }, { catalog, locale, isStaff: true }, visit);
  const reader = { locale, timezone: booking.serviceTimezone, link: `${baseUrl}/admin/bookings/${booking.reference}` };
  return facts && signed(staffLetterOf(news, facts, reader), null, catalog, locale);
}

export const withLink = (text: string, link: string): string => text.replaceAll(LINK_PLACEHOLDER, () => link);
