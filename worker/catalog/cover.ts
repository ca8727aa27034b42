import { isUncovered } from "../../domain/booking/lifecycle/assign.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { isOccupying } from "../../domain/booking/state/vocabulary.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { SYSTEM } from "../../domain/core/events.ts";
import { isRefusal } from "../../domain/core/refusal.ts";
import type { FollowedHome } from "../followers/log-followers.ts";

/** Has these bookings claim what their service newly needs, the oldest first, and plan its reminders. Returns those that lack something. */
export async function cover(home: FollowedHome, references: readonly string[], catalog: Catalog): Promise<Booking[]> {
  const bookings = references.flatMap((reference) => home.log.load(reference) ?? []);
  home.followers.replan(bookings, catalog);
  const order = { command: { type: "cover", actor: SYSTEM }, catalogVersion: catalog.version } as const;
  const conflicts: Booking[] = [];
  for (const { reference } of bookings.sort((a, b) => a.createdAtMs - b.createdAtMs)) {
    const booking = await home.execute({ ...order, access: { reference, token: null } });
    if (isRefusal(booking)) throw new Error(`could not review ${reference}: ${booking.refused}`);
    const service = catalog.services.get(booking.service);
    const isAhead = isOccupying(booking.status) && booking.place.endsAtMs > Date.now();
    if (service && isAhead && isUncovered(service, booking.place)) conflicts.push(booking);
  }
  return conflicts;
}
