import { minorDigits } from "../core/minor-units.ts";

/** Roughly what is charged where a dollar would be. It is no exchange rate: it only makes a suggestion believable. */
export const PER_DOLLAR: Record<string, number> = {
  ...{ JPY: 100, KRW: 800, CNY: 4, TWD: 20, HKD: 7, THB: 15, INR: 20, AED: 4, SAR: 3, QAR: 4, ILS: 4, EGP: 10 },
  ...{ IDR: 4000, VND: 7000, PHP: 18, MYR: 2, PKR: 60, BDT: 30, LKR: 90, NPR: 30, ZAR: 8, NGN: 300, KES: 45, MAD: 4 },
  ...{ MXN: 10, BRL: 2.5, ARS: 600, CLP: 450, COP: 1300, PEN: 2, UYU: 25, AUD: 1.5, NZD: 1.5, CAD: 1.25, SGD: 1.25 },
  ...{ SEK: 10, NOK: 12, DKK: 8, ISK: 200, PLN: 2.5, CZK: 15, HUF: 200, RON: 2.5, RSD: 45, TRY: 20, UAH: 14 },
  ...{ KWD: 0.25, BHD: 0.25, OMR: 0.25, JOD: 0.4, IQD: 500 },
};

/** A round price in this currency's minor units, for what would cost so many dollars. */
export function typicalAmount(dollars: number, currency: string): number {
  const units = dollars * (PER_DOLLAR[currency] ?? 1);
  const step = units < 20 ? 1 : 5 * 10 ** Math.floor(Math.log10(units / 20) + 0.25);
  return Math.round(units / step) * step * 10 ** minorDigits(currency);
}
