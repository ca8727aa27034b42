import { unknownBlackoutTargets } from "../../domain/catalog/checks.ts";
import { resourceName, viewBlackout } from "../../domain/catalog/views.ts";
import { type Refusal, refuse, refuseInput } from "../../domain/core/refusal.ts";
import { isForStaff } from "../../domain/disruptions/job.ts";
import type { disruptionEndpoints } from "../../domain/disruptions/routes.ts";
import { addBlackout, removeBlackout } from "../catalog/save.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import { catalogDuring, readClosure } from "../platform/catalog/closures.ts";
import type { Env } from "../platform/env.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { directory } from "../platform/stubs.ts";

type TimeOffRoute = Extract<keyof typeof disruptionEndpoints, `${string}/time-off${string}`>;

const NO_CLOSURE: Refusal = refuse("not_found", "no_blackout");

/** Answers with the version of the catalog that lacks it. */
export async function liftClosure(env: Env, id: number): Promise<number> {
  const { version } = await removeBlackout(env.DB, id);
  await directory(env).wakeWaitlists(version);
  return version;
}

export const timeOffHandlers: Handlers<Record<TimeOffRoute, unknown>> = {
  "POST /api/admin/time-off": async ({ env, body }) => {
    const catalog = await latestCatalog(env.DB);
    const refusal = refuseInput(unknownBlackoutTargets(catalog, body));
    if (refusal) return refusal;
    const { resource, startsAt: fromMs, endsAt: toMs, reason = null } = body;
    const wanted = { service: null, resource, fromMs, toMs, reason };
    // A retry must not leave a twin, which would keep the time closed after the first is lifted.
    const same = (await catalogDuring(env.DB, catalog, wanted)).blackouts.find((each) =>
      Object.entries(wanted).every(([key, value]) => each[key as keyof typeof wanted] === value),
    );
    return { blackout: viewBlackout(same ?? (await addBlackout(env.DB, wanted))) };
  },

  "GET /api/admin/time-off/:id": async ({ env, params }) => {
    const [catalog, closure] = await Promise.all([latestCatalog(env.DB), readClosure(env.DB, params.id)]);
    if (!closure) return NO_CLOSURE;
    const { resource, service } = closure;
    const name = resource ? resourceName(catalog, resource) : (catalog.services.get(service ?? "")?.name ?? null);
    return { blackout: viewBlackout(closure), name, isForStaff: isForStaff(closure) };
  },

  "DELETE /api/admin/time-off/:id": async ({ env, params }) => {
    const closure = await readClosure(env.DB, params.id);
    if (!closure) return NO_CLOSURE;
    if (!isForStaff(closure)) return refuse("forbidden", "managers_closure");
    await liftClosure(env, closure.id);
    return {};
  },
};
