import { isRefusal, refuse } from "../../domain/core/refusal.ts";
import { hasRole, ROLES } from "../../domain/core/routes/endpoint.ts";
import { changesBetween } from "../../domain/handbook/compare.ts";
import { isBroken } from "../../domain/handbook/finding.ts";
import { cardOf, flowViewsOf } from "../../domain/handbook/listings.ts";
import { wordingsOf } from "../../domain/handbook/manual.ts";
import { pageOf } from "../../domain/handbook/page.ts";
import type { inspectionEndpoints } from "../../domain/handbook/routes.ts";
import { filtered, shelfOf } from "../../domain/handbook/shelf.ts";
import { uploadOf } from "../../domain/handbook/upload.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { readerLocale } from "../platform/http/language.ts";
import { readRevision, readRevisions, readUpdates } from "./read-history.ts";
import { NO_MANUAL, readLibrary, shelfFor } from "./read-shelf.ts";
import { servicesOfManual } from "./service-links.ts";
import { refusalFor, statusOf, sync, syncFolder } from "./sync.ts";
import { uploadedFiles } from "./uploaded-files.ts";

const NO_REVISION = refuse("not_found", "no_revision");

export const inspectionHandlers: Handlers<typeof inspectionEndpoints> = {
  "GET /api/admin/manuals": async (call) => {
    const shelf = await shelfFor(call);
    return { manuals: filtered(shelf.inspectable, call.query).map((entry) => cardOf(shelf, entry)) };
  },

  "GET /api/admin/manuals/:slug": async (call) => {
    const shelf = await shelfFor(call);
    const entry = shelf.inspectable.get(call.params.slug);
    const revision = entry && (await readRevision(call.env.DB, shelf, entry));
    if (!revision) return NO_MANUAL;
    const linking = await servicesOfManual(call.env.DB, entry.slug);
    return {
      manual: pageOf(shelf, entry, revision.manual, revision.number),
      sourcePath: revision.path,
      languages: wordingsOf(revision.manual).map(([language]) => language),
      services: linking
        .flatMap((slug) => call.catalog.services.get(slug) ?? [])
        .map(({ slug, name }) => ({ slug, name })),
    };
  },

  "GET /api/admin/revisions/:slug": async (call) => {
    const shelf = await shelfFor(call);
    const entry = shelf.inspectable.get(call.params.slug);
    return entry ? { revisions: await readRevisions(call.env.DB, shelf, entry) } : NO_MANUAL;
  },

  "GET /api/admin/revisions/:slug/diff": async (call) => {
    const { env, query } = call;
    const shelf = await shelfFor(call);
    const entry = shelf.inspectable.get(call.params.slug);
    if (!entry) return NO_MANUAL;
    const after = await readRevision(env.DB, shelf, entry, query.to);
    if (!after || (query.to && after.number !== query.to)) return NO_REVISION;
    const before = await readRevision(env.DB, shelf, entry, query.from ?? after.number - 1);
    if (query.from && before?.number !== query.from) return NO_REVISION;
    const changes = changesBetween(shelf, before?.manual ?? null, after.manual);
    return { from: before?.number ?? null, to: after.number, changes };
  },

  "GET /api/admin/flows": async (call) => ({ flows: flowViewsOf(await shelfFor(call)) }),

  "GET /api/admin/access-summary": async ({ env, member }) => {
    const library = await readLibrary(env.DB);
    const shelves = ROLES.filter((role) => hasRole(member.role, role)).map((role) => shelfOf(library, role, "en"));
    return { roles: shelves.map(({ role, manuals, flows }) => ({ role, manuals: manuals.size, flows: flows.length })) };
  },

  "GET /api/admin/update-events": async (call) => ({
    events: await readUpdates(call.env.DB, await shelfFor(call), "inspector"),
  }),

  "GET /api/admin/manual-sources": ({ env, request }) => statusOf(env, readerLocale(request)),

  "PUT /api/admin/manual-sources": async ({ env, request, member }) => {
    const files = await uploadedFiles(request);
    if (isRefusal(files)) return files;
    const upload = uploadOf(files);
    return isBroken(upload) ? refusalFor(upload.problems, readerLocale(request)) : sync(env.DB, member.name, upload);
  },

  "POST /api/admin/sync-content": ({ env, request, member }) => syncFolder(env, member.name, readerLocale(request)),
};
