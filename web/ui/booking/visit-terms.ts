// A visit is cancelled as one, so its parts' terms are told as one.
import type { CancellationTerms } from "../../../domain/booking/pricing/fees.ts";
import type { Price } from "../../../domain/booking/state/agreed.ts";
import { sumOf } from "../../../domain/core/sum.ts";

const feeAt = ({ steps, confirmedFeeMinor }: CancellationTerms, atMs: number): number =>
  steps.findLast(({ fromMs }) => fromMs <= atMs)?.feeMinor ?? confirmedFeeMinor;

/** Fees add up, and the earliest deadline binds. Of one part, these are its own. */
export function termsOfAll(parts: readonly CancellationTerms[], startsAt: string): CancellationTerms {
  const [cutoff = null] = parts.flatMap((part) => part.cutoff ?? []).sort((a, b) => a.fromMs - b.fromMs);
  const [creditUntilMs = null] = parts.flatMap((part) => part.creditUntilMs ?? []).sort((a, b) => a - b);
  const steps = [...new Map(parts.flatMap((part) => part.steps).map((step) => [step.fromMs, step])).values()]
    .filter(({ fromMs }) => fromMs < (cutoff?.fromMs ?? Date.parse(startsAt)))
    .sort((a, b) => a.fromMs - b.fromMs)
    .map((step) => ({ ...step, feeMinor: sumOf(parts.map((part) => feeAt(part, step.fromMs))) }));
  return {
    feeMinor: sumOf(parts.map(({ feeMinor }) => feeMinor)),
    confirmedFeeMinor: sumOf(parts.map(({ confirmedFeeMinor }) => confirmedFeeMinor)),
    losesCredit: parts.some(({ losesCredit }) => losesCredit),
    steps,
    creditUntilMs,
    cutoff,
  };
}

/** As much of a price as `Terms` reads: the total, and the tiers. Null where no part has one. */
export function priceOfAll(prices: readonly (Price | null)[]): Price | null {
  const priced = prices.filter((price) => price !== null);
  const [first] = priced;
  if (!first) return null;
  const totalMinor = sumOf(priced.map((price) => price.totalMinor));
  return { ...first, totalMinor, cancellationFees: priced.flatMap((price) => price.cancellationFees) };
}
