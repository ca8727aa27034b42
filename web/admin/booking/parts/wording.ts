import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import {
  BEFORE_TIME,
  dateIn,
  formatDateTime,
  formatDuration,
  formatInstant,
  formatShortDate,
  formatTime,
  formatTimeRange,
} from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { nameOf } from "../../desk/customer/wording.ts";
import { bookingText } from "../strings.ts";
import { isOpenInvitation } from "./conditions.ts";
import type { Fact } from "./facts.ts";
import { verificationOf } from "./verification/standing.ts";

/** What was just done to a booking, for the undo bar. */
export const outcomeOf = (booking: BookingView, done: string): string => bookingText.outcome(nameOf(booking), done);

/** Without its year, if that is this one. */
export function formatNearDate(instant: string, zone: string): string {
  const isThisYear = dateIn(instant, zone).slice(0, 4) === dateIn(Date.now(), zone).slice(0, 4);
  return isThisYear
    ? formatInstant(instant, zone, { weekday: "short", day: "numeric", month: "short" })
    : formatShortDate(instant, zone);
}

/** `Tue 15 Jun, 10:00 with Aiko`. */
export function placeOf({ startsAt, staffName }: BookingView, zone: string): string {
  const when = `${formatNearDate(startsAt, zone)}${BEFORE_TIME}${formatTime(startsAt, zone)}`;
  return staffName ? bookingText.fits.timeWith(when, staffName) : when;
}

/** The status, with an invitation and a no-show called by their names. */
export function statusOf(booking: BookingView): string {
  if (booking.isNoShow) return bookingText.noShow;
  return isOpenInvitation(booking) ? bookingText.invited : common.statuses[booking.status];
}

export function arrivalOf({ checkedInAt, checkInBy, serviceTimezone: zone }: BookingView): string | null {
  if (checkedInAt) return bookingText.arrived(formatDateTime(checkedInAt, zone));
  return checkInBy && bookingText.dueBy(formatDateTime(checkInBy, zone));
}

export const FACT_WORDS: Record<Fact, (booking: BookingView) => string | null> = {
  status: statusOf,
  when: ({ startsAt, endsAt, serviceTimezone: zone }) =>
    `${formatShortDate(startsAt, zone)}${BEFORE_TIME}${formatTimeRange(startsAt, endsAt, zone)}`,
  service: ({ serviceName }) => serviceName,
  duration: ({ durationMinutes }) => formatDuration(durationMinutes),
  attendees: ({ attendees }) => common.people(attendees),
  staff: ({ staffName }) => staffName,
  resources: ({ resourceNames }) => resourceNames.join(", ") || null,
  mode: ({ mode }) => mode && common.modes[mode],
  name: (booking) => nameAndReadingOf(booking),
  email: ({ email }) => email,
  phone: ({ phone }) => phone,
  note: ({ note }) => note,
};

/** Where a hold, a waiter, an offer, an invitation or a no-show stands. Other bookings need no such sentence. */
export function standingOf(booking: BookingView, position: number | null): string | undefined {
  if (booking.stage === "unverified") return verificationOf(booking);
  if (booking.isNoShow) return bookingText.noShowText;
  if (isOpenInvitation(booking)) return bookingText.invitedText;
  const { stage, expiresAt, serviceTimezone } = booking;
  const { held, abandoned, waiting, offered } = bookingText.standing;
  const until = expiresAt && formatDateTime(expiresAt, serviceTimezone);
  if (stage === "draft") return until ? held(until) : abandoned;
  if (until) return offered(until);
  return position === null ? undefined : waiting(position);
}

/** Its place in its series or its visit. */
export function positionOf({ series, visit }: BookingView): string | null {
  if (visit) return bookingText.visit.position(visit.index + 1, visit.count);
  return series && bookingText.series.position(series.index + 1, series.count);
}

/** With its reading, where the guest gave one. */
export const nameAndReadingOf = ({ name, nameReading }: BookingView): string | null =>
  name && nameReading ? bookingText.withReading(name, nameReading) : name;

export const pauseWordsOf = ({ pause }: BookingView, zone: string): string | null =>
  pause ? bookingText.pause(formatTimeRange(pause.startsAt, pause.endsAt, zone)) : null;
