// The details that a customer borrows from those who are merged into them.
import { type Refusal, refuse } from "../core/refusal.ts";
import type { Details } from "./events.ts";
import type { CustomerRecord } from "./evolve.ts";

type Giver = Pick<CustomerRecord, "reference" | "details" | "hasNoPhone" | "createdAtMs">;

/** Those who were merged into `id` fill its gaps for as long as they are, the oldest record first. */
export function withGapsFilled(id: string, details: Details, records: readonly Giver[]): Details {
  const merged = records
    .filter(({ reference }) => reference !== id)
    .sort((a, b) => a.createdAtMs - b.createdAtMs || (a.reference < b.reference ? -1 : 1));
  const given = (field: "reading" | "email" | "phone"): string | null =>
    details[field] ?? merged.find((each) => each.details?.[field])?.details?.[field] ?? null;
  const hasNoPhone = records.some((each) => each.reference === id && each.hasNoPhone);
  return { ...details, reading: given("reading"), email: given("email"), phone: hasNoPhone ? null : given("phone") };
}

/** An edit stores nothing that is only borrowed, or it would outlive an unmerge and the other's erasure. */
export function ownDetailsIn(wanted: Details, own: Details, shown: Details): Details | Refusal {
  const details = { ...wanted };
  for (const field of ["reading", "email", "phone"] as const) {
    if (own[field] === shown[field]) continue;
    if (wanted[field] === null && field !== "phone") return refuse("invalid_input", "from_merged", { field });
    if (wanted[field] === shown[field]) details[field] = null;
  }
  return details;
}
