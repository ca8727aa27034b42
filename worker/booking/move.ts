import type { Move } from "../../domain/booking/lifecycle/move.ts";
import type { Scope } from "../../domain/booking/state/vocabulary.ts";
import { viewBooking } from "../../domain/booking/views/booking.ts";
import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { Call, CallTo } from "../platform/http/handler.ts";
import { moveVisitWithinCaps } from "./caps.ts";
import { busyByServiceOf, changeBooking, sendChange, servicesNamed } from "./commands.ts";
import { coversService } from "./subscription-access.ts";
import { readTrail, readVisit, targetOf } from "./target.ts";

type Moved = ReturnType<typeof changeBooking>;

async function sendMove(call: Call, command: Move, scope: Scope = "one"): Moved {
  const parts = scope === "one" ? [] : await readVisit(call);
  if (isRefusal(parts)) return parts;
  const target = targetOf(call);
  if (isRefusal(target) || !parts[0]?.visit) return changeBooking(call, command);
  const { service, startsAtMs } = command;
  const services = servicesNamed(call, [service, ...parts.map((part) => part.service)]);
  const busyByService = await busyByServiceOf(call, services, startsAtMs);
  const booking = await moveVisitWithinCaps(call, parts, startsAtMs, () =>
    sendChange(call, target, command, scope, { busyByService }),
  );
  return isRefusal(booking) ? booking : { booking: viewBooking(call.catalog, booking) };
}

export function moveAsGuest(call: CallTo<"POST /api/bookings/manage/:reference/reschedule">): Moved {
  const { startsAt: startsAtMs, durationMinutes, staff, expectedTotalMinor, scope } = call.body;
  const wanted = { startsAtMs, durationMinutes, staff, expectedTotalMinor };
  return sendMove(call, { type: "move", actor: actorOf(call), ...wanted }, scope);
}

async function isOnPlanFor(call: Call, service: string): Promise<boolean | Refusal> {
  const trail = await readTrail(call);
  return isRefusal(trail) ? trail : coversService(call, trail.booking, service);
}

export async function moveAtDesk(call: CallTo<"POST /api/admin/bookings/:reference/reschedule">): Moved {
  const { startsAt: startsAtMs, durationMinutes, staff, service, offGrid: isOffGrid, parts, scope } = call.body;
  const isOnPlan = service !== undefined && (await isOnPlanFor(call, service));
  if (isRefusal(isOnPlan)) return isOnPlan;
  const wanted = { startsAtMs, durationMinutes, staff, service, isOffGrid, isOnPlan, parts };
  return sendMove(call, { type: "move", actor: actorOf(call), ...wanted }, scope);
}
