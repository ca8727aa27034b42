import type { ICalCalendarData, ICalEventData } from "ical-generator";
import ical from "ical-generator";
import type { Booking } from "../booking/state/booking.ts";
import { isLive, type Status } from "../booking/state/vocabulary.ts";

export type IcsMethod = "REQUEST" | "CANCEL";
export type IcsStatus = "TENTATIVE" | "CONFIRMED" | "CANCELLED";

export interface IcsPerson {
  name: string;
  email: string;
}

export interface IcsEntry {
  /** DTSTAMP. A message that may be sent again must give the same one each time. */
  stampMs: number;
  status: IcsStatus;
  title: string;
  /** Calendars get shared, so neither this nor `url` should carry a manage token. */
  description?: string;
  url?: string;
  location?: string | undefined;
  /** Where it stands for several parts of a visit: these replace the booking's own. */
  whole?: { id: string; sequence: number; startsAtMs: number; endsAtMs: number };
}

export interface IcsOptions extends IcsEntry {
  /** For mail, where it must match the MIME type and needs an organizer. A file to import has none. */
  method?: IcsMethod;
  organizer?: IcsPerson;
}

const FEED_REFRESH_SECONDS = 15 * 60;

export const icsStatusOf = (status: Status): IcsStatus => {
  if (!isLive(status)) return "CANCELLED";
  return status === "confirmed" ? "CONFIRMED" : "TENTATIVE";
};

export const icsTypeOf = (method?: IcsMethod): string =>
  `text/calendar; charset=utf-8${method ? `; method=${method}` : ""}`;

/** The library lets control characters through, which the format forbids. */
const printable = (text: string): string => text.toWellFormed().replace(/[^\P{Cc}\t\r\n]/gu, "");

/** The library refuses an empty name, and writes an address into its `mailto:` URI as it is. */
const personOf = ({ name, email }: IcsPerson): IcsPerson => ({
  name: printable(name).trim() || email,
  email: email.toWellFormed().replace(/[^\w.+@'!$*~-]/gu, encodeURIComponent),
});

/** The library escapes an address as it does text, and no calendar takes those backslashes out again. */
const uriOf = (url: string): string => url.replace(/[\\,;]/g, encodeURIComponent);

function eventOf({ reference, revision, place }: Booking, entry: IcsEntry): ICalEventData {
  const { id, sequence, startsAtMs, endsAtMs } = entry.whole ?? { ...place, id: reference, sequence: revision };
  return {
    // Without the site's host, which can change while a booking lives.
    id: `${id}@booking-spell`,
    // Every event raises the revision, so mail, downloads and feeds agree on which version is the later.
    sequence,
    start: new Date(startsAtMs),
    end: new Date(endsAtMs),
    stamp: new Date(entry.stampMs),
    status: entry.status as ICalEventData["status"],
    summary: printable(entry.title),
    description: entry.description ? printable(entry.description) : null,
    location: entry.location ? printable(entry.location) : null,
    url: entry.url ? uriOf(entry.url) : null,
  };
}

/** The library leaves the last line without its CRLF. */
const write = (calendar: ICalCalendarData): string =>
  `${ical({ prodId: "//Booking Intake Spell//Bookings//EN", ...calendar })}\r\n`;

/** A booking as its guest's calendar entry. A guest without an e-mail address cannot be an attendee. */
export function icsOf(booking: Booking, { method, organizer, ...entry }: IcsOptions, further: IcsEntry[] = []): string {
  const { name = "", email } = booking.contact ?? {};
  const attendees = email ? [{ ...personOf({ name, email }), status: "ACCEPTED", rsvp: false }] : [];
  const people = { organizer: organizer ? personOf(organizer) : null, attendees } as Partial<ICalEventData>;
  const events = [entry, ...further].map((each) => ({ ...eventOf(booking, each), ...people }));
  return write({ method: method as ICalCalendarData["method"], events });
}

/** A calendar to subscribe to. It names no attendee, so that no program takes an entry for an invitation. */
export function icsFeedOf(name: string, bookings: Booking[], entryOf: (booking: Booking) => IcsEntry): string {
  return write({
    // The library does not escape a calendar's name.
    name: printable(name).replace(/[\s\\;,]+/g, " "),
    ttl: FEED_REFRESH_SECONDS,
    events: bookings.map((booking) => eventOf(booking, entryOf(booking))),
  });
}
