// What must hold of a visit as a whole, once each part that a command reached has been decided.

import { type Refusal, refuse } from "../../core/refusal.ts";
import { sumOf } from "../../core/sum.ts";
import { overlaps } from "../../core/time/days.ts";
import { appointmentOf } from "../../schedule/placement.ts";
import type { Command } from "../decide.ts";
import type { Booking } from "../state/booking.ts";
import { isOccupying } from "../state/vocabulary.ts";
import { isPlacing } from "./seats.ts";

/** Whether a part has grown into another. */
function runsOver({ reference, place }: Booking, before: readonly Booking[]): boolean {
  const fromMs = before.find((part) => part.reference === reference)?.place.endsAtMs ?? place.endsAtMs;
  const added = { fromMs, toMs: place.endsAtMs };
  return (
    fromMs < added.toMs && before.some((part) => isOccupying(part.status) && overlaps(appointmentOf(part.place), added))
  );
}

export function checkOutcome(
  command: Command,
  before: readonly Booking[],
  changed: readonly Booking[],
): Refusal | null {
  const kept = before.filter((part) => !changed.some(({ reference }) => reference === part.reference));
  if (new Set([...kept, ...changed].flatMap(({ price }) => price?.currency ?? [])).size > 1)
    return refuse("invalid_input", "visit_currencies", { field: before.length > 0 ? "service" : "items" });
  // The guest would be in two places at once. Staff can move what follows.
  if (command.type === "amend" && command.actor.type === "guest" && changed.some((part) => runsOver(part, before)))
    return refuse("slot_unavailable", "add_ons_in_mid_visit", { field: "addOns" });
  if (!isPlacing(command)) return null;
  const expectedMinor = "expectedTotalMinor" in command ? command.expectedTotalMinor : undefined;
  return expectedMinor === undefined || expectedMinor === sumOf(changed.map(({ price }) => price?.totalMinor ?? 0))
    ? null
    : refuse("price_changed", "price_changed", { field: "expectedTotalMinor" });
}
