// What a payment at the desk comes to. What is owed is the statement's; this only reads what staff type beside it.
import { percentOf } from "../../../../domain/booking/pricing/price.ts";
import type { AccountView } from "../../../../domain/booking/schemas/extras.ts";
import { readAmount } from "../../../../domain/core/money.ts";

export interface TypedBill {
  discount: string;
  /** A discount that ends in % is a percentage whatever this says. */
  isPercent: boolean;
  tip: string;
  /** Only where a part is paid. */
  amount?: string | undefined;
}

/** An amount that could not be read is NaN. */
export interface Bill {
  percent: number | null;
  discountMinor: number;
  /** The balance after the discount. */
  dueMinor: number;
  amountMinor: number;
  tipMinor: number;
}

export function billOf(
  { owedMinor, balanceMinor }: Pick<AccountView, "owedMinor" | "balanceMinor">,
  currency: string,
  typed: TypedBill,
): Bill {
  const read = (text: string): number => (text.trim() ? (readAmount(text, currency) ?? Number.NaN) : 0);
  const discount = typed.discount.normalize("NFKC").trim();
  const isPercent = discount !== "" && (typed.isPercent || discount.endsWith("%"));
  const percent = isPercent ? Number(/^(100|\d\d?) ?%?$/.exec(discount)?.[1]) : null;
  const discountMinor =
    percent === null ? read(discount) : Number.isNaN(percent) ? percent : percentOf(owedMinor, percent);
  const dueMinor = Math.max(0, balanceMinor - (discountMinor || 0));
  const amountMinor = typed.amount === undefined ? dueMinor : read(typed.amount);
  return { percent, discountMinor, dueMinor, amountMinor, tipMinor: read(typed.tip) };
}
