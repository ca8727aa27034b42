import { viewBooking } from "../../domain/booking/views/booking.ts";
import { byUrgency, plainItem, strandedItems, strandedKeyOf, unlessStranded } from "../../domain/to-do/items.ts";
import type { toDoEndpoints } from "../../domain/to-do/routes.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { readWaiting } from "./read-waiting.ts";
import { findStranded, recallStranded } from "./stranded.ts";

const KINDS = ["offer", "request", "called_off", "mail", "refund"] as const;

export const toDoHandlers: Handlers<typeof toDoEndpoints> = {
  "GET /api/admin/to-do": async ({ env }) => {
    const catalog = await latestCatalog(env.DB);
    const [{ misfits, isComplete }, { waiting, hasAll }] = await Promise.all([
      findStranded(env.DB, catalog),
      readWaiting(env.DB, [...KINDS, "invitation"], true),
    ]);
    const stranded = misfits.map((misfit) => ({ reference: misfit.booking.reference, key: strandedKeyOf(misfit) }));
    const others = KINDS.flatMap((kind) =>
      unlessStranded(waiting.get(kind) ?? [], stranded).map((each) => plainItem(catalog, kind, each)),
    );
    return {
      items: [...strandedItems(catalog, misfits), ...others].sort(byUrgency),
      invitations: (waiting.get("invitation") ?? []).flat().map((booking) => viewBooking(catalog, booking)),
      isComplete: isComplete && hasAll,
    };
  },

  "GET /api/admin/to-do/count": async ({ env, catalog }) => {
    const [stranded, { waiting }] = await Promise.all([
      recallStranded(env.DB, catalog),
      readWaiting(env.DB, KINDS, false),
    ]);
    const others = unlessStranded([...waiting.values()].flat(), stranded);
    return { count: new Set(stranded.map(({ key }) => key)).size + others.length };
  },
};
