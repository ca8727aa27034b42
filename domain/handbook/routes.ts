import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import { LOCALES } from "../core/locale.ts";
import { type EndpointTable, ROLES } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import * as view from "./schemas.ts";
import { HANDBOOK_LIMITS, MANUAL_STATUSES, MANUAL_TYPES } from "./vocabulary.ts";

const filters = { type: z.enum(MANUAL_TYPES).optional(), section: field.line(HANDBOOK_LIMITS.label).optional() };
const revisionNumber = field.wholeParameter(1, 1_000_000_000);

const manuals = z.object({ manuals: view.manualCards });
const flows = z.object({ flows: z.array(view.flowView) });

/** Each answers in the language of `Accept-Language`, and as if nothing above the caller's role existed. */
export const handbookEndpoints = {
  "GET /api/manuals/navigation": {
    summary: "List the manuals by section and chapter",
    access: "staff",
    response: z.object({ sections: z.array(view.sectionView) }),
  },
  "GET /api/manuals/search": {
    summary: `Search the manuals in every language; the best ${HANDBOOK_LIMITS.searchResults} are listed`,
    access: "staff",
    query: z.object({ q: field.paragraphs(LIMITS.search).optional(), ...filters }),
    response: z.object({ total: z.int(), results: z.array(view.searchResult) }),
  },
  "GET /api/manuals/updates": {
    summary: `List the last ${HANDBOOK_LIMITS.updates} changes to published manuals, newest first`,
    access: "staff",
    response: z.object({ updates: z.array(view.updateView) }),
  },
  "GET /api/manuals/:slug": {
    summary: "Read a published manual",
    access: "staff",
    response: z.object({ manual: view.manualView }),
  },
  "GET /api/flows": { summary: "List the flows, each with its manuals in order", access: "staff", response: flows },
  "GET /api/flows/:key": { summary: "Read a flow", access: "staff", response: z.object({ flow: view.flowView }) },
  "GET /api/admin/services/:slug/manuals": {
    summary: "List the manuals that a service links",
    access: "staff",
    response: manuals,
  },
  "PUT /api/admin/services/:slug/manuals": {
    summary: "Set the manuals that a service links; links to manuals that the caller cannot read stay",
    access: "manager",
    body: z.object({ manuals: field.distinct(field.slug, HANDBOOK_LIMITS.listItems) }),
    response: manuals,
  },
} as const satisfies EndpointTable;

export const inspectionEndpoints = {
  "GET /api/admin/manuals": {
    summary: "List the manuals; managers also get drafts, archived and removed ones",
    access: "staff",
    query: z.object({ ...filters, visibility: z.enum(ROLES).optional(), status: z.enum(MANUAL_STATUSES).optional() }),
    response: manuals,
  },
  "GET /api/admin/manuals/:slug": {
    summary: "Inspect a manual, with its file and the services that link it",
    access: "staff",
    response: z.object({
      manual: view.manualView,
      sourcePath: z.string(),
      languages: z.array(z.enum(LOCALES)),
      services: z.array(z.object({ slug: z.string(), name: z.string() })),
    }),
  },
  "GET /api/admin/revisions/:slug": {
    summary: "List a manual's revisions, newest first",
    access: "staff",
    response: z.object({ revisions: z.array(view.revisionView) }),
  },
  "GET /api/admin/revisions/:slug/diff": {
    summary: "Compare two revisions: by default the newest, and the one before `to`",
    access: "staff",
    query: z.object({ from: revisionNumber.optional(), to: revisionNumber.optional() }),
    response: z.object({ from: z.int().nullable(), to: z.int(), changes: z.array(view.changeView) }),
  },
  "GET /api/admin/flows": { summary: "Inspect the flows", access: "staff", response: flows },
  "GET /api/admin/access-summary": {
    summary: "Count what each role can read, up to the caller's own",
    access: "staff",
    response: z.object({ roles: z.array(z.object({ role: z.enum(ROLES), manuals: z.int(), flows: z.int() })) }),
  },
  "GET /api/admin/update-events": {
    summary: `List the last ${HANDBOOK_LIMITS.updates} things that syncs did, removals included`,
    access: "staff",
    response: z.object({ events: z.array(view.updateView) }),
  },
  "GET /api/admin/manual-sources": {
    summary: "Tell whether the manuals' files are sound, and synced",
    access: "admin",
    response: view.contentStatus,
  },
  "PUT /api/admin/manual-sources": {
    summary: "Upload the manuals' folder, each file under its path, and sync; with a broken file nothing changes",
    access: "admin",
    consumes: "multipart/form-data",
    response: view.syncReport,
  },
  "POST /api/admin/sync-content": {
    summary: "Sync from the manuals' folder, or on Cloudflare from its last upload; with a broken file nothing changes",
    access: "admin",
    response: view.syncReport,
  },
} as const satisfies EndpointTable;
