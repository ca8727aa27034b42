// What must hold of a visit as a whole, once each part that a command reached has been decided.

import { type Refusal, refuse } from "../../core/refusal.ts";
import { sumOf } from "../../core/sum.ts";
import type { Command } from "../decide.ts";
import type { Booking } from "../state/booking.ts";
import { isPlacing } from "./seats.ts";

export function checkOutcome(
  command: Command,
  before: readonly Booking[],
  changed: readonly Booking[],
): Refusal | null {
  const kept = before.filter((part) => !changed.some(({ reference }) => reference === part.reference));
  if (new Set([...kept, ...changed].flatMap(({ price }) => price?.currency ?? [])).size > 1)
    return refuse("invalid_input", "visit_currencies", { field: before.length > 0 ? "service" : "items" });
  if (!isPlacing(command)) return null;
  const expectedMinor = "expectedTotalMinor" in command ? command.expectedTotalMinor : undefined;
  return expectedMinor === undefined || expectedMinor === sumOf(changed.map(({ price }) => price?.totalMinor ?? 0))
    ? null
    : refuse("price_changed", "price_changed", { field: "expectedTotalMinor" });
}
