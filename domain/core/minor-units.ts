// Amounts are whole minor units: cents for euros, yen for yen. A guest's first screen loads this file whole.

// These give stored amounts their meaning, so none may change. They are those of workerd 1.20260815, on which format
// version 1 ran. Intl's own differ between engines, and between versions of workerd too.
const NO_DECIMALS =
  "ADP AFN ALL BIF BYR CLP COP DJF ESP GNF HUF IDR IQD IRR ISK ITL JPY KMF KPW KRW LAK LBP LUF MGA MGF MMK MRO PKR PYG RSD RWF SLL SOS STD SYP TMM TRL UGX UYI VND VUV XAF XOF XPF YER ZMK ZWD";
const THREE_DECIMALS = "BHD JOD KWD LYD OMR TND";
const FOUR_DECIMALS = "CLF UYW";

/** How many decimals the currency has. */
export function minorDigits(currency: string): number {
  if (NO_DECIMALS.includes(currency)) return 0;
  if (THREE_DECIMALS.includes(currency)) return 3;
  return FOUR_DECIMALS.includes(currency) ? 4 : 2;
}

/** Exact up to `LIMITS.totalMinor`, since a double keeps any 15 digits. */
export function formatAmount(locale: string, amountMinor: number, currency: string): string {
  const digits = minorDigits(currency);
  return new Intl.NumberFormat(locale, {
    style: "currency",
    currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  }).format(amountMinor / 10 ** digits);
}
