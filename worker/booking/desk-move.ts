import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { AnswerOf, CallTo } from "../platform/http/handler.ts";
import { changeBooking } from "./commands.ts";
import { coversService } from "./subscription-access.ts";
import { readTrail } from "./target.ts";

type Route = "POST /api/admin/bookings/:reference/reschedule";

async function isOnPlanFor(call: CallTo<Route>, service: string): Promise<boolean | Refusal> {
  const trail = await readTrail(call);
  return isRefusal(trail) ? trail : coversService(call, trail.booking, service);
}

export async function moveAtDesk(call: CallTo<Route>): Promise<AnswerOf<Route> | Refusal> {
  const { startsAt: startsAtMs, durationMinutes, staff, service, offGrid: isOffGrid } = call.body;
  const isOnPlan = service !== undefined && (await isOnPlanFor(call, service));
  if (isRefusal(isOnPlan)) return isOnPlan;
  const wanted = { startsAtMs, durationMinutes, staff, service, isOffGrid, isOnPlan };
  return changeBooking(call, { type: "move", actor: actorOf(call), ...wanted });
}
