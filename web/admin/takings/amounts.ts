import { formatMoney } from "../../language/money.ts";

/** In a column of amounts, a dash reads faster than a zero. */
export const formatUnlessZero = (amountMinor: number, currency: string): string =>
  amountMinor === 0 ? "–" : formatMoney(amountMinor, currency);
