// Anyone can type any address into a form. So mail to a guest or a participant repeats only such of a guest's own words
// as could not lure or alarm a stranger: a short line with no link, address or number to call.

const LONGEST = { name: 60, answer: 100 };
const MOST_WORDS_IN_NAME = 7;
const MOST_DIGITS = 5;
/** What a mail program would make a link of, in any script. An ideographic full stop ends sentences too. */
const LINK = /[\p{L}\p{N}]\.[\p{L}\p{N}-]*\p{L}[\p{L}\p{N}]|。[a-z]{2}|@|:\/|\/\/|\\\\/iu;

function plain(text: string, longest: number): string | null {
  const seen = text.normalize("NFKC").replace(/\p{Cf}/gu, "");
  const digits = seen.match(/\p{Nd}/gu)?.length ?? 0;
  return [...seen].length <= longest && digits <= MOST_DIGITS && !/[\r\n\p{Zl}\p{Zp}]/u.test(seen) && !LINK.test(seen)
    ? text
    : null;
}

/** Null where it should not be repeated. */
export const plainName = (name: string): string | null =>
  name.split(/\s+/).length <= MOST_WORDS_IN_NAME ? plain(name, LONGEST.name) : null;

export const plainAnswer = (answer: string): string | null => plain(answer, LONGEST.answer);
