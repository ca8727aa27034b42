// The rows of a message, and the lines of a calendar entry, that say where to go or how to join.
import type { Booking } from "../booking/state/booking.ts";
import { isLive } from "../booking/state/vocabulary.ts";
import type { Whereabouts } from "../booking/views/where.ts";
import type { Locale } from "../core/locale.ts";
import { fill } from "../core/text/fill.ts";
import type { Details } from "./layout.ts";
import { noticeStrings } from "./strings.ts";

export interface Meeting extends Whereabouts {
  service: string;
  /** Why a link that exists is not given. */
  linkComes?: "onConfirming" | "byDate" | undefined;
}

export type PlaceReader = "guest" | "participant" | "staff";

/** Anyone can type any number, so mail to a guest gives only enough of it to spot a slip. */
const LAST_DIGITS = 4;

/** Nobody goes to a booking that has ended. */
export const meetingsOf = (booking: Booking, service: string, whereabouts: Whereabouts): Meeting[] =>
  isLive(booking.status)
    ? [{ ...whereabouts, service, linkComes: booking.status === "confirmed" ? undefined : "onConfirming" }]
    : [];

/** Said once where it holds for every part of a visit, and otherwise for each by name. */
export function forEachService(locale: Locale, parts: { service: string; text: string | null | undefined }[]): string {
  if (parts.every(({ text }) => text === parts[0]?.text)) return parts[0]?.text ?? "";
  const { line } = noticeStrings[locale].mail.answers;
  return parts.flatMap(({ service, text }) => (text ? fill(line, { label: service, value: text }) : [])).join("\n");
}

function callOf({ where }: Meeting, locale: Locale, reader: PlaceReader): string | null {
  if (where?.kind !== "phone") return null;
  const { calls } = noticeStrings[locale].mail.places;
  const { calledBy, phone } = where;
  if (reader === "staff") return calledBy === "guest" ? calls.guestCalls : calls.callGuest;
  if (calledBy === "guest") return phone ? fill(calls.callUsOn, { phone }) : calls.callUs;
  if (reader === "participant") return null;
  const digits = phone?.replace(/\P{Nd}/gu, "").slice(-LAST_DIGITS);
  return digits ? fill(calls.weCallOn, { digits }) : calls.weCall;
}

function joinOf({ where, meetingUrl, linkComes }: Meeting, locale: Locale, reader: PlaceReader): string | null {
  const isPromised = where?.kind === "online" && where.hasLink && linkComes && reader !== "staff";
  return meetingUrl ?? (isPromised ? noticeStrings[locale].mail.places.linkComes[linkComes] : null);
}

/** Staff know the way. */
export function placeRowsOf(meetings: readonly Meeting[], locale: Locale, reader: PlaceReader): Details {
  const { labels } = noticeStrings[locale].mail;
  const said = (textOf: (meeting: Meeting) => string | null): string =>
    forEachService(
      locale,
      meetings.map((meeting) => ({ service: meeting.service, text: textOf(meeting) })),
    );
  const ofAddress = (key: "address" | "mapUrl" | "arrivalNotes"): string =>
    said(({ where }) => (where?.kind === "address" && (key === "address" || reader !== "staff") ? where[key] : null));
  return [
    [labels.where, ofAddress("address")],
    [labels.map, ofAddress("mapUrl")],
    [labels.arrival, ofAddress("arrivalNotes")],
    [labels.join, said((meeting) => joinOf(meeting, locale, reader))],
    [labels.call, said((meeting) => callOf(meeting, locale, reader))],
  ];
}
