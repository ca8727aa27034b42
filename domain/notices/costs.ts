// The rows of a message that are about money.
import type { Price } from "../booking/state/agreed.ts";
import type { Locale } from "../core/locale.ts";
import { formatAmount } from "../core/money.ts";
import { fill } from "../core/text/fill.ts";
import type { Letter } from "./layout.ts";
import type { en } from "./strings/en.ts";

export interface Costs {
  price: Price;
  /** Once it has ended, only its fee is told. */
  isOver: boolean;
  /** The least that cancelling will cost. */
  feeFloorMinor: number;
  /** What cancelling did cost, for each date that cost something. */
  fees: { startsAtMs: number; feeMinor: number }[];
}

/** `dateFormat` is given where the message is about several dates. */
export function costRowsOf(
  { price, isOver, feeFloorMinor, fees }: Costs,
  words: typeof en.mail.costs,
  locale: Locale,
  dateFormat: Intl.DateTimeFormat | undefined,
): NonNullable<Letter["details"]> {
  const money = (amountMinor: number): string => formatAmount(locale, amountMinor, price.currency);
  if (isOver) {
    const lines = fees.map(({ startsAtMs, feeMinor }) =>
      dateFormat
        ? fill(words.feeForDate, { amount: money(feeMinor), date: dateFormat.format(startsAtMs) })
        : money(feeMinor),
    );
    const totalMinor = fees.reduce((sum, { feeMinor }) => sum + feeMinor, 0);
    if (fees.length > 1) lines.unshift(fill(words.feeInAll, { amount: money(totalMinor) }));
    return [[words.fee, lines.join("\n")]];
  }
  const addOns = price.addOns.map(({ name, quantity, amountMinor }) =>
    fill(words.addOn, { name, quantity, amount: money(amountMinor * quantity) }),
  );
  // A share of nothing is no fee, as where a plan pays it all.
  const tiers = (price.totalMinor > 0 ? price.cancellationFees : [])
    .toSorted((a, b) => b.withinHours - a.withinHours)
    .map(({ withinHours, percent }) => fill(words.tier, { hours: withinHours, percent }));
  if (feeFloorMinor > 0) tiers.push(fill(words.atLeast, { amount: money(feeFloorMinor) }));
  return [
    [dateFormat ? words.totalPerDate : words.total, money(price.totalMinor)],
    [words.addOns, addOns.join("\n")],
    [words.tiers, tiers.join("\n")],
  ];
}
