import { plain } from "./contact.ts";

const wordsOf = (name: string): string[] =>
  plain(name)
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .split(/[\s,.]+/)
    .filter(Boolean);

/**
 * Two letters swapped, or one added inside a word. A changed letter or a new last one can make another name, and so can
 * a digit, or any character that is a word or a syllable in itself.
 */
function isTypo(a: string, b: string): boolean {
  if (a.length > b.length) return isTypo(b, a);
  if (/[\p{N}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(a + b)) return a === b;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  if (at === b.length) return true;
  if (at === 0 || at === b.length - 1) return false;
  if (a.length < b.length) return a.slice(at) === b.slice(at + 1);
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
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
