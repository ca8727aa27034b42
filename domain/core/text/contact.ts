// Free of libraries, so that the guest's form checks exactly what the server will.

/** Full-width letters and digits as their plain forms, without the direction marks that contact apps paste along. */
export const plain = (typed: string): string =>
  typed
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .trim();

/** Local parts keep their case. */
export const readEmail = (typed: string): string => plain(typed).replaceAll("。", ".");

const LOCAL_PART = /^(?!\.)[^\s\p{C}@<>()[\]\\,;:"]+$/u;
const DOMAIN_LABEL = /^[\p{L}\p{N}]([\p{L}\p{M}\p{N}-]*[\p{L}\p{M}\p{N}])?$/u;

/** Wider than most checks: `r&d@`, international domains and the doubled dots of old mobile addresses pass. */
export function isEmail(email: string): boolean {
  const [local = "", domain = "", ...rest] = email.split("@");
  const labels = domain.split(".");
  return rest.length === 0 && LOCAL_PART.test(local) && labels.length > 1 && labels.every((l) => DOMAIN_LABEL.test(l));
}

/** Every dash as a hyphen. Japanese keyboards type ー for one, but after a letter it is part of a word. */
export const readPhone = (typed: string): string => plain(typed).replace(/[\p{Pd}−]|(?<!\p{L})ー/gu, "-");

/** Any layout passes, extensions too; a number needs only some digits. */
export const isPhone = (phone: string): boolean =>
  /^\P{C}*$/u.test(phone) && (phone.match(/\p{Nd}/gu)?.length ?? 0) >= 3;

export const caselessEmail = (email: string): string => readEmail(email).toUpperCase().toLowerCase();

export const isSameEmail = (a: string, b: string): boolean => caselessEmail(a) === caselessEmail(b);
