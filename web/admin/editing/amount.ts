import { decimalOf, minorDigits, readAmount } from "../../../domain/core/money.ts";

export const exampleAmount = (currency: string): string => decimalOf(1200 * 10 ** minorDigits(currency), currency);

/** The same figure in another currency, so that 40 stays 40. NaN where that currency has too few decimals for it. */
export function sameFigure(amountMinor: number, from: string, to: string): number {
  const figure = decimalOf(amountMinor, from).replace(/\.0+$|(\.\d*[1-9])0+$/, "$1");
  return readAmount(figure, to) ?? Number.NaN;
}
