// A visit is several bookings. The desk reads them as one, and its commands reach them all.

import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { AccountView } from "../../../../domain/booking/schemas/extras.ts";
import { isLive } from "../../../../domain/booking/state/vocabulary.ts";
import { addUp } from "../../../../domain/booking/visit/bill.ts";
import { sumOf } from "../../../../domain/core/sum.ts";
import { DAY_MS } from "../../../../domain/core/time/days.ts";

/** Every part. The bill is added up from them, so that it follows a command at once. */
export interface Visit {
  bookings: BookingView[];
}

/** A booking, with its visit where it has one. */
export interface WithVisit {
  booking: BookingView;
  visit?: Visit | undefined;
}

export const byStart = (parts: readonly BookingView[]): BookingView[] =>
  parts.toSorted((a, b) => Date.parse(a.startsAt) - Date.parse(b.startsAt));

/** The parts that speak for a visit, the earliest first: those that stand, or else its no-shows, or else the last to end. */
export function standingPartsOf(parts: readonly BookingView[]): BookingView[] {
  const endedAt = ({ cancelledAt }: BookingView): number => (cancelledAt ? Date.parse(cancelledAt) : Number.MAX_VALUE);
  const lastMs = Math.max(...parts.map(endedAt));
  const kinds = [parts.filter(({ status }) => isLive(status)), parts.filter(({ isNoShow }) => isNoShow)];
  return byStart(kinds.find((each) => each.length > 0) ?? parts.filter((part) => endedAt(part) === lastMs));
}

/** It is over, and the guest comes again for the open part, which was put off to another day. */
const isBehind = ({ startsAt, endsAt }: BookingView, open: BookingView): boolean =>
  Date.parse(endsAt) <= Date.now() && Date.parse(open.startsAt) - Date.parse(startsAt) >= DAY_MS / 2;

/** The standing parts that the desk deals with while this one is open. */
export const partsInHand = ({ booking, visit }: WithVisit): BookingView[] =>
  standingPartsOf(visit?.bookings.filter((part) => !isBehind(part, booking)) ?? []);

export interface Reach {
  reference: string;
  scope: "all" | "following";
}

/** How a move or a cancellation names the parts in hand. */
export function reachOf(record: WithVisit): Reach {
  const { booking, visit } = record;
  const [first] = partsInHand(record);
  return first && visit?.bookings.some((part) => isBehind(part, booking))
    ? { reference: first.reference, scope: "following" }
    : { reference: booking.reference, scope: "all" };
}

function accountOf(parts: readonly BookingView[]): AccountView | null {
  const accounts = parts.flatMap(({ account, serviceName: name }) => (account ? { ...account, name } : []));
  if (accounts.length === 0) return null;
  return {
    ...addUp(accounts),
    feeFloorMinor: sumOf(accounts.map(({ feeFloorMinor }) => feeFloorMinor)),
    adjustedMinor: sumOf(accounts.map(({ adjustedMinor }) => adjustedMinor)),
  };
}

/** A visit in a booking's shape, under the reference of its first part in hand. Its money is that of every part. */
export function wholeOf({ booking, visit }: WithVisit): BookingView {
  const parts = partsInHand({ booking, visit });
  const [first] = parts;
  if (!visit || !first) return booking;
  const distinct = (names: (string | null)[]): string[] => [...new Set(names.filter((name) => name !== null))];
  const price = visit.bookings.find((part) => part.price)?.price ?? null;
  return {
    ...first,
    status: parts.some(({ status }) => status === "pending") ? "pending" : first.status,
    endsAt: parts.at(-1)?.endsAt ?? first.endsAt,
    durationMinutes: sumOf(parts.map(({ durationMinutes }) => durationMinutes)),
    serviceName: parts.map(({ serviceName }) => serviceName).join(" + "),
    staffName: distinct(parts.map(({ staffName }) => staffName)).join(", ") || null,
    resourceNames: distinct(parts.flatMap(({ resourceNames }) => resourceNames)),
    answers: parts.flatMap(({ answers }) => answers),
    subscription: parts.find((part) => part.subscription)?.subscription ?? null,
    price: price && { ...price, totalMinor: sumOf(parts.map((part) => part.price?.totalMinor ?? 0)) },
    account: accountOf(byStart(visit.bookings)),
  };
}

/** With none of them open, no part is left behind. */
export function asOne(parts: readonly [BookingView, ...BookingView[]]): BookingView {
  const bookings = byStart(parts);
  const [booking = parts[0]] = bookings;
  return parts.length === 1 ? booking : wholeOf({ booking, visit: { bookings } });
}

/** A list with the parts of each visit as one entry, where the first of them stood. */
export const withVisitsAsOne = (bookings: readonly BookingView[]): BookingView[] =>
  [...Map.groupBy(bookings, ({ visit, reference }) => visit?.id ?? reference).values()].flatMap(([first, ...others]) =>
    first ? asOne([first, ...others]) : [],
  );

/** For the body of a command that is meant for the guest's whole visit. */
export const overVisit = ({ visit }: Pick<BookingView, "visit">): { scope?: "all" } => (visit ? { scope: "all" } : {});

/** It stands, and so does another part in hand. */
export const isOneOfSeveral = (record: WithVisit): boolean =>
  isLive(record.booking.status) && partsInHand(record).length > 1;

/** What a request calls its length, which leaves out the minutes of its add-ons. */
export const ownMinutesOf = ({ durationMinutes, extraMinutes = 0 }: BookingView): number =>
  durationMinutes - extraMinutes;
