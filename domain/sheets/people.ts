// How many people stand beside an address, however their names are written.
import { isSameName } from "../core/text/names.ts";
import { keyOf } from "./headings.ts";
import { hasJapanese } from "./values.ts";

/** More people than this at one address are no family. */
export const HOUSEHOLD = 5;
/** It bounds the work of a comparison. */
const LONGEST_NAME = 100;

/** A name's words, and the parts into which a dash or the like divides them. */
interface Written {
  words: string[];
  parts: string[][];
}

function read(name: string): Written {
  const text = name.slice(0, LONGEST_NAME).normalize("NFKC");
  const parts = (text.replace(/[([【][^)\]】]*[)\]】]/g, " ").trim() || text)
    .split(/ \p{Pd} |[:/|]/u)
    .map((part) => part.split(/[\s,.]|様|さん/).flatMap((word) => keyOf(word) || []))
    .filter((words) => words.length > 0);
  return { words: parts.flat(), parts };
}

const spelledOut = (words: string[], other: string[]): string =>
  words
    .map((word) => (/^\p{L}$/u.test(word) && other.find((each) => each[0] === word && !words.includes(each))) || word)
    .join(" ");

function isAlike(a: string[], b: string[]): boolean {
  const [first, second] = [a.join(""), b.join("")];
  // Japanese needs no space after the family name.
  if (hasJapanese(first) && (first.startsWith(second) || second.startsWith(first))) return true;
  return isSameName(spelledOut(a, b), spelledOut(b, a));
}

/** Parts are not compared with parts: “New - Anna” and “New - Ben” have one in common. */
const isPartOf = (a: Written, b: Written): boolean =>
  a.parts.length === 1 && b.parts.some((part) => isAlike(a.words, part));

const isFuller = (a: Written, b: Written): boolean =>
  (b.parts.length - a.parts.length || a.words.join("").length - b.words.join("").length) > 0;

/** The count stops at one more than a household, so a row costs only a few comparisons. */
export function peopleByAddress(pairs: Iterable<readonly [address: string, name: string]>): Map<string, number> {
  const found = new Map<string, Written[]>();
  for (const [address, name] of pairs) {
    const people = found.get(address) ?? [];
    if (people.length > HOUSEHOLD) continue;
    const written = read(name);
    if (written.words.length === 0) continue;
    const same = people.find(
      (each) => isAlike(each.words, written.words) || isPartOf(each, written) || isPartOf(written, each),
    );
    if (!same) people.push(written);
    // “Anna” alone would match every Anna.
    else if (isFuller(written, same)) people[people.indexOf(same)] = written;
    found.set(address, people);
  }
  return new Map([...found].map(([address, people]) => [address, people.length]));
}
