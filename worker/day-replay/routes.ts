import { viewBooking } from "../../domain/booking/views/booking.ts";
import { isRefusal } from "../../domain/core/refusal.ts";
import { dayOfDate, isoOf, type Span } from "../../domain/core/time/days.ts";
import { spanOfDay } from "../../domain/core/time/zones.ts";
import type { dayReplayEndpoints } from "../../domain/day-replay/routes.ts";
import { viewChange, viewStay } from "../../domain/day-replay/views.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { markSeen, readSeenUpToMs } from "./last-looks.ts";
import { readDayAsOf, readDayChanges, readStays } from "./read-day.ts";
import { countNews, readNews } from "./read-news.ts";

const spanOf = ({ date, timezone }: { date: string; timezone: string }): Span => spanOfDay(timezone, dayOfDate(date));

export const dayReplayHandlers: Handlers<typeof dayReplayEndpoints> = {
  "GET /api/admin/day": async ({ env, catalog, query }) => {
    const { bookings, isComplete } = await readDayAsOf(env, spanOf(query), query.asOf, query.service);
    return { bookings: bookings.map((booking) => viewBooking(catalog, booking)), isComplete };
  },

  "GET /api/admin/day/changes": async ({ env, catalog, query }) => {
    const { changes, isComplete } = await readDayChanges(env, spanOf(query));
    return { changes: changes.map((change) => viewChange(catalog, change)), isComplete };
  },

  "GET /api/admin/day/slot": async ({ env, catalog, query: { at, until, ...column } }) => {
    const { stays, isComplete } = await readStays(env, { atMs: at, untilMs: until, ...column });
    return { stays: stays.map((stay) => viewStay(catalog, stay)), isComplete };
  },

  "GET /api/admin/day/news": async ({ env, catalog, member, query }) => {
    const [page, seenUpToMs] = await Promise.all([
      readNews(env, member.id, query),
      readSeenUpToMs(env.DB, member.id, Date.now()),
    ]);
    if (isRefusal(page)) return page;
    const changes = page.news.map(({ change, isOwn }) => ({ ...viewChange(catalog, change), isOwn }));
    return { changes, nextCursor: page.nextCursor, seenUpTo: isoOf(seenUpToMs) };
  },

  "GET /api/admin/day/news/unseen": async ({ env, member }) => ({
    count: await countNews(env.DB, member.id, await readSeenUpToMs(env.DB, member.id, Date.now())),
  }),

  "POST /api/admin/day/news/seen": async ({ env, member, body }) => ({
    seenUpTo: await markSeen(env.DB, member.id, Math.min(body.upTo, Date.now())),
  }),
};
