// Finds the links in a business's plain text, for pages and for mail. Small, since the first screen may load it.

export interface TextPart {
  text: string;
  /** Always `http(s):`, `mailto:` or `tel:`. Absent where the text is only text. */
  href?: string;
}

// Japanese puts no space after an address, so its words count only where they fill a segment of a deeper path.
const WEB =
  /(?<![\w@.-])(?:https?:\/\/|www\.)[\w\p{sc=Latin}](?:[!#-;=?-[\]_~\p{sc=Latin}]|(?<=\w\/\w+[/=]|[=+_])[\p{sc=Han}\p{sc=Katakana}ー]+(?!\p{L}))*/u;
const EMAIL = /(?<![\w.+-])\w[\w.+'-]{0,63}@(?:[a-z\d-]+\.)+[a-z]{2,}/;
// With a country code; with a trunk zero in three, five or two groups; a Japanese mobile's; North American.
const PHONE =
  /(?<![\w+¥￥$€£〒#/-]|\d[.,])(?:\+\d+(?:(?:[ .-]| ?[(（]\d+[)）] ?)\d+){0,5}|(?:[(（]0\d{1,4}[)）] ?|0\d{1,4}[ (（-])\d{1,4}[ )）-]\d{3,4}|0\d(?:[ .]\d\d){4}|0\d{2,4}[ -]\d{6,8}|0[5789]0\d{8}|(?:1-)?(?:\([2-9]\d\d\) ?|[2-9]\d\d[.-])\d{3}[.-]\d{4})(?![\w円]|[.,:/-]\d)/;
const LINK = new RegExp(`(${WEB.source})|(${EMAIL.source})|${PHONE.source}`, "giu");

/** Without the sentence's punctuation, and without a bracket that has no partner in it. */
function trimmed(address: string): string {
  const [balanced = ""] = /^(?:[^()[\]]|\([^()]*\)|\[[^[\]]*\])*/.exec(address) ?? [];
  return balanced.replace(/[.,:;!?'*]{1,9}$/, "");
}

function linkOf([found, web, email]: RegExpExecArray): TextPart | null {
  if (web) return { text: trimmed(web), href: trimmed(web).replace(/^www\./i, "https://$&") };
  if (email) return { text: email, href: `mailto:${email}` };
  const number = found.replace(/\(0\)|[^\d+]/g, "");
  // Dates, postcodes and opening hours have fewer digits.
  return number.length >= 10 && number.length <= 16 ? { text: found, href: `tel:${number}` } : null;
}

/** The parts' texts, joined, are the text again. */
export function splitLinks(text: string): TextPart[] {
  // Each character stays in its place, so what is found here can be cut from the text as it was written.
  const narrow = text
    .replace(/[０-９＋＠]/g, (wide) => wide.normalize("NFKC"))
    .replace(/(?<=\d)[‐-–−－ー](?=\d)/g, "-");
  const parts: TextPart[] = [];
  let at = 0;
  for (const match of narrow.matchAll(LINK)) {
    const link = linkOf(match);
    if (!link) continue;
    parts.push({ text: text.slice(at, match.index) });
    at = match.index + link.text.length;
    parts.push({ ...link, text: text.slice(match.index, at) });
  }
  return [...parts, { text: text.slice(at) }].filter((part) => part.text);
}
