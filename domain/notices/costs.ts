// The rows of a message that are about money.
import type { Price } from "../booking/price.ts";
import type { Locale } from "../locale.ts";
import { formatAmount } from "../money.ts";
import { fill } from "../strings/fill.ts";
import type { mail } from "../strings/mail.en.ts";
import type { Letter } from "./layout.ts";

export interface Costs {
  price: Price;
  /** Once it has ended, only its fee is told. */
  isOver: boolean;
  /** What cancelling cost; while it lives, the least that cancelling will cost. */
  feeMinor: number;
  /** Set where other dates were cancelled with it, each at a fee of its own. */
  mayOweForOthers: boolean;
}

/** `ownDate` is the booking's own date, given where the message is about several. */
export function costRowsOf(
  { price, isOver, feeMinor, mayOweForOthers }: Costs,
  words: typeof mail.costs,
  locale: Locale,
  ownDate: string | undefined,
): NonNullable<Letter["details"]> {
  const money = (amountMinor: number): string => formatAmount(locale, amountMinor, price.currency);
  if (isOver) {
    const fee = ownDate ? fill(words.feeForDate, { amount: money(feeMinor), date: ownDate }) : money(feeMinor);
    return [[words.fee, [feeMinor > 0 && fee, mayOweForOthers && words.otherFees].filter(Boolean).join("\n")]];
  }
  const addOns = price.addOns.map(({ name, quantity, amountMinor }) =>
    fill(words.addOn, { name, quantity, amount: money(amountMinor * quantity) }),
  );
  const tiers = price.cancellationFees
    .toSorted((a, b) => b.withinHours - a.withinHours)
    .map(({ withinHours, percent }) => fill(words.tier, { hours: withinHours, percent }));
  if (feeMinor > 0) tiers.push(fill(words.atLeast, { amount: money(feeMinor) }));
  return [
    [ownDate ? words.totalPerDate : words.total, money(price.totalMinor)],
    [words.addOns, addOns.join("\n")],
    [words.tiers, tiers.join("\n")],
  ];
}
