// Amounts are whole minor units: cents for euros, yen for yen. Free of libraries, for pages and mail alike.

const formatOf = (locale: string, currency: string): Intl.NumberFormat =>
  new Intl.NumberFormat(locale, { style: "currency", currency });

/** How many decimals the currency has. */
export const minorDigits = (currency: string): number =>
  formatOf("en", currency).resolvedOptions().maximumFractionDigits ?? 2;

export const formatAmount = (locale: string, amountMinor: number, currency: string): string =>
  formatOf(locale, currency).format(amountMinor / 10 ** minorDigits(currency));

/** As a plain decimal, for a form field or a spreadsheet. */
export const decimalOf = (amountMinor: number, currency: string): string =>
  (amountMinor / 10 ** minorDigits(currency)).toFixed(minorDigits(currency));

/** An amount as people type it: `49.90`, `49,9`, `1,200`, `３３００`. Null where it is none, or could be read two ways. */
export function readAmount(typed: string, currency: string): number | null {
  const digits = minorDigits(currency);
  const text = typed.normalize("NFKC").replace(/[\s\p{Sc}円]/gu, "");
  const [, whole, fraction = ""] =
    /^(\d+|\d{1,3}(?:,\d{3})+(?=\.|$)|\d{1,3}(?:\.\d{3})+(?=,))(?:[.,](\d+))?$/.exec(text) ?? [];
  const isGrouped = /^\d{1,3}(,\d{3})+$/.test(text);
  if (isGrouped) return digits === 3 ? null : Number(text.replaceAll(",", "")) * 10 ** digits;
  if (whole === undefined || fraction.length > digits) return null;
  return Number(whole.replace(/\D/g, "") + fraction.padEnd(digits, "0"));
}
