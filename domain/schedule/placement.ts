// The Schedule Familiar. Listing slots and committing one both go through `placement`,
// so a time that is not offered cannot be booked.

import type { Service } from "../catalog/service.ts";
import type { Pause } from "../catalog/timing.ts";
import { LAST_DAY } from "../core/reference.ts";
import { isRefusal, type Reason, type ReasonValues, type Refusal, refuse } from "../core/refusal.ts";
import { daysBetween, MINUTE_MS, minuteOfTime, type Span } from "../core/time/days.ts";
import { dayOf, wallTimeOf } from "../core/time/zones.ts";
import { pauseOf, pauseWithin } from "./pause.ts";
import type { Timetable } from "./timetable.ts";
import { isOnGrid } from "./windows.ts";

/** What a booking comes to with one person. */
export interface PersonalTerms {
  staff: string;
  /** With the add-ons. */
  durationMinutes: number;
  /** The rate, where people have their own prices. */
  amountMinor?: number | undefined;
}

export interface Wish {
  /** From start to end, so with the add-ons. */
  durationMinutes: number;
  /** How much of that the add-ons take. */
  extraMinutes?: number;
  attendees: number;
  /** A person asked for by name. */
  staff: string | null;
  /** Where people have their own price or length: all who may take it, the cheapest first. */
  terms?: PersonalTerms[];
}

export interface Asker {
  nowMs: number;
  /** Staff pass lead time, cutoff and horizon, and may take a slot that is under way. */
  isStaff: boolean;
  /** For staff: any minute, outside the hours too. Closures and time off still count. */
  isOffGrid?: boolean | undefined;
  /** It follows another service of a visit, at any minute within the hours. A class still starts on its grid. */
  isFollowing?: boolean;
}

/** What a booking occupies. It is stored in events, so that replay needs no catalog. */
export interface Place {
  startsAtMs: number;
  endsAtMs: number;
  bufferBeforeMinutes: number;
  bufferAfterMinutes: number;
  attendees: number;
  /** Capacity is in seats, so bookings with the same times are one session and share their person and rooms. */
  isClass: boolean;
  staff: string | null;
  resources: string[];
  /** By slug, where that had been given to others before: how many. */
  generations?: Record<string, number>;
  /** Staff knowingly put it outside the hours of its service, person or rooms, so those do not bind it later either. */
  isOutsideHours?: boolean;
  /** Counted from the start, so add-ons leave it where it is. */
  pause?: Pause;
  /** How much of its length is for add-ons. */
  extraMinutes?: number;
  /** In a visit: the people and rooms that it shares with the part before, or after, which need no buffer between them. */
  keptBefore?: string[];
  keptAfter?: string[];
}

/** A time that the rules allow, before anyone has looked whether it is free. */
export interface Offer {
  /** Without a person yet. */
  place: Place;
  capacity: number;
  /** The people on duty, of whom it needs one; null where the service has no staff. */
  candidates: string[] | null;
  /** Those of the wish. */
  terms?: PersonalTerms[];
  /** The same start with the people who take another length. `offerWith` picks among them. */
  otherLengths?: Offer[];
}

export const unavailable = (reason: Reason, values?: ReasonValues): Refusal =>
  refuse("slot_unavailable", reason, { values, field: "startsAt" });

function checkTiming(service: Service, appointment: Span, day: number, { nowMs, isStaff }: Asker): Refusal | null {
  if ((isStaff ? appointment.toMs : appointment.fromMs) <= nowMs) return unavailable("past");
  if (day > LAST_DAY) return unavailable("beyond_horizon");
  if (isStaff) return null;
  if (!service.active) return unavailable("service_inactive");
  if (appointment.fromMs < nowMs + service.leadMinutes * MINUTE_MS) {
    return unavailable("inside_lead_time", { minutes: service.leadMinutes });
  }
  const now = wallTimeOf(service.timezone, nowMs);
  if (service.sameDayCutoff !== null && day === now.day && now.minute >= minuteOfTime(service.sameDayCutoff)) {
    return unavailable("same_day_cutoff", { time: service.sameDayCutoff });
  }
  return service.horizonDays !== null && day > now.day + service.horizonDays ? unavailable("beyond_horizon") : null;
}

