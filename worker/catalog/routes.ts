import { viewBooking } from "../../domain/booking/views/booking.ts";
import { type Catalog, closesService } from "../../domain/catalog/catalog.ts";
import { NO_SERVICE, priceProblems, unknownBlackoutTargets, unknownResources } from "../../domain/catalog/checks.ts";
import { optionLabelProblems } from "../../domain/catalog/option-labels.ts";
import { resaved } from "../../domain/catalog/resaved.ts";
import type { catalogEndpointsWith } from "../../domain/catalog/routes.ts";
import type { Service, ServiceSettings } from "../../domain/catalog/service.ts";
import { timingProblems } from "../../domain/catalog/timing-checks.ts";
import { viewBlackout, viewSavedService, viewService, withLinkFor } from "../../domain/catalog/views.ts";
import { MAX_SERVICE_ID } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal, refuse, refuseInput } from "../../domain/core/refusal.ts";
import { isSameZone } from "../../domain/core/time/zones.ts";
import { canMail } from "../platform/can-mail.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import { readAllClosures, readClosure } from "../platform/catalog/closures.ts";
import type { Env } from "../platform/env.ts";
import { json } from "../platform/http/answers.ts";
import type { AnswerOf, CallTo, Handlers } from "../platform/http/handler.ts";
import { directory } from "../platform/stubs.ts";
import { addBlackout, removeBlackout } from "./save.ts";
import { saveService } from "./save-service.ts";
import { upkeepHandlers } from "./upkeep-routes.ts";

type PutService = "PUT /api/admin/services/:slug";

async function checkService(
  env: Env,
  catalog: Catalog,
  before: Service | undefined,
  settings: ServiceSettings,
): Promise<Refusal | null> {
  const refusal = refuseInput([
    ...unknownResources(catalog, settings),
    ...priceProblems(settings),
    ...optionLabelProblems(settings.questions),
    ...timingProblems(settings),
  ]);
  if (refusal) return refusal;
  if (settings.verifiesEmail && !before?.verifiesEmail && !canMail(env))
    return refuse("invalid_input", "needs_mail", { field: "verifiesEmail" });
  if (!before) {
    const isFull = catalog.services.size >= MAX_SERVICE_ID;
    return isFull ? refuse("invalid_input", "too_many_services", { values: { limit: MAX_SERVICE_ID } }) : null;
  }
  const mayHaveZone =
    isSameZone(before.timezone, settings.timezone) ||
    (await directory(env).allowZoneChange(before.id, settings.timezone));
  return mayHaveZone ? null : refuse("invalid_input", "zone_fixed", { field: "timezone" });
}

async function putService({
  env,
  params: { slug },
  body: { version, ...sent },
}: CallTo<PutService>): Promise<Response | Refusal> {
  const known = await latestCatalog(env.DB);
  const before = known.services.get(slug);
  const settings = resaved(before, sent);
  const catalog =
    (await checkService(env, known, before, settings)) ?? (await saveService(env.DB, slug, before, settings, version));
  if (isRefusal(catalog)) return catalog;
  const service = catalog.services.get(slug);
  if (!service) return NO_SERVICE;
  const hasResources = before && [before, service].some((each) => each.staff.length + each.resources.length > 0);
  const hasOtherReminders = before && String(before.reminderMinutes) !== String(service.reminderMinutes);
  const hasNewLimit = before && !before.customerLimit && service.customerLimit;
  const review =
    hasResources || hasOtherReminders || hasNewLimit
      ? await directory(env).review(service.id, catalog.version)
      : { conflicts: [], rest: null };
  if (before) await directory(env).wakeWaitlists(catalog.version);
  const answer: AnswerOf<PutService> = {
    service: viewSavedService(service),
    conflicts: review.conflicts.map((booking) => viewBooking(catalog, booking)),
    isReviewComplete: review.rest === null,
  };
  return json(answer, before ? 200 : 201);
}

export const catalogHandlers: Handlers<ReturnType<typeof catalogEndpointsWith>> = {
  "GET /api/admin/availability-summary": async ({ env, query, member }) => {
    const { services, blackouts: recent } = await latestCatalog(env.DB);
    const blackouts = query.oldBlackouts === false ? recent : await readAllClosures(env.DB);
    return {
      services: [...services.values()].map((service) => ({
        ...withLinkFor(member.role, viewSavedService(service)),
        blackouts: blackouts.filter((blackout) => closesService(blackout, service.slug)).map(viewBlackout),
      })),
      blackouts: blackouts.map(viewBlackout),
    };
  },

  "PUT /api/admin/services/:slug": putService,

  ...upkeepHandlers,

  "POST /api/admin/blackouts": async ({ env, body }) => {
    const refusal = refuseInput(unknownBlackoutTargets(await latestCatalog(env.DB), body));
    if (refusal) return refusal;
    const { service = null, resource = null, reason = null, startsAt, endsAt } = body;
    const blackout = await addBlackout(env.DB, { service, resource, reason, fromMs: startsAt, toMs: endsAt });
    return { blackout: viewBlackout(blackout) };
  },

  "DELETE /api/admin/blackouts/:id": async ({ env, params }) => {
    const blackout = await readClosure(env.DB, params.id);
    if (!blackout) return refuse("not_found", "no_blackout");
    await directory(env).wakeWaitlists((await removeBlackout(env.DB, blackout.id)).version);
    return {};
  },

  "GET /api/services": ({ catalog }) => ({
    services: [...catalog.services.values()]
      .filter(({ active }) => active)
      .map((service) => viewService(catalog, service)),
  }),
};
