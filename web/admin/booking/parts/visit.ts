// A visit is several bookings. The desk reads them as one, and its commands reach them all.

import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { AccountView } from "../../../../domain/booking/schemas/extras.ts";
import { isLive } from "../../../../domain/booking/state/vocabulary.ts";
import { addUp } from "../../../../domain/booking/visit/bill.ts";
import { sumOf } from "../../../../domain/core/sum.ts";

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

/** The parts that speak for a visit, the earliest first: those that still stand, or else its no-shows, or else all. */
export function standingPartsOf(parts: readonly BookingView[]): BookingView[] {
  const kinds = [parts.filter(({ status }) => isLive(status)), parts.filter(({ isNoShow }) => isNoShow)];
  return byStart(kinds.find((each) => each.length > 0) ?? parts);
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

/** A visit in a booking's shape, under the reference of its first standing part. Its money is that of every part. */
export function wholeOf({ booking, visit }: WithVisit): BookingView {
  const parts = standingPartsOf(visit?.bookings ?? []);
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

export const asOne = ([booking, ...others]: readonly [BookingView, ...BookingView[]]): BookingView =>
  others.length === 0 ? booking : wholeOf({ booking, visit: { bookings: [booking, ...others] } });

/** A list with the parts of each visit as one entry, where the first of them stood. */
export const withVisitsAsOne = (bookings: readonly BookingView[]): BookingView[] =>
  [...Map.groupBy(bookings, ({ visit, reference }) => visit?.id ?? reference).values()].flatMap(([first, ...others]) =>
    first ? asOne([first, ...others]) : [],
  );

/** For the body of a command that is meant for the guest's whole visit. */
export const overVisit = ({ visit }: Pick<BookingView, "visit">): { scope?: "all" } => (visit ? { scope: "all" } : {});

/** It stands, and so does another part of its visit. */
export function isOneOfSeveral({ booking, visit }: WithVisit): boolean {
  return isLive(booking.status) && (visit?.bookings.filter(({ status }) => isLive(status)).length ?? 0) > 1;
}

/** What a request calls its length, which leaves out the minutes of its add-ons. */
export const ownMinutesOf = ({ durationMinutes, extraMinutes = 0 }: BookingView): number =>
  durationMinutes - extraMinutes;
