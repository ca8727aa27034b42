import { nanoid } from "nanoid";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { viewBooking } from "../../domain/booking/views/booking.ts";
import { viewHostsWhere } from "../../domain/booking/views/where.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { readIn } from "../../domain/catalog/in-locale.ts";
import { resourceName } from "../../domain/catalog/views.ts";
import { formatReference } from "../../domain/core/reference.ts";
import { isRefusal, refuse } from "../../domain/core/refusal.ts";
import { FEED_LIMITS } from "../../domain/feeds/limits.ts";
import type { FeedView, feedEndpoints } from "../../domain/feeds/routes.ts";
import { guestEntriesOf } from "../../domain/notices/calendar-entries.ts";
import { rowsTextOf } from "../../domain/notices/layout.ts";
import { placeRowsOf } from "../../domain/notices/places.ts";
import { visitNow } from "../../domain/notices/visit.ts";
import { type IcsEntry, icsFeedOf, icsOf, icsStatusOf, icsTypeOf } from "../../domain/outside-calendars/ics.ts";
import { staffLocaleOf, staffLocationOf } from "../../domain/outside-calendars/notices.ts";
import { hasPresent } from "../../domain/schedule/generations.ts";
import { readTrail, readVisit } from "../booking/target.ts";
import { baseUrlOf } from "../platform/base-url.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { API_HEADERS } from "../platform/http/headers.ts";
import { readFeedBookings } from "./read.ts";
import { addFeed, type Feed, feedByToken, listFeeds, revokeFeed } from "./store.ts";

const NO_FEED = refuse("not_found", "no_feed");
const NO_ENTRY = refuse("invalid_transition", "no_calendar_entry");

const viewFeed = (catalog: Catalog, feed: Feed): FeedView => ({
  ...feed,
  resourceName: feed.resource && resourceName(catalog, feed.resource),
});

const calendarFile = (text: string, name: string): Response =>
  new Response(text, {
    headers: {
      ...API_HEADERS,
      "content-type": icsTypeOf(),
      "content-disposition": `attachment; filename="${name}.ics"`,
    },
  });

const joined = (separator: string, parts: (string | null)[]): string => parts.filter(Boolean).join(separator);

/** Calendars are copied to phones and other companies' servers, so of a guest only the name goes in. */
function staffEntryOf(catalog: Catalog, booking: Booking, baseUrl: string): IcsEntry {
  const locale = staffLocaleOf(catalog);
  const { reference, serviceName, name, staffName, resourceNames } = viewBooking(readIn(catalog, locale), booking);
  const { where, meetingUrl } = viewHostsWhere(catalog, booking, locale);
  const meetings = where?.kind === "address" && !meetingUrl ? [] : [{ service: serviceName, where, meetingUrl }];
  const how = rowsTextOf(placeRowsOf(meetings, catalog.settings.mail.staffLocale, "staff"));
  return {
    stampMs: booking.updatedAtMs,
    status: icsStatusOf(booking.status),
    title: joined(" · ", [name, serviceName]),
    description: joined("\n", [formatReference(reference), staffName, ...resourceNames, how]),
    location: staffLocationOf(catalog, booking),
    url: `${baseUrl}/admin/bookings/${reference}`,
  };
}

export const feedHandlers: Handlers<typeof feedEndpoints> = {
  "GET /api/bookings/manage/:reference/calendar.ics": async (call) => {
    const trail = await readTrail(call);
    if (isRefusal(trail)) return trail;
    const { booking } = trail;
    if (booking.stage !== "booked") return NO_ENTRY;
    const parts = booking.visit ? await readVisit(call) : [booking];
    if (isRefusal(parts)) return parts;
    const [entry, ...further] = guestEntriesOf(booking, visitNow(booking, parts), {
      catalog: call.catalog,
      baseUrl: baseUrlOf(call.env, call.url.origin),
      stampMs: Math.max(...parts.map(({ updatedAtMs }) => updatedAtMs)),
    });
    return entry ? calendarFile(icsOf(booking, entry, further), booking.reference) : NO_ENTRY;
  },

  "GET /api/feeds/bookings.ics": async ({ env, url, catalog, query }) => {
    const feed = query.token ? await feedByToken(env.DB, query.token) : null;
    if (!feed) return NO_FEED;
    const { resource } = feed;
    const bookings = (await readFeedBookings(env.DB, resource, Date.now())).filter(
      ({ place }) => resource === null || hasPresent(catalog, place, resource),
    );
    const baseUrl = baseUrlOf(env, url.origin);
    const text = icsFeedOf(feed.name, bookings, (booking) => staffEntryOf(catalog, booking, baseUrl));
    return calendarFile(text, "bookings");
  },

  "GET /api/admin/feeds": async ({ env, catalog, member }) => ({
    feeds: (await listFeeds(env.DB, member)).map((feed) => viewFeed(catalog, feed)),
  }),

  "POST /api/admin/feeds": async ({ env, url, catalog, member, body }) => {
    if (body.resource !== null && !catalog.resources.has(body.resource)) {
      return refuse("invalid_input", "no_feed_subject", { field: "resource" });
    }
    const token = `feed_${nanoid(32)}`;
    const feed = await addFeed(env.DB, member, body, token);
    if (!feed) return refuse("invalid_input", "too_many_feeds", { values: { limit: FEED_LIMITS.perMember } });
    return {
      feed: viewFeed(catalog, feed),
      url: `${baseUrlOf(env, url.origin)}/api/feeds/bookings.ics?token=${token}`,
    };
  },

  "DELETE /api/admin/feeds/:id": async ({ env, member, params }) =>
    (await revokeFeed(env.DB, member, params.id)) ? {} : NO_FEED,
};
