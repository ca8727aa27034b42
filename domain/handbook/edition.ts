// The folder's content, made ready to store: what a sync needs, worked out beforehand.

import { ROLES } from "../core/routes/endpoint.ts";
import { hashOf } from "../core/token.ts";
import type { Content } from "./content.ts";
import { currentWordingsOf, type Manual } from "./manual.ts";
import { type MayOpen, paragraphsOf } from "./markdown.ts";
import type { Section } from "./outline.ts";
import { passagesOf } from "./passages.ts";
import { type IndexedPassage, indexed } from "./search.ts";
import { flowsOf, type Headings, headingsOf, type Library, shelfOf } from "./shelf.ts";
import { handbookStrings } from "./strings.ts";

export interface SearchEntry {
  title: string;
  /** What the manual is about: also its summary, tags, kind, section and chapter. */
  topic: string;
  text: string;
  passages: IndexedPassage[];
}

export interface ManualSource {
  path: string;
  hash: string;
  manual: Manual;
  headings: Headings;
  search: SearchEntry;
}

export interface Edition extends Omit<Library, "entries"> {
  /** Changes with anything below. */
  hash: string;
  manuals: ManualSource[];
}

/** Keys in order and nothing that is empty, so that neither a file's layout nor a new optional key makes a revision. */
function canonical(_key: string, value: unknown): unknown {
  if (value === "" || (typeof value === "object" && value !== null && Object.keys(value).length === 0))
    return undefined;
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The Revision Familiar's test: it is taken of what the files say, not of how they were saved. */
const sourceHashOf = (manual: Manual): string => hashOf(JSON.stringify(manual, canonical));

function searchEntryOf(manual: Manual, sections: Section[], mayOpen: MayOpen): SearchEntry {
  const passages = currentWordingsOf(manual).flatMap(([language, wording]) =>
    passagesOf(wording, (markdown) => paragraphsOf(markdown, mayOpen)).map((passage) => ({ ...passage, language })),
  );
  const section = sections.find(({ key }) => key === manual.section);
  const chapter = section?.chapters.find(({ key }) => key === manual.chapter);
  const filing = [
    ...Object.values(section?.title ?? [manual.section]),
    ...Object.values(chapter?.title ?? [manual.chapter ?? ""]),
    ...Object.values(handbookStrings).map(({ manualTypes }) => manualTypes[manual.manualType]),
  ];
  const textsOf = (...fields: string[]): string[] =>
    passages.flatMap(({ field, text }) => (fields.includes(field) ? text : []));
  const indexOf = (texts: string[]): string => texts.map(indexed).join("\n");
  return {
    title: indexOf(textsOf("title")),
    topic: indexOf([...textsOf("title", "summary", "tags"), ...filing]),
    text: indexOf([...passages.map(({ text }) => text), ...filing]),
    passages,
  };
}

export function editionOf({ outline, manuals: files }: Content): Edition {
  const { sections } = outline;
  const flows = flowsOf(
    outline,
    files.map(({ manual }) => manual),
  );
  const entries = files.map(({ manual }) => ({ ...manual, headings: headingsOf(manual) }));
  // One index serves all of a manual's readers, so it holds only what the lowest of them may see.
  const shelves = new Map(ROLES.map((role) => [role, shelfOf({ entries, sections, flows }, role, "en")]));
  const manuals = files.map(({ path, manual }) => ({
    path,
    hash: sourceHashOf(manual),
    manual,
    headings: headingsOf(manual),
    search: searchEntryOf(manual, sections, (page) => shelves.get(manual.visibility)?.mayOpen(page) === true),
  }));
  return { hash: hashOf(JSON.stringify([sections, flows, manuals])), sections, flows, manuals };
}
