// Free of libraries, so that the guest's form checks exactly what the server will.

/** Full-width letters and digits as their plain forms, without the direction marks that contact apps paste along. */
const plain = (typed: string): string =>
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

const caseless = (email: string): string => readEmail(email).toUpperCase().toLowerCase();

export const isSameEmail = (a: string, b: string): boolean => caseless(a) === caseless(b);

const wordsOf = (name: string): string[] =>
  plain(name)
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .split(/[\s,.]+/)
    .filter(Boolean);

/**
 * Two letters swapped, or one added or, in a long word, changed. Never its first or last, which tells Mark from Mary,
 * and never a character that is a word or a syllable in itself.
 */
function isTypo(a: string, b: string): boolean {
  if (a.length > b.length) return isTypo(b, a);
  if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(a + b)) return a === b;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  if (at === b.length) return true;
  if (at === 0 || at === b.length - 1) return false;
  if (a.length < b.length) return a.slice(at) === b.slice(at + 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  return isSwap || (a.length >= 6 && a.slice(at + 1) === b.slice(at + 1));
}

/** Whether one name is the other mended or filled in: spaced or ordered otherwise, with typos, or with words added. */
export function isSameName(a: string, b: string): boolean {
  const [first = [], second = []] = [a, b].map(wordsOf).sort((x, y) => x.length - y.length);
  if (first.join("") === second.join("")) return true;
  const left = [...second];
  return (
    first.length > 0 &&
    first.every((word) => {
      const index = left.findIndex((each) => isTypo(word, each));
      return index >= 0 && left.splice(index, 1).length > 0;
    })
  );
}
