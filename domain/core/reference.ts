/**
 * A reference is 12 Crockford base-32 characters: six for the home (service number and day), six random.
 * So a manage link finds its object without a lookup.
 */
export const REFERENCE_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
export const RANDOM_LENGTH = 6;

const HOME_LENGTH = 6;
const DAY_COUNT = 2 ** 17;

export const MAX_SERVICE_ID = 2 ** 13 - 1;
/** The last day that a reference can name, late in the year 2328. */
export const LAST_DAY = DAY_COUNT - 1;

/** One service on one calendar day of its own zone, counted from 1970-01-01. */
export interface HomeId {
  serviceId: number;
  day: number;
}

/** The characters that every reference of this home starts with. */
export function homePrefix({ serviceId, day }: HomeId): string {
  const digits = (serviceId * DAY_COUNT + day).toString(32).padStart(HOME_LENGTH, "0");
  return [...digits].map((digit) => REFERENCE_ALPHABET[Number.parseInt(digit, 32)]).join("");
}

export function homeOf(reference: string): HomeId {
  const prefix = [...reference.slice(0, HOME_LENGTH)];
  const value = prefix.reduce((sum, character) => sum * 32 + REFERENCE_ALPHABET.indexOf(character), 0);
  return { serviceId: Math.floor(value / DAY_COUNT), day: value % DAY_COUNT };
}

/** A reference as people type it: any case or width, with hyphens or spaces, O for 0, I or L for 1. */
export function readReference(typed: string): string | null {
  const reference = typed
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[\s\p{Pd}−ー]/gu, "")
    .replaceAll("O", "0")
    .replace(/[IL]/g, "1");
  return /^[0-9A-HJKMNP-TV-Z]{12}$/.test(reference) ? reference : null;
}

/** In groups of four, for reading aloud. */
export const formatReference = (reference: string): string => reference.replace(/(.{4})(?=.)/g, "$1-");
