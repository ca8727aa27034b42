// Anyone can type any address into a form. So mail to a guest or a participant repeats only such of a guest's own words
// as could not lure or alarm a stranger: a short line with no link, address or number to call.

const LONGEST = { name: 60, answer: 100 };
const MOST_WORDS_IN_NAME = 7;
const MOST_DIGITS = 5;
/** What a mail program would make a link of, in any script. An ideographic full stop ends sentences too. */
const LINK = /[\p{L}\p{N}]\.[\p{L}\p{N}-]*\p{L}[\p{L}\p{N}]|\d(\.\d+){3}|。[a-z]{2}|@|:\/|\/\/|\\\\/iu;

/** Marks and fillers can hide in an address, which is still read as one. */
const UNSEEN = /[\p{M}\p{Default_Ignorable_Code_Point}\p{Cf}]/gu;
const DIGIT = /[\p{Nd}〇零一二三四五六七八九]/gu;

function plain(text: string, longest: number): string | null {
  const seen = text.normalize("NFKC").replace(UNSEEN, "");
  const digits = seen.match(DIGIT)?.length ?? 0;
  return [...text].length <= 2 * longest &&
    [...seen].length <= longest &&
    digits <= MOST_DIGITS &&
    !/[\r\n\p{Zl}\p{Zp}]/u.test(seen) &&
    !LINK.test(seen)
    ? text
    : null;
}

/** Null where it should not be repeated. */
export const plainName = (name: string): string | null =>
  name.split(/\s+/).length <= MOST_WORDS_IN_NAME ? plain(name, LONGEST.name) : null;

export const plainAnswer = (answer: string): string | null => plain(answer, LONGEST.answer);