/** `people` are those who may take it, and all take the wish's length. */
function placementAmong(
  people: string[],
  timetable: Timetable,
  startsAtMs: number,
  wish: Wish,
  asker: Asker,
): Offer | Refusal {
  const { service } = timetable;
  const appointment = { fromMs: startsAtMs, toMs: startsAtMs + wish.durationMinutes * MINUTE_MS };
  const day = dayOf(service.timezone, startsAtMs);
  const untimely = checkTiming(service, appointment, day, asker);
  if (untimely) return untimely;

  const open = timetable.windowsAround(appointment);
  const isOffGrid = asker.isStaff && asker.isOffGrid === true;
  const isAnyMinute = isOffGrid || (asker.isFollowing === true && service.capacityUnit !== "seats");
  const window = isAnyMinute
    ? timetable.windowOf(appointment, isOffGrid)
    : open.find((each) => isOnGrid(each, startsAtMs));
  if (!window) return unavailable(open.length > 0 ? "off_grid" : "closed");
  if (timetable.isClosed(appointment)) return unavailable("blacked_out");

  const { extraMinutes = 0 } = wish;
  const pause = people.length > 0 ? pauseWithin(service.pause, wish.durationMinutes - extraMinutes) : undefined;
  const work = pause ? { ...appointment, pause: pauseOf({ startsAtMs, pause }) } : appointment;
  const hasRooms = (ignoresHours: boolean): boolean =>
    service.resources.every((slug) => timetable.isOnDuty(slug, appointment, ignoresHours));
  const onDuty = people.filter((slug) => timetable.isOnDuty(slug, work));
  const lacksPerson = people.length > 0 && onDuty.length === 0;
  const isOutsideHours = open.length === 0 || lacksPerson || !hasRooms(false);
  if (isOutsideHours && !isOffGrid) return unavailable("off_duty");
  // Somebody is called in outside their hours only where nobody is on duty.
  const canCome = (slug: string): boolean => timetable.isOnDuty(slug, work, true);
  const candidates = people.length === 0 ? null : lacksPerson ? people.filter(canCome) : onDuty;
  if (isOutsideHours && (candidates?.length === 0 || !hasRooms(true))) return unavailable("off_duty");

  const place: Place = {
    startsAtMs,
    endsAtMs: appointment.toMs,
    bufferBeforeMinutes: window.bufferBeforeMinutes,
    bufferAfterMinutes: window.bufferAfterMinutes,
    attendees: wish.attendees,
    isClass: service.capacityUnit === "seats",
    staff: null,
    resources: service.resources,
    ...(isOutsideHours && { isOutsideHours }),
    ...(pause && { pause }),
    ...(extraMinutes > 0 && { extraMinutes }),
  };
  return { place, capacity: window.capacity, candidates };
}

export function placement(timetable: Timetable, startsAtMs: number, wish: Wish, asker: Asker): Offer | Refusal {
  const terms = wish.terms?.filter(({ staff }) => wish.staff === null || staff === wish.staff);
  if (!terms?.length)
    return placementAmong(
      wish.staff === null ? timetable.service.staff : [wish.staff],
      timetable,
      startsAtMs,
      wish,
      asker,
    );

  const outcomes = [...Map.groupBy(terms, (each) => each.durationMinutes)].map(([durationMinutes, theirs]) => {
    const people = theirs.map(({ staff }) => staff);
    return placementAmong(people, timetable, startsAtMs, { ...wish, durationMinutes }, asker);
  });
  const allowed = outcomes.flatMap((each) => (isRefusal(each) ? [] : each));
  const inHours = allowed.filter(({ place }) => !place.isOutsideHours);
  const [first, ...otherLengths] = inHours.length > 0 ? inHours : allowed;
  if (!first) return outcomes[0] ?? unavailable("off_duty");
  return { ...first, terms, ...(otherLengths.length > 0 && { otherLengths }) };
}

/** An offer in each of the lengths that it comes in. */
export const lengthsOf = <Some extends Pick<Offer, "place" | "otherLengths">>(offer: Some): (Some | Offer)[] => [
  offer,
  ...(offer.otherLengths ?? []),
];

/** The offer in the length that this person takes. */
export const offerWith = (offer: Offer, staff: string | null): Offer =>
  offer.otherLengths?.find(({ candidates }) => staff !== null && candidates?.includes(staff)) ?? offer;

export const termsWith = ({ terms }: Pick<Wish, "terms">, staff: string | null): PersonalTerms | undefined =>
  terms?.find((each) => each.staff === staff);

/** How long a wish lasts with this person. */
export const minutesWith = (wish: Wish, staff: string | null): number =>
  (termsWith(wish, staff) ?? wish).durationMinutes;

export const longestOf = ({ durationMinutes, terms = [] }: Wish): number =>
  Math.max(durationMinutes, ...terms.map((each) => each.durationMinutes));

/** Every start in a span that lies on some window's grid, ascending, each once. */
export function startsIn(timetable: Timetable, span: Span): number[] {
  const { timezone } = timetable.service;
  const starts = new Set<number>();
  for (const day of daysBetween(dayOf(timezone, span.fromMs), dayOf(timezone, span.toMs - 1))) {
    for (const { fromMs, toMs, intervalMs } of timetable.windowsFor(day)) {
      const first = fromMs + Math.max(0, Math.ceil((span.fromMs - fromMs) / intervalMs)) * intervalMs;
      for (let start = first; start < Math.min(toMs, span.toMs); start += intervalMs) starts.add(start);
    }
  }
  return [...starts].sort((a, b) => a - b);
}

/** Lazy, so that the month view can stop at a day's first free time. */
export function* offersIn(timetable: Timetable, span: Span, wish: Wish, asker: Asker): Generator<Offer> {
  for (const startsAtMs of startsIn(timetable, span)) {
    const offer = placement(timetable, startsAtMs, wish, asker);
    if (!isRefusal(offer)) yield offer;
  }
}

export const durationOf = (place: Place): number => (place.endsAtMs - place.startsAtMs) / MINUTE_MS;

/** Without the add-ons. */
export const ownMinutesOf = (place: Place): number => durationOf(place) - (place.extraMinutes ?? 0);

export const appointmentOf = (place: Place): Span => ({ fromMs: place.startsAtMs, toMs: place.endsAtMs });

const textOf = (place: Place): string => JSON.stringify(Object.entries(place).sort(([a], [b]) => (a < b ? -1 : 1)));

export const isSamePlace = (place: Place, other: Place | undefined): boolean =>
  other !== undefined && textOf(place) === textOf(other);
