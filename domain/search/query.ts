// From what someone typed to what a search text must contain.
import { readReference } from "../core/reference.ts";
import { readEmail, readPhone } from "../core/text/contact.ts";
import { digitsOf, readInternational, splitCountry } from "./phone.ts";
import { APOSTROPHES, flatten, withUmlautsShortened, withUmlautsSpeltOut, wordsOf } from "./spelling.ts";

/** The forms of one word. A text must contain one of them. */
export type Term = string[];
/** One way to understand a query. A text must have all its terms. */
export type Reading = Term[];
/** A text matches if it satisfies any reading. */
export type Query = Reading[];

/** Further words are ignored, since a statement takes only 100 parameters. */
export const MOST_WORDS = 8;
const MOST_FORMS_WITH_TITLE = 24;
const LEAST_DIGITS = 3;
/** From here on, digits can hardly be part of another number by chance. */
const LONG_NUMBER = 7;
const NUMBER_WITH_COUNTRY = 11;
/** Shortening "Sue" or "Joel" would find every Susan and Jolanda. */
const LEAST_SHORTENED = 4;

const NUMBER = /^[\d+().\-/]+$/;
/** An address, a number with the spaces in it, or a word. */
const PART = /[^\s,;<>"()]*@[^\s,;<>"()]*|[+(]*\d[\d\s().\-/]*(?![\p{L}\d@])|[\p{L}\p{M}\p{N}']+/gu;

const unique = (forms: string[]): string[] => [...new Set(forms)].filter(Boolean);

function numberForms(typed: string): Term {
  const digits = digitsOf(typed);
  if (digits.length < LEAST_DIGITS) return [];
  const forms = [digits];
  if (/^0[1-9]/.test(digits) && digits.length > LONG_NUMBER) forms.push(digits.slice(1));
  const number = readInternational(typed) ?? (digits.length >= NUMBER_WITH_COUNTRY ? splitCountry(digits) : null);
  if (!number) return forms;
  const { country, national } = number;
  // At a line's start stand only numbers that were given without a country.
  if (national.length >= LEAST_DIGITS) forms.push(country + national, `\n0${national}`, `\n${national}`);
  return unique([...forms, `+${country}${national}`]);
}

function spellingsOf(typed: string): Term {
  const plain = wordsOf(typed).join("");
  const shortened = withUmlautsShortened(plain);
  const speltOut = wordsOf(withUmlautsSpeltOut(typed)).join("");
  return unique([plain, speltOut, shortened.length >= LEAST_SHORTENED ? shortened : ""]);
}

/** A word of letters alone is taken for part of a reference only if it is laid out as one. */
function referenceForms(typed: string): Term {
  const part = flatten(typed).replace(/[#\p{Pd}−ー]/gu, "");
  const whole = readReference(part)?.toLowerCase();
  if (whole) return [whole];
  if (!/^[a-z\d]{3,11}$/.test(part)) return [];
  const isLaidOut = /\d|#|^\w{4}-\w{4}$/.test(typed);
  return isLaidOut ? [part.replaceAll("o", "0").replace(/[il]/g, "1")] : [];
}

const addressForms = (typed: string): Term => [flatten(readEmail(typed.replace(APOSTROPHES, "'")))];

function termOf(part: string): Term {
  if (part.includes("@")) return addressForms(part.replace(/^'+|['.]+$/g, ""));
  const asNumber = NUMBER.test(flatten(part)) ? numberForms(part) : [];
  if (asNumber.length > 0) return asNumber;
  // An initial or a short word is inside almost every text, so it counts only at the start of a word.
  return spellingsOf(part).map((form) => (/^[ -~]{1,2}$/.test(form) ? ` ${form}` : form));
}

/** The address alone out of `Name <address>` or a link, since a mail program may know the person by another name. */
function unwrapped(typed: string): string {
  const [, bracketed] = /<([^<>]*@[^<>]*)>/.exec(typed) ?? [];
  const [, link] = /\b(?:mailto|tel):\s*([^?>]+)/i.exec(bracketed ?? typed) ?? [];
  try {
    return link === undefined ? (bracketed ?? typed) : decodeURIComponent(link);
  } catch {
    return link ?? typed;
  }
}

export const matches = (query: Query, searchText: string): boolean =>
  query.some((reading) => reading.every((term) => term.some((form) => searchText.includes(form))));

/** Without the forms that contain another, and so find nothing more. */
const shortest = (term: Term): Term =>
  term.filter((form) => !term.some((each) => each !== form && form.includes(each)));

/** What people put before or after a name or a number. */
const TITLES =
  /^\s*(?:mrs?|ms|miss|dr|prof|herr|frau|tel|phone|電話)(?:[.:：]\s*|\s+)|\s*(?:様|さま|さん|ちゃん|くん|殿|先生)\s*$/giu;

/** A title may be part of the name as it was stored, so the query is read with it and without. */
export function readQuery(typed: string): Query {
  const bare = typed.replace(TITLES, "");
  // One kana is what is left of a name that only ends like a title.
  const hasTitle = bare !== typed && (bare.length > 2 || /\p{sc=Han}|[ぁ-ヶ]{2}/u.test(bare));
  const query = readWords(typed);
  const both = hasTitle ? [...query, ...readWords(bare)] : query;
  return both.flat(2).length > MOST_FORMS_WITH_TITLE ? query : both;
}

function readWords(typed: string): Query {
  const text = unwrapped(readPhone(typed.replace(APOSTROPHES, "'")));
  const parts = text.match(PART) ?? [];
  const whole = [flatten(typed), ...referenceForms(text)];
  if (NUMBER.test(flatten(text))) whole.push(...numberForms(text));
  // The digits of a number that is too short to search for would be found everywhere.
  else if (!text.includes("@")) whole.push(...spellingsOf(text));
  const isByWord = parts.length > 1 || text.includes("@");
  const words = (isByWord ? parts : []).map((part) => shortest(termOf(part))).filter((term) => term.length > 0);
  const byWord: Query = words.length > 0 ? [words.slice(0, MOST_WORDS)] : [];
  const rest = shortest(unique(whole)).filter((form) => !matches(byWord, form));
  return rest.length > 0 ? [...byWord, [rest]] : byWord;
}

/** The narrower query whose every word stands at the start of a name's word, an address or a number. */
export const atWordStarts = (query: Query): Query =>
  query.map((reading) =>
    reading.map((term) => term.flatMap((form) => (/^\s/.test(form) ? form : [` ${form}`, `\n${form}`]))),
  );
