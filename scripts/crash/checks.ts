// Compares what guests were told with what the server shows. It shares no rule with the product.
import type { BookingView, EventView } from "../../domain/booking/schemas/answers.ts";
import { OFFERS, type OfferName } from "./practice.ts";

export type Seen = Pick<
  BookingView,
  "reference" | "service" | "status" | "startsAt" | "endsAt" | "attendees" | "staff" | "revision"
>;

export const CHANGES = ["created", "rescheduled", "cancelled"] as const;

/** What the answers have said about one booking. */
export interface Promised {
  booking: Seen;
  changes: (typeof CHANGES)[number][];
}

export interface Trail {
  booking: Seen;
  events: Pick<EventView, "type" | "sequence">[];
}

export const factsOf = ({ reference, status, startsAt, endsAt, attendees, staff }: Seen): string =>
  [reference, status, startsAt, endsAt, attendees, staff].join(" ");

/** A change is followed by the event of its mail, so a row that is past the change shows both followers at work. */
export function lagging(promises: Promised[], listed: Seen[]): string[] {
  const revisions = new Map(listed.map(({ reference, revision }) => [reference, revision]));
  return promises
    .filter(({ booking }) => (revisions.get(booking.reference) ?? 0) <= booking.revision)
    .map(({ booking }) => `${booking.reference}: the list has not got past revision ${booking.revision}`);
}

/** Holds once every request has its answer: a booking that nobody was told of was made twice, or though refused. */
export function listProblems(promises: Promised[], listed: Seen[]): string[] {
  const told = new Set(promises.map(({ booking }) => factsOf(booking)));
  const shown = new Set(listed.map(factsOf));
  return [
    ...[...told].filter((facts) => !shown.has(facts)).map((facts) => `acknowledged but not listed: ${facts}`),
    ...[...shown].filter((facts) => !told.has(facts)).map((facts) => `listed but never acknowledged: ${facts}`),
  ];
}

export function trailProblems({ booking, changes }: Promised, trail: Trail | null): string[] {
  if (!trail) return [`${booking.reference}: acknowledged, and lost`];
  const types = trail.events.map(({ type }) => type);
  const stored = types.filter((type) => CHANGES.some((change) => change === type));
  const mails = types.filter((type) => type === "notification_sent").length;
  return [
    factsOf(trail.booking) !== factsOf(booking) && `told ${factsOf(booking)}, stored ${factsOf(trail.booking)}`,
    stored.join() !== changes.join() && `told ${changes.join()}, stored ${stored.join()}`,
    mails !== changes.length && `${mails} mails recorded for ${changes.length} changes`,
    trail.events.some(({ sequence }, index) => sequence !== index + 1) && "its trail has a gap",
  ].flatMap((problem) => (problem ? [`${booking.reference}: ${problem}`] : []));
}

const offerOf = ({ service }: Seen): (typeof OFFERS)[OfferName] => OFFERS[service as OfferName];

const resourcesOf = (booking: Seen): string[] => [...(booking.staff ? [booking.staff] : []), ...offerOf(booking).rooms];

const sessionOf = (booking: Seen): string =>
  offerOf(booking).isClass ? `${booking.service} ${booking.startsAt}` : booking.reference;

/** Use can only peak where a booking starts, so those instants are all that need counting. */
export function oversold(bookings: Seen[]): string[] {
  const live = bookings.filter(({ status }) => status === "confirmed");
  const problems = live.flatMap((booking) => {
    const { service, startsAt } = booking;
    const present = live.filter((other) => other.startsAt <= startsAt && startsAt < other.endsAt);
    const places = present.reduce((sum, other) => sum + (other.service === service ? other.attendees : 0), 0);
    const doubled = resourcesOf(booking).filter(
      (name) => new Set(present.filter((other) => resourcesOf(other).includes(name)).map(sessionOf)).size > 1,
    );
    const names = places > offerOf(booking).capacity ? [service, ...doubled] : doubled;
    return names.map((name) => `${name} is oversold at ${startsAt}`);
  });
  return [...new Set(problems)];
}
