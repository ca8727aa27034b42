// Japanese has no spaces between words, so its terms match anywhere. Latin terms match where a word begins.

import type { Locale } from "../core/locale.ts";
import { fold } from "../core/text/folding.ts";
import type { Passage } from "./passages.ts";
import { HANDBOOK_LIMITS } from "./vocabulary.ts";

export type IndexedPassage = Passage & { language: Locale };

/** A stretch of a snippet, and whether the query found it. */
export interface Stretch {
  text: string;
  isMatch: boolean;
}

const FILLERS = new Set("a an and are do does for how i in is it my of on or the to we what when with".split(" "));
const SNIPPET_CHARACTERS = 160;
const LEAD_CHARACTERS = 30;

const spaced = (folded: string): string =>
  folded.replace(/[^\p{L}\p{M}\p{N}]+/gu, " ").replace(/(?<![a-z\d ])[a-z\d]/g, " $&");

/** Text as the index holds it. A hyphenated word is there closed up too, so that "email" finds "e-mail". */
export function indexed(text: string): string {
  const folded = fold(text);
  const closedUp = folded.match(/\b[a-z]+(?:-[a-z]+)+/g)?.map((word) => word.replaceAll("-", "")) ?? [];
  return ` ${spaced([folded, ...closedUp].join(" "))} `.replace(/ +/g, " ");
}

/** The whole query as the index would hold it; a manual that has these very words ranks first. */
export const phraseOf = (query: string): string => spaced(fold(query)).trim();

/** So that "restoring" finds "restore", and "bookings" finds "booking". */
const stemOf = (word: string): string => word.replace(/(?<=[a-z]{4})(?:ings?|ed|es|e)$|(?<=[a-z]{2}[^s])s$/, "");

/** Hiragana between other words is grammar, and a long run of kanji is mostly words of two. */
function wordsOf(chunk: string): string[] {
  const runs =
    chunk.match(
      /[\p{sc=Han}々]+|\p{sc=Hira}[\p{sc=Hira}ー]*|[\p{sc=Kana}ー]+|[^\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]+/gu,
    ) ?? [];
  const words = runs.filter((run) => !/^\p{sc=Hira}/u.test(run));
  const split = (word: string): string[] => (/^(\p{sc=Han}{2})+$/u.test(word) ? (word.match(/../gu) ?? []) : [word]);
  return words.length > 0 ? words.flatMap(split) : runs;
}

/** A manual is found if the index of it contains every term. */
export function termsOf(query: string): string[] {
  const chunks = query.normalize("NFKC").match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const words = chunks
    .flatMap(wordsOf)
    .flatMap((word) => phraseOf(word).split(" "))
    .filter(Boolean);
  const telling = words.filter((word) => !FILLERS.has(word));
  const terms = (telling.length > 0 ? telling : words).map((word) =>
    /^[a-z\d]/.test(word) ? ` ${stemOf(word)}` : word,
  );
  return [...new Set(terms)].slice(0, HANDBOOK_LIMITS.searchTerms);
}

/** For each character, whether it lies in a match. A Latin match runs on to the end of its word. */
function matchesIn(characters: string[], terms: string[]): boolean[] {
  const folded = characters.map(fold);
  const owners = folded.flatMap((text, index) => Array<number>(text.length).fill(index));
  const patterns = terms.map((term) => (term.startsWith(" ") ? `(?<![a-z\\d])${term.trim()}[a-z]*` : term));
  const marks = characters.map(() => false);
  for (const { 0: match, index } of folded.join("").matchAll(new RegExp(patterns.join("|"), "g"))) {
    for (const owner of owners.slice(index, index + match.length)) marks[owner] = true;
  }
  return marks;
}

function stretchesOf(text: string, terms: string[]): Stretch[] {
  const characters: string[] = text.replace(/\s+/g, " ").match(/\P{M}[\p{M}ﾞﾟ]*/gu) ?? [];
  const marks = matchesIn(characters, terms);
  const earliest = Math.min(marks.indexOf(true) - LEAD_CHARACTERS, characters.length - SNIPPET_CHARACTERS);
  const space = characters.indexOf(" ", earliest);
  const from = earliest <= 0 ? 0 : space >= 0 && space < earliest + LEAD_CHARACTERS ? space + 1 : earliest;
  const stretches: Stretch[] = from > 0 ? [{ text: "…", isMatch: false }] : [];
  for (const [offset, character] of characters.slice(from, from + SNIPPET_CHARACTERS).entries()) {
    const [last, isMatch] = [stretches.at(-1), marks[from + offset] === true];
    if (last?.isMatch === isMatch) last.text += character;
    else stretches.push({ text: character, isMatch });
  }
  return from + SNIPPET_CHARACTERS < characters.length ? [...stretches, { text: "…", isMatch: false }] : stretches;
}

/** The passage with the most terms, in the reader's language where that is as good. A result shows its title anyway. */
export function snippetOf(
  passages: IndexedPassage[],
  terms: string[],
  locale: Locale,
): (Omit<IndexedPassage, "text"> & { stretches: Stretch[] }) | null {
  let best: { passage: IndexedPassage; score: number } | undefined;
  for (const passage of passages) {
    if (passage.field === "title" && passage.language === locale) continue;
    const held = indexed(passage.text);
    const found = terms.filter((term) => held.includes(term)).length;
    const score = found && 4 * found + (passage.language === locale ? 2 : 0) + (passage.field === "tags" ? 0 : 1);
    if (score > (best?.score ?? 0)) best = { passage, score };
  }
  if (!best) return null;
  const { text, ...place } = best.passage;
  return { ...place, stretches: stretchesOf(text, terms) };
}
