/** A page's address with a query of the values that are given. */
export function addressOf(path: string, values: object): string {
  const given = Object.entries(values).flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : []));
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

export const BOOKINGS_PATH = "/admin/bookings";

export const bookingAddress = (reference: string): string => `${BOOKINGS_PATH}/${encodeURIComponent(reference)}`;

/** A date field reports the years 0002, 0020 and 0203 on the way to 2038, and none of them belongs in an address. */
export const isHalfTyped = (date: string | undefined): boolean => date?.startsWith("0") ?? false;

/** Stricter, for a field that acts at once: the year is from 1980 to 2299. */
export const hasLikelyYear = (date: string): boolean => /^(?:19[89]|2[0-2]\d)\d-/.test(date);
