// Likely slips in an address's domain. The libraries for this take any near name for a slip: email.com and aon.com, or
// ezweb.ne.jp for ezweb.net. Here only a mistyped provider counts, or an ending that does not exist.
import { isEmail, readEmail } from "./contact.ts";

const ABROAD = ["com", "co.jp", "jp", "co.uk", "fr", "de", "it", "es", "ca", "com.au", "com.br"];

/** Each with its endings, the usual one first. Shorter names, such as aol and gmx, are too near to real ones. */
const PROVIDERS: Record<string, string[]> = {
  gmail: ["com"],
  googlemail: ["com"],
  icloud: ["com"],
  protonmail: ["com", "ch"],
  yahoo: [...ABROAD, "ne.jp"],
  hotmail: ABROAD,
  outlook: ABROAD,
  comcast: ["net"],
  docomo: ["ne.jp"],
  ezweb: ["ne.jp"],
  softbank: ["ne.jp", "jp"],
  ymobile: ["ne.jp"],
};

/** They give out addresses under no other ending. */
const WITH_ONE_ENDING = ["gmail", "icloud"];

const NO_ENDINGS: [RegExp, string][] = [
  [/\.(con|cmo|ocm|vom|xom|cpm|cim|coom|comm|ccom|coml|comn|c0m)$/, ".com"],
  [/\.(nte|ner|nett)$/, ".net"],
  [/\.(ogr|orgg)$/, ".org"],
  [/\.(ne|co|or)\.?(jo|jp|jpp|pj|j)$/, ".$1.jp"],
];

const KEY_ROWS = ["qwertyuiop", "asdfghjkl", "zxcvbnm"];
const LOOK_ALIKES = ["aeiou", "il1", "o0"];

const areConfused = (a: string, b: string): boolean =>
  KEY_ROWS.some((row) => row.includes(a + b) || row.includes(b + a)) ||
  LOOK_ALIKES.some((letters) => letters.includes(a) && letters.includes(b));

/** Two letters swapped, or one dropped, added or missed for its neighbour. Another first letter makes another name. */
function isSlipFor(typed: string, meant: string): boolean {
  let at = 0;
  while (at < meant.length && typed[at] === meant[at]) at++;
  const [rest, wanted] = [typed.slice(at), meant.slice(at)];
  if (rest === wanted) return false;
  if (rest === wanted.charAt(1) + wanted.charAt(0) + wanted.slice(2)) return true;
  if (at === 0) return false;
  if (rest === wanted.slice(1) || rest.slice(1) === wanted) return true;
  return rest.slice(1) === wanted.slice(1) && areConfused(rest.charAt(0), wanted.charAt(0));
}

function providerMeantBy(domain: string): string | undefined {
  const [name = "", ...labels] = domain.split(".");
  const ending = labels.join(".");
  for (const [provider, endings] of Object.entries(PROVIDERS)) {
    const usual = `${provider}.${endings[0]}`;
    if (endings.includes(ending)) {
      if (name === provider || isSlipFor(name, provider)) return `${provider}.${ending}`;
    } else if (name === provider) {
      const isWrong = !ending || isSlipFor(domain, usual) || (WITH_ONE_ENDING.includes(name) && ending.length <= 5);
      if (isWrong) return usual;
    } else if (domain.replaceAll(".", "") === usual.replaceAll(".", "") && !ending) return usual;
  }
}

/** The address that was probably meant; null where there is no reason to doubt this one. */
export function emailMeantBy(typed: string): string | null {
  const [local, domain, ...rest] = readEmail(typed).split("@");
  if (!local || !domain || rest.length > 0) return null;
  const dotted = domain
    .toLowerCase()
    .replace(/\s/g, "")
    .replace(/[.,、]+/g, ".")
    .replace(/^\.|\.$/g, "");
  const ended = NO_ENDINGS.reduce((mended, [wrong, right]) => mended.replace(wrong, right), dotted);
  const meant = providerMeantBy(ended) ?? ended;
  return meant !== domain.toLowerCase() && isEmail(`${local}@${meant}`) ? `${local}@${meant}` : null;
}
