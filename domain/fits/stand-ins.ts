import { reassign } from "../booking/lifecycle/assign.ts";
import type { Booking } from "../booking/state/booking.ts";
import type { Facts } from "../booking/state/decision.ts";
import { isRefusal } from "../core/refusal.ts";

/** The people to whom a reassignment would succeed, found by asking its rule. */
export function standInsFor(booking: Booking, world: Omit<Facts, "claimId" | "tokenHash">): string[] {
  const facts = { ...world, claimId: "", tokenHash: () => "" };
  return world.service.staff.filter((staff) => {
    const decision = reassign(booking, { type: "reassign", actor: { type: "staff" }, staff }, facts);
    return !isRefusal(decision) && decision.events.length > 0;
  });
}
