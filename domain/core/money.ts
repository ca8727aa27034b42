// Amounts as text and back. Free of libraries, for pages and mail alike.
import { LIMITS } from "./limits.ts";
import { formatAmount, minorDigits } from "./minor-units.ts";

export { formatAmount, minorDigits };

/** As a plain decimal, for a form field or a spreadsheet. */
export const decimalOf = (amountMinor: number, currency: string): string =>
  (amountMinor / 10 ** minorDigits(currency)).toFixed(minorDigits(currency));

/** One spelling for each character. Not all of NFKC, which would make 122 of `12²`. */
const plain = (typed: string): string =>
  typed
    .replace(/[\uff01-\uffe6]/g, (wide) => wide.normalize("NFKC"))
    .replaceAll("。", ".")
    .replaceAll("、", ",")
    .replaceAll("’", "'")
    .replace(/[\u200e\u200f]/g, "")
    .replace(/\s/g, " ")
    .trim()
    .toUpperCase();

/** Between them they write a currency in each usual way: `$`, `US$`, `元`. */
const SYMBOL_LOCALES = ["en", "en-CA", "ja"];

function isMarkOf(currency: string, mark: string): boolean {
  if (mark === "" || mark === currency || (mark === "円" && currency === "JPY")) return true;
  return SYMBOL_LOCALES.some((locale) =>
    (["symbol", "narrowSymbol"] as const).some((currencyDisplay) =>
      new Intl.NumberFormat(locale, { style: "currency", currency, currencyDisplay })
        .formatToParts(0)
        .some(({ type, value }) => type === "currency" && plain(value) === mark),
    ),
  );
}

/** Ungrouped, in threes, or in the Indian way. A leading zero may be a slip for a decimal point. */
const WHOLE = /^(?:0|[1-9]\d*|[1-9]\d{0,2}([,.' ])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})$/;

/** The digits before and after the decimal mark. */
function partsOf(figure: string, digits: number): [whole: string, fraction: string] | null {
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(figure)) {
    // Thousands in some countries, and decimals in others. Only the reading that `formatAmount` writes is taken.
    const isEnglish = figure.includes(digits < 3 ? "," : ".");
    if (!isEnglish) return null;
    if (digits >= 3) return [figure.slice(0, -4), figure.slice(-3)];
  }
  if (WHOLE.test(figure)) return [figure, ""];
  const [, whole = "", mark, fraction = ""] = /^(.*)([.,])(\d+)$/.exec(figure) ?? [];
  if (!mark || whole.includes(mark) || fraction.length > digits) return null;
  return whole === "" || WHOLE.test(whole) ? [whole, fraction] : null;
}

/** An amount as people type it: `49.90`, `49,9 €`, `1,200`, `３３００円`. Null where it is none, or could be read two ways. */
export function readAmount(typed: string, currency: string): number | null {
  const [, before = "", figure, after = ""] = /^([^\d.,]*)([\d.,' ]*\d)(\D*)$/.exec(plain(typed)) ?? [];
  if (!figure || ![before, after].every((mark) => isMarkOf(currency, mark.trim()))) return null;
  // The dot of `Rs.50` ends an abbreviation.
  if (/\p{L}/u.test(before) && /^\D/.test(figure)) return null;
  const digits = minorDigits(currency);
  const parts = partsOf(figure, digits);
  if (!parts) return null;
  const amountMinor = Number(parts[0].replace(/\D/g, "") + parts[1].padEnd(digits, "0"));
  return amountMinor <= LIMITS.totalMinor ? amountMinor : null;
}
