// What, when, with whom and where: all that anyone in the party may know, and the rows that say it.
import type { Booking } from "../booking/state/booking.ts";
import { modeOf } from "../booking/views/where.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { serviceNameOf } from "../catalog/in-locale.ts";
import type { Mode } from "../catalog/vocabulary.ts";
import type { Locale } from "../core/locale.ts";
import { fill } from "../core/text/fill.ts";
import { offsetMinutesAt } from "../core/time/offsets.ts";
import { dayOf } from "../core/time/zones.ts";
import { nameInPlace } from "../schedule/generations.ts";
import { type Details, LINK_PLACEHOLDER, PART_SEPARATOR } from "./layout.ts";
import { type Meeting, type PlaceReader, placeRowsOf } from "./places.ts";
import { noticeStrings } from "./strings.ts";
import { clockRangeTextOf, type Range, rangeTextOf, timeTextOf } from "./times.ts";

export interface Appointment extends Range {
  service: string;
  staff?: string | null;
  mode?: Mode | null;
  previous?: Range | undefined;
  /** The starts, where it is about several dates of a series. */
  datesMs?: number[] | undefined;
  /** Where it is about several parts of a visit: those, and the stretches of time that they fill. */
  visit?: { parts: Appointment[]; stays: Range[] } | undefined;
  meetings?: Meeting[];
}

export interface Reader {
  locale: Locale;
  timezone: string;
  /** The reader's own zone, where `timezone` is the venue's. */
  ownTimezone?: string | undefined;
  link: string;
}

/** In the language in which the catalog is read. Where the service leaves only a call or a link, that is its mode. */
export function appointmentOf(booking: Booking, catalog: Catalog): Appointment {
  const { service, place, stage } = booking;
  const mode = modeOf(catalog, booking);
  return {
    service: serviceNameOf(catalog, service),
    startsAtMs: place.startsAtMs,
    endsAtMs: place.endsAtMs,
    staff: place.staff && stage === "booked" ? nameInPlace(catalog, place, place.staff) : null,
    mode: mode === "in_person" ? booking.mode : mode,
  };
}

/** Whoever comes in person needs the time that the venue's clock shows. */
export function readerOf(booking: Booking, catalog: Catalog): Reader {
  const { locale, timezone, serviceTimezone } = booking;
  const reader = { locale, timezone, link: LINK_PLACEHOLDER };
  return modeOf(catalog, booking) === "in_person"
    ? { ...reader, timezone: serviceTimezone, ownTimezone: timezone }
    : reader;
}

export const inZoneOf = ({ locale, timezone }: Omit<Reader, "link">, when: string): string =>
  fill(noticeStrings[locale].mail.inZone, { when, zone: timezone.replaceAll("_", " ") });

function whenOf(facts: Appointment, reader: Reader): string {
  const { locale, timezone } = reader;
  if (!facts.datesMs) {
    const stays = facts.visit?.stays ?? [facts];
    return stays.map((stay) => inZoneOf(reader, rangeTextOf(locale, timezone, stay))).join("\n");
  }
  const count = fill(noticeStrings[locale].mail.dateCount, { count: facts.datesMs.length });
  return [inZoneOf(reader, count), ...facts.datesMs.map((each) => timeTextOf(locale, timezone, each))].join("\n");
}

/** A line for each part of a visit. It has its date unless all start on the day of `besideMs`. */
export function partLinesOf(parts: readonly Appointment[], reader: Reader, besideMs = parts[0]?.startsAtMs): string {
  const { locale, timezone } = reader;
  const day = besideMs === undefined ? null : dayOf(timezone, besideMs);
  const textOf = parts.every((part) => dayOf(timezone, part.startsAtMs) === day) ? clockRangeTextOf : rangeTextOf;
  const { partWith } = noticeStrings[locale].mail;
  return parts
    .map(({ service, staff, ...range }) =>
      [textOf(locale, timezone, range), staff ? fill(partWith, { service, staff }) : service].join(PART_SEPARATOR),
    )
    .join("\n");
}

export function appointmentRowsOf(facts: Appointment, reader: Reader, role: PlaceReader): Details {
  const { labels, modes } = noticeStrings[reader.locale].mail;
  const { timezone, ownTimezone = timezone } = reader;
  const { previous, startsAtMs, datesMs = [startsAtMs], visit, mode, meetings = [] } = facts;
  const isAway = datesMs.some((each) => offsetMinutesAt(timezone, each) !== offsetMinutesAt(ownTimezone, each));
  const isSaidByAddress = mode === "in_person" && meetings.some(({ where }) => where?.kind === "address");
  return [
    [labels.service, visit ? null : facts.service],
    [labels.when, whenOf(facts, reader)],
    [labels.ownTime, isAway ? whenOf(facts, { ...reader, timezone: ownTimezone }) : null],
    [labels.previous, previous && inZoneOf(reader, rangeTextOf(reader.locale, timezone, previous))],
    visit ? [labels.parts, partLinesOf(visit.parts, reader)] : [labels.staff, facts.staff],
    [labels.mode, mode && !isSaidByAddress ? modes[mode] : null],
    ...placeRowsOf(meetings, reader.locale, role),
  ];
}
