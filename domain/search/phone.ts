// A number with and without its country code. Only the code's length matters, so part of a number will do.

/** No calling code starts another, and all but these have three digits. */
const COUNTRY_CODE = /^(?:[17]|2[07]|3[0-469]|4[013-9]|5[1-8]|6[0-6]|8[1246]|9[0-58]|[2-9]\d\d)/;

export const digitsOf = (text: string): string => text.replace(/\D/g, "");

export interface International {
  country: string;
  /** Without the 0 that is dialled before it at home. */
  national: string;
}

/** Digits that start with a country code. */
export function splitCountry(digits: string): International | null {
  const [country] = COUNTRY_CODE.exec(digits) ?? [];
  return country ? { country, national: digits.slice(country.length).replace(/^0/, "") } : null;
}

/** A folded number, if a plus sign or 00 says that it starts with a country code. */
export function readInternational(phone: string): International | null {
  const digits = digitsOf(phone);
  return /^\D*\+/.test(phone) || digits.startsWith("00") ? splitCountry(digits.replace(/^00/, "")) : null;
}
