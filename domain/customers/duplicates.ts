// Who may be the same person. It only suggests: staff decide.
import { caselessEmail } from "../core/text/contact.ts";
import { fold } from "../core/text/folding.ts";
import { isSameName } from "../core/text/names.ts";
import type { Details } from "./events.ts";
import { dialledOf } from "./identity.ts";
import { LIKENESSES, type Likeness } from "./vocabulary.ts";

/** Enough of a number's end to be the same with and without its country code. */
const PHONE_END_DIGITS = 8;
const LEAST_PHONE_DIGITS = 6;
/** A shorter one, such as `info` or `anna`, is many people's. */
const LEAST_MAILBOX_LENGTH = 6;

const phoneEndOf = ({ phone }: Details): string | null => {
  const digits = dialledOf(phone ?? "").replace(/^0+/, "");
  return digits.length >= LEAST_PHONE_DIGITS ? digits.slice(-PHONE_END_DIGITS) : null;
};

/** What is left of an address without its domain, in which a slip is usual, and its `+tag`. */
const localPartOf = ({ email }: Details): string | null => {
  const [mailbox = ""] = caselessEmail(email ?? "").split(/[+@]/);
  return mailbox.length >= LEAST_MAILBOX_LENGTH && !/^(contact|office|booking|kontakt)/.test(mailbox) ? mailbox : null;
};

const wordCountOf = (name: string): number => name.split(/[\s,]+/).filter(Boolean).length;

/** A first name alone is contained in many. */
function isLikeName(a: string | null, b: string | null): boolean {
  if (!a || !b) return false;
  const [first, second] = [fold(a), fold(b)];
  if (first.replace(/\s/g, "") === second.replace(/\s/g, "")) return true;
  return Math.min(wordCountOf(a), wordCountOf(b)) > 1 && isSameName(first, second);
}

const IS_ALIKE: Record<Likeness, (a: Details, b: Details) => boolean> = {
  name: (a, b) => isLikeName(a.name, b.name) || isLikeName(a.reading ?? a.name, b.reading ?? b.name),
  phone: (a, b) => phoneEndOf(a) !== null && phoneEndOf(a) === phoneEndOf(b),
  email: (a, b) =>
    localPartOf(a) !== null && localPartOf(a)?.replaceAll(".", "") === localPartOf(b)?.replaceAll(".", ""),
};

export const likenessesOf = (a: Details, b: Details): Likeness[] => LIKENESSES.filter((each) => IS_ALIKE[each](a, b));

/** The searches that find those whom `likenessesOf` should be asked about. */
export const searchesFor = (details: Details): string[] =>
  [details.name, details.reading, phoneEndOf(details), localPartOf(details)].filter((each) => each !== null);
