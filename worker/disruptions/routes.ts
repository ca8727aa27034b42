import { nanoid } from "nanoid";
import { NO_SERVICE, unknownBlackoutTargets } from "../../domain/catalog/checks.ts";
import { LAST_DAY } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal, refuse, refuseInput } from "../../domain/core/refusal.ts";
import { DAY_MS } from "../../domain/core/time/days.ts";
import type { Brief } from "../../domain/disruptions/job.ts";
import type { disruptionEndpoints, JobAnswer } from "../../domain/disruptions/routes.ts";
import { isolate } from "../fair-use/gate.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import { actorOf, idempotencyOf } from "../platform/http/caller.ts";
import type { Call, Handlers } from "../platform/http/handler.ts";
import { directory } from "../platform/stubs.ts";
import { findCover, findStranded } from "./find.ts";
import { viewJob, viewOutcome } from "./outcomes.ts";
import { timeOffHandlers } from "./time-off.ts";

async function startJob(call: Call, brief: Omit<Brief, "actor">): Promise<JobAnswer | Refusal> {
  const idempotency = idempotencyOf(call) ?? { key: nanoid(), fingerprint: "" };
  if (isRefusal(idempotency)) return idempotency;
  const report = await directory(call.env).startJob({ ...brief, actor: actorOf(call) }, idempotency);
  return afterJob(call, report);
}

/** The directory may live in another isolate, and this one must know of the closure and the freed places at once. */
async function afterJob(call: Call, report: Parameters<typeof viewJob>[1]): Promise<JobAnswer | Refusal> {
  isolate.tally.noteFreed();
  return viewJob({ ...call, catalog: await latestCatalog(call.env.DB) }, report);
}

function checkSession({ catalog }: Call, { service, startsAt }: { service: string; startsAt: number }): Refusal | null {
  if (!catalog.services.has(service)) return NO_SERVICE;
  const canBeBooked = startsAt >= DAY_MS && startsAt < LAST_DAY * DAY_MS;
  return canBeBooked ? null : refuse("invalid_input", "invalid", { field: "startsAt" });
}

export const disruptionHandlers: Handlers<typeof disruptionEndpoints> = {
  ...timeOffHandlers,

  "POST /api/admin/sessions/cancel": (call) => {
    const { service, startsAt: startsAtMs, reason = null, ...telling } = call.body;
    const task = { kind: "call_off", service, startsAtMs } as const;
    return checkSession(call, call.body) ?? startJob(call, { task, telling, text: reason });
  },

  "POST /api/admin/sessions/message": (call) => {
    const { service, startsAt: startsAtMs, text, ...telling } = call.body;
    const task = { kind: "message", service, startsAtMs } as const;
    return checkSession(call, call.body) ?? startJob(call, { task, telling, text });
  },

  "POST /api/admin/absences": async (call) => {
    const { resource, startsAt: fromMs, endsAt: toMs, reason = null, dryRun, choices, ...telling } = call.body;
    const catalog = await latestCatalog(call.env.DB);
    const refusal = refuseInput(unknownBlackoutTargets(catalog, { resource }));
    if (refusal) return refusal;
    const task = { kind: "absence", resource, fromMs, toMs, choices } as const;
    if (!dryRun) return startJob(call, { task, telling, text: reason });

    const bookings = await findStranded(call.env, task);
    const covers = await findCover(call.env, { catalog, absent: resource, bookings, choices });
    const outcomes = covers.map(({ booking, ...cover }) =>
      viewOutcome(call, task, booking, { ...cover, action: cover.staff === null ? "unresolved" : "reassigned" }),
    );
    return { job: null, outcomes };
  },

  "GET /api/admin/jobs/:id": async (call) => viewJob(call, await directory(call.env).job(call.params.id)),

  "POST /api/admin/jobs/:id/undo": async (call) => afterJob(call, await directory(call.env).undoJob(call.params.id)),
};
