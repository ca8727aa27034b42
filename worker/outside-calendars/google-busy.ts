// Events are listed, since `freeBusy` cannot tell the product's own from others: a booking would block its own move.
import { z } from "zod";
import { dayOfDate, isoOf, type Span } from "../../domain/core/time/days.ts";
import { instantOf, readZone } from "../../domain/core/time/zones.ts";
import type { GoogleAccount } from "./google-account.ts";
import { askGoogle, describeFailure } from "./google-api.ts";

const PAGE_SIZE = 2500;
const MOST_PAGES = 10;
/** Titles and people are never fetched. */
const FIELDS = "kind,timeZone,nextPageToken,items(id,status,transparency,start,end,attendees(self,responseStatus))";

const moment = z.union([z.object({ dateTime: z.iso.datetime({ offset: true }) }), z.object({ date: z.iso.date() })]);

const listed = z.object({
  id: z.string(),
  status: z.string().optional(),
  transparency: z.string().optional(),
  start: moment.optional(),
  end: moment.optional(),
  attendees: z.array(z.object({ self: z.boolean(), responseStatus: z.string() }).partial()).default([]),
});

const page = z.object({
  kind: z.literal("calendar#events"),
  timeZone: z.string().default(""),
  nextPageToken: z.string().optional(),
  items: z.array(listed).default([]),
});

/** Google's ids take a–v and digits, and references have letters beyond v. */
export const eventIdOf = (reference: string): string =>
  `spell${[...reference].map((character) => character.charCodeAt(0).toString(16)).join("")}`;

const OWN_ID = /^spell[0-9a-f]{24}$/;

const isBusy = ({ id, status, transparency, attendees }: z.output<typeof listed>): boolean =>
  !OWN_ID.test(id) &&
  status !== "cancelled" &&
  transparency !== "transparent" &&
  !attendees.some(({ self, responseStatus }) => self && responseStatus === "declined");

/** An all-day event runs between midnights of the calendar's zone, and its end date is not part of it. */
function instantIn(zone: string, given: z.output<typeof moment> | undefined): number {
  if (!given) throw new Error("Google listed an event without a time");
  return "dateTime" in given ? Date.parse(given.dateTime) : instantOf(zone, dayOfDate(given.date), 0);
}

/** Throws unless it has read everything: part of a list would show busy times as free. */
export async function listBusy(
  account: GoogleAccount,
  span: Span,
  usualZone: string,
  signal: AbortSignal,
): Promise<Span[]> {
  const query = new URLSearchParams({
    timeMin: isoOf(span.fromMs),
    timeMax: isoOf(span.toMs),
    singleEvents: "true",
    maxResults: String(PAGE_SIZE),
    fields: FIELDS,
  });
  const busy: Span[] = [];
  for (let count = 0; count < MOST_PAGES; count++) {
    const answer = await askGoogle(account, { method: "GET", path: `?${query}` }, signal);
    if (!answer.isOk) throw new Error(describeFailure(answer));
    const { data } = page.safeParse(answer.body);
    if (!data) throw new Error("Google answered with no list of events");
    const zone = readZone(data.timeZone) ?? usualZone;
    for (const { start, end } of data.items.filter(isBusy)) {
      busy.push({ fromMs: instantIn(zone, start), toMs: instantIn(zone, end) });
    }
    if (!data.nextPageToken) return busy.filter(({ fromMs, toMs }) => fromMs < toMs);
    query.set("pageToken", data.nextPageToken);
  }
  throw new Error(`Google has more than ${MOST_PAGES} pages of events`);
}
