import { type Problem, refuse, refuseInput } from "../../domain/core/refusal.ts";
import { flowViewsOf, navigationOf } from "../../domain/handbook/listings.ts";
import { pageOf } from "../../domain/handbook/page.ts";
import type { handbookEndpoints } from "../../domain/handbook/routes.ts";
import { filtered } from "../../domain/handbook/shelf.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { readRevision, readUpdates } from "./read-history.ts";
import { NO_MANUAL, shelfFor } from "./read-shelf.ts";
import { search } from "./search.ts";
import { linkManuals, manualsOfService } from "./service-links.ts";

const NO_SERVICE = refuse("not_found", "no_service");

export const handbookHandlers: Handlers<typeof handbookEndpoints> = {
  "GET /api/manuals/navigation": async (call) => ({ sections: navigationOf(await shelfFor(call)) }),

  "GET /api/manuals/search": async (call) => {
    const shelf = await shelfFor(call);
    return search(call.env.DB, shelf, filtered(shelf.manuals, call.query), call.query.q);
  },

  "GET /api/manuals/updates": async (call) => ({
    updates: await readUpdates(call.env.DB, await shelfFor(call), "reader"),
  }),

  "GET /api/manuals/:slug": async (call) => {
    const shelf = await shelfFor(call);
    const entry = shelf.manuals.get(call.params.slug);
    const revision = entry && (await readRevision(call.env.DB, shelf, entry));
    return revision ? { manual: pageOf(shelf, entry, revision.manual, revision.number) } : NO_MANUAL;
  },

  "GET /api/flows": async (call) => ({ flows: flowViewsOf(await shelfFor(call)) }),

  "GET /api/flows/:key": async (call) => {
    const flow = flowViewsOf(await shelfFor(call)).find(({ key }) => key === call.params.key);
    return flow ? { flow } : refuse("not_found", "no_flow");
  },

  "GET /api/admin/services/:slug/manuals": async (call) => {
    if (!call.catalog.services.has(call.params.slug)) return NO_SERVICE;
    return { manuals: await manualsOfService(call.env.DB, await shelfFor(call), call.params.slug) };
  },

  "PUT /api/admin/services/:slug/manuals": async (call) => {
    const { env, catalog, params, body } = call;
    if (!catalog.services.has(params.slug)) return NO_SERVICE;
    const shelf = await shelfFor(call);
    const unknown = refuseInput(
      body.manuals.flatMap((slug, index): Problem[] =>
        shelf.manuals.has(slug) ? [] : [{ reason: "no_manual", field: `manuals/${index}` }],
      ),
    );
    if (unknown) return unknown;
    await linkManuals(env.DB, shelf, params.slug, body.manuals);
    return { manuals: await manualsOfService(env.DB, shelf, params.slug) };
  },
};
