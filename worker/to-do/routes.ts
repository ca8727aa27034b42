import { viewBooking } from "../../domain/booking/views/booking.ts";
import { byUrgency, plainItem, strandedItems } from "../../domain/to-do/items.ts";
import type { toDoEndpoints } from "../../domain/to-do/routes.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { readWaiting, readWaitingReferences } from "./read-waiting.ts";
import { findStranded, recallStranded } from "./stranded.ts";

const KINDS = ["offer", "request", "called_off", "mail", "refund"] as const;

/** A stranded booking is listed for that alone: it needs a new time before it needs anything else. */
export const toDoHandlers: Handlers<typeof toDoEndpoints> = {
  "GET /api/admin/to-do": async ({ env }) => {
    const catalog = await latestCatalog(env.DB);
    const [{ misfits, isComplete }, { waiting, hasAll }] = await Promise.all([
      findStranded(env.DB, catalog),
      readWaiting(env.DB, [...KINDS, "invitation"]),
    ]);
    const stranded = new Set(misfits.map(({ booking }) => booking.reference));
    const others = KINDS.flatMap((kind) =>
      (waiting.get(kind) ?? []).flatMap((each) => (stranded.has(each.reference) ? [] : plainItem(catalog, kind, each))),
    );
    return {
      items: [...strandedItems(catalog, misfits), ...others].sort(byUrgency),
      invitations: (waiting.get("invitation") ?? []).map((booking) => viewBooking(catalog, booking)),
      isComplete: isComplete && hasAll,
    };
  },

  "GET /api/admin/to-do/count": async ({ env, catalog }) => {
    const [stranded, waiting] = await Promise.all([
      recallStranded(env.DB, catalog),
      readWaitingReferences(env.DB, KINDS),
    ]);
    const references = new Set(stranded.map(({ reference }) => reference));
    const others = waiting.filter((reference) => !references.has(reference));
    return { count: new Set(stranded.map(({ key }) => key)).size + others.length };
  },
};
