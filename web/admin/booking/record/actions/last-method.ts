import type { EventView } from "../../../../../domain/booking/schemas/answers.ts";
import type { PaymentMethod } from "../../../../../domain/booking/state/vocabulary.ts";

/** That of the last payment which was not undone. A tip alone counts only where nothing else was paid. */
export function lastMethodIn(events: readonly EventView[]): PaymentMethod | undefined {
  const undone = new Set(events.map(({ data }) => data.undoes));
  const payments = events.filter(({ type, sequence }) => type === "paid" && !undone.has(sequence));
  return (payments.findLast(({ data }) => data.amountMinor) ?? payments.at(-1))?.data.method;
}
