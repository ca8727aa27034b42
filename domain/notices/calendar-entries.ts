// What a guest's calendar says of a booking or a visit, whether the entry comes by mail or is downloaded.
import type { Booking } from "../booking/state/booking.ts";
import { isLive } from "../booking/state/vocabulary.ts";
import { viewWhere } from "../booking/views/where.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { inLocale, readIn } from "../catalog/in-locale.ts";
import { formatReference } from "../core/reference.ts";
import { type IcsEntry, icsStatusOf } from "../outside-calendars/ics.ts";
import { locationOf } from "../outside-calendars/links.ts";
import { appointmentOf, partLinesOf, readerOf } from "./appointment.ts";
import { type Details, rowsTextOf } from "./layout.ts";
import { meetingsOf, placeRowsOf } from "./places.ts";
import { noticeStrings } from "./strings.ts";
import { spanOf, staysOf, type Visit } from "./visit.ts";

type Stay = readonly [Booking, ...Booking[]];

interface Writing {
  catalog: Catalog;
  baseUrl: string;
  stampMs: number;
}

function entryOf(stay: Stay, { catalog: plain, baseUrl, stampMs }: Writing): IcsEntry {
  const [first] = stay;
  const { locale, reference } = first;
  const catalog = readIn(plain, locale);
  const { labels } = noticeStrings[locale].mail;
  const branding = inLocale(catalog.settings.branding, locale);
  const parts = stay.map((part) => appointmentOf(part, catalog));
  const meetings = stay.flatMap((part, at) => meetingsOf(part, parts[at]?.service ?? "", viewWhere(catalog, part)));
  const rows: Details = [
    [labels.reference, formatReference(reference)],
    stay.length > 1 ? [labels.parts, partLinesOf(parts, readerOf(first, catalog))] : [labels.staff, parts[0]?.staff],
    ...placeRowsOf(meetings, locale, "guest"),
  ];
  return {
    stampMs,
    status: icsStatusOf((stay.find(({ status }) => status !== "confirmed") ?? first).status),
    title: [parts.map(({ service }) => service).join(" + "), branding.name].filter(Boolean).join(" · "),
    description: [rowsTextOf(rows), branding.name, branding.contact].filter(Boolean).join("\n"),
    location: meetings.map(locationOf).find(Boolean),
    url: meetings.find(({ meetingUrl }) => meetingUrl)?.meetingUrl ?? `${baseUrl}/manage/${reference}`,
  };
}

const indexOf = ({ visit }: Booking): number => visit?.index ?? 0;
const foremostOf = (parts: readonly Booking[]): Booking | undefined =>
  parts.toSorted((a, b) => indexOf(a) - indexOf(b))[0];

/** By their entries' ids. The visit's own stays with its foremost part that stands, so a cancelled part takes none along. */
function standingStaysOf(visitId: string, parts: readonly Booking[]): Map<string, Stay> {
  const standing = parts.filter(({ status, stage }) => isLive(status) && stage === "booked");
  const idOf = (stay: Stay): string =>
    foremostOf(stay) === foremostOf(standing) ? `visit-${visitId}` : `part-${foremostOf(stay)?.reference}`;
  return new Map(staysOf(standing).map((stay) => [idOf(stay), stay]));
}

/** One for a booking, and one for a visit unless its parts were moved apart. Those that a command ended are cancelled. */
export function guestEntriesOf(booking: Booking, visit: Visit | undefined, writing: Writing): IcsEntry[] {
  if (!visit || !booking.visit) return [entryOf([booking], writing)];
  const { id: visitId } = booking.visit;
  const present = visit.parts.map((part) => part.booking);
  const stays = standingStaysOf(visitId, present);
  const former = standingStaysOf(
    visitId,
    visit.parts.flatMap(({ before }) => before ?? []),
  );
  if (stays.size + former.size === 0) former.set(`visit-${visitId}`, staysOf(present)[0] ?? [booking]);
  const ended = (part: Booking): Booking => ({ ...part, status: "cancelled" });
  for (const [id, [first, ...rest]] of former) if (!stays.has(id)) stays.set(id, [ended(first), ...rest.map(ended)]);
  return [...stays].map(([id, stay]) => ({
    ...entryOf(stay, writing),
    whole: { id, sequence: visit.revision, ...spanOf(stay) },
  }));
}
