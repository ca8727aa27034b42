// A visit is several bookings, and its guest hears of it as one. The part whose event tells reads the others' trails.

import { statementOf } from "../booking/pricing/statement.ts";
import { ownDates } from "../booking/series/own-dates.ts";
import { type Booking, isAhead, isNoShow } from "../booking/state/booking.ts";
import { checkInByMsOf } from "../booking/state/due.ts";
import type { BookingEvent } from "../booking/state/events.ts";
import { fold } from "../booking/state/evolve.ts";
import { isLive } from "../booking/state/vocabulary.ts";
import { heardAtMsOf } from "../booking/undo/actions.ts";
import { sumOf } from "../core/sum.ts";
import { HOUR_MS } from "../core/time/days.ts";

export type Trails = readonly (readonly BookingEvent[])[];

/** A part as one command left it, and as it was just before. */
export interface Part {
  booking: Booking;
  before: Booking | null;
  isReached: boolean;
  /** Its own event of the kind that tells. */
  event?: BookingEvent | undefined;
}

export interface Visit {
  /** Those of one guest, by their start. A part that was handed to someone else is not theirs to hear of. */
  parts: Part[];
  /** Rises whichever part changes. */
  revision: number;
}

/** A part that was moved further from the others than this has a reminder and a calendar entry of its own. */
const LONGEST_WAIT_MS = 3 * HOUR_MS;

const byStart = (a: Booking, b: Booking): number => a.place.startsAtMs - b.place.startsAtMs;

export const isQuiet = ({ data }: BookingEvent): boolean => "isQuiet" in data && data.isQuiet === true;

/** Whether the event is part of making the booking. */
export const isOpening = ({ type, actor, data }: BookingEvent): boolean =>
  type === "created" || (type === "confirmed" && actor.type === "system" && !data.isVerified);

/** A visit that was held is made when its guest gives their details. */
export const opensVisit = (event: BookingEvent): boolean => isOpening(event) || event.type === "submitted";

const othersOf = (trails: Trails, { reference }: { reference: string }): Trails =>
  trails.filter((trail) => trail[0]?.reference !== reference);

function visitOf(own: Part, others: readonly Part[]): Visit {
  const all = [own, ...others];
  const bookings = all.map(({ booking }) => booking);
  const theirs = ownDates(own.booking, bookings);
  return {
    parts: all.filter(({ booking }) => theirs.includes(booking)).sort((a, b) => byStart(a.booking, b.booking)),
    revision: sumOf(bookings.map(({ revision }) => revision)),
  };
}

/** The visit just after an event's command, all of whose events have one time. Undefined for a booking by itself. */
export function visitAround(
  event: BookingEvent,
  booking: Booking,
  before: Booking | null,
  trails: Trails,
): Visit | undefined {
  if (!booking.visit) return undefined;
  const isOfCommand = (each: BookingEvent): boolean =>
    each.atMs === event.atMs && (opensVisit(event) ? opensVisit(each) : isQuiet(each));
  const others = othersOf(trails, booking).flatMap((trail): Part[] => {
    const soFar = trail.filter(({ atMs }) => atMs <= event.atMs);
    const [after, first] = [fold(soFar), soFar.findIndex(isOfCommand)];
    if (!after) return [];
    if (first < 0) return [{ booking: after, before: after, isReached: false }];
    const twin = soFar.slice(first).find(({ type }) => type === event.type);
    return [{ booking: after, before: fold(soFar.slice(0, first)), isReached: true, event: twin }];
  });
  return visitOf({ booking, before, isReached: true, event }, others);
}

/** The visit as it stands. `all` are its parts, whoever's they are. */
export function visitNow(booking: Booking, all: readonly Booking[]): Visit | undefined {
  const standing = (each: Booking): Part => ({ booking: each, before: each, isReached: false });
  const others = all.filter(({ reference }) => reference !== booking.reference);
  return booking.visit && visitOf(standing(booking), others.map(standing));
}

/** The parts that follow one another closely, in order. Only a part that was moved alone makes more than one stay. */
export function staysOf(parts: readonly Booking[]): [Booking, ...Booking[]][] {
  const stays: [Booking, ...Booking[]][] = [];
  for (const part of parts.toSorted(byStart)) {
    const stay = stays.at(-1);
    if (stay && part.place.startsAtMs - spanOf(stay).endsAtMs <= LONGEST_WAIT_MS) stay.push(part);
    else stays.push([part]);
  }
  return stays;
}

export const spanOf = (parts: readonly Booking[]): { startsAtMs: number; endsAtMs: number } => ({
  startsAtMs: Math.min(...parts.map(({ place }) => place.startsAtMs)),
  endsAtMs: Math.max(...parts.map(({ place }) => place.endsAtMs)),
});

/** The confirmed parts that the guest comes for along with this one, itself included. */
export function stayWith(booking: Booking, visit: Visit | undefined): Booking[] {
  const confirmed = (visit?.parts ?? []).map((part) => part.booking).filter(({ status }) => status === "confirmed");
  return staysOf(confirmed).find((stay) => stay.some(({ reference }) => reference === booking.reference)) ?? [booking];
}

const isMissed = (event: BookingEvent, booking: Booking): boolean =>
  event.type === "expired" && event.actor.type === "system" && isNoShow(booking);

/** A guest who stays away misses one part after the other, and is told once, with the last that costs something. */
export function isToldLater(event: BookingEvent, booking: Booking, { parts }: Visit): boolean {
  if (!isMissed(event, booking)) return false;
  const stay = staysOf(parts.map((part) => part.booking)).find((each) => each.includes(booking)) ?? [];
  return stay.some(
    (part) => part.status === "confirmed" && checkInByMsOf(part) !== null && statementOf(part).balanceMinor > 0,
  );
}

/** The parts that a message is about, and those that stand beside them. */
export function partsToldOf(
  event: BookingEvent,
  booking: Booking,
  { parts }: Visit,
): { told: Part[]; rest: Booking[] } {
  const hasLink = "changes" in event.data && event.data.changes?.includes("link") === true;
  const isOfAll = (hasLink || event.type === "messaged") && isLive(booking.status);
  const isTold = ({ booking: part, isReached }: Part): boolean =>
    isOfAll ? isLive(part.status) : isReached || (isMissed(event, booking) && isNoShow(part));
  const rest = parts.filter((part) => !isTold(part) && isAhead(part.booking, event.atMs));
  return { told: parts.filter(isTold), rest: rest.map((part) => part.booking) };
}

/** Whether a message about another part, written between an action and its undo, shows the visit as the action left it. */
export function isHeardThroughOthers(undo: BookingEvent, trails: Trails): boolean {
  const own = trails.find((trail) => trail[0]?.reference === undo.reference);
  const action = undo.data.undo && own?.[undo.data.undo.from - 1];
  if (!action) return false;
  return othersOf(trails, undo).some((trail) => {
    const since = trail.filter((each) => action.atMs < each.atMs && each.atMs <= undo.atMs && !isQuiet(each));
    return heardAtMsOf(since, { from: 1 }) !== undefined;
  });
}
