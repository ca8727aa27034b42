// The Access Familiar. Every answer is made from a shelf, and a shelf holds nothing above its reader's role.

import type { Locale } from "../core/locale.ts";
import { hasRole, type Role } from "../core/routes/endpoint.ts";
import { currentWordingsOf, type Manual } from "./manual.ts";
import type { MayOpen } from "./markdown.ts";
import type { Flow, Outline, Section } from "./outline.ts";
import { flowPath, type ManualStatus, type ManualType, manualPath, sectionPath } from "./vocabulary.ts";

export interface Heading {
  title: string;
  summary: string;
  changelogSummary: string | null;
}

/** By language, the original first. */
export type Headings = Partial<Record<Locale, Heading>>;

export interface Standing {
  visibility: Role;
  status: ManualStatus;
}

/** What a list needs of a manual. */
export interface Entry extends Standing {
  slug: string;
  headings: Headings;
  manualType: ManualType;
  section: string;
  chapter?: string | null;
  readingOrder?: number | null;
  version: string;
  updatedAt: string;
  estimatedMinutes?: number | null;
}

/** The whole handbook. A flow lists its manuals' slugs in order. */
export interface Library {
  entries: Entry[];
  sections: Section[];
  flows: (Flow & { slugs: string[] })[];
}

export interface Shelf {
  role: Role;
  locale: Locale;
  /** By slug, in reading order. */
  manuals: Map<string, Entry>;
  /** Those, and the drafts, archived and removed manuals that the reader may inspect. */
  inspectable: Map<string, Entry>;
  /** For their titles. Only a manual that the reader may see leads to one. */
  sections: Section[];
  flows: (Flow & { manuals: Entry[] })[];
  mayOpen: MayOpen;
}

/** What is not published is for managers at the least. A past revision is judged by its own standing too. */
export const mayInspect = (role: Role, { visibility, status }: Standing): boolean =>
  hasRole(role, visibility) && (status === "published" || hasRole(role, "manager"));

export const headingsOf = (manual: Manual): Headings =>
  Object.fromEntries(
    currentWordingsOf(manual).map(([language, { title, summary, changelogSummary = null }]) => [
      language,
      { title, summary, changelogSummary },
    ]),
  );

const compare = <Key extends string | number>(a: Key, b: Key): number => Number(a > b) - Number(a < b);

/** By `flowOrder`, and by slug where that ties. */
export function flowsOf({ flows }: Outline, manuals: Manual[]): Library["flows"] {
  const ordered = manuals.toSorted((a, b) => compare(a.flowOrder ?? 0, b.flowOrder ?? 0) || compare(a.slug, b.slug));
  const slugsIn = (key: string): string[] =>
    ordered.filter((each) => each.operationFlow === key).map(({ slug }) => slug);
  return flows.map((flow) => ({ ...flow, slugs: slugsIn(flow.key) }));
}

/** Groups that the outline lists come in its order, and the others after them. No chapter comes before any. */
function inReadingOrder(entries: Entry[], sections: Section[]): Entry[] {
  const rank = (groups: { key: string }[], key: string): number => {
    const index = groups.findIndex((group) => group.key === key);
    return index < 0 ? groups.length : index;
  };
  const placed = entries.map((entry) => {
    const chapters = sections.find(({ key }) => key === entry.section)?.chapters ?? [];
    return {
      entry,
      section: rank(sections, entry.section),
      chapter: entry.chapter ? rank(chapters, entry.chapter) : -1,
    };
  });
  placed.sort(
    (a, b) =>
      compare(a.section, b.section) ||
      compare(a.entry.section, b.entry.section) ||
      compare(a.chapter, b.chapter) ||
      compare(a.entry.chapter ?? "", b.entry.chapter ?? "") ||
      compare(a.entry.readingOrder ?? Infinity, b.entry.readingOrder ?? Infinity) ||
      compare(a.entry.slug, b.entry.slug),
  );
  return placed.map(({ entry }) => entry);
}

export function shelfOf(library: Library, role: Role, locale: Locale): Shelf {
  const { sections } = library;
  const allowed = inReadingOrder(
    library.entries.filter((entry) => mayInspect(role, entry)),
    sections,
  );
  const published = allowed.filter(({ status }) => status === "published");
  const bySlug = (entries: Entry[]): Map<string, Entry> => new Map(entries.map((entry) => [entry.slug, entry]));
  const manuals = bySlug(published);
  const flows = library.flows
    .map(({ slugs, ...flow }) => ({ ...flow, manuals: slugs.flatMap((slug) => manuals.get(slug) ?? []) }))
    .filter((flow) => hasRole(role, flow.visibility) && flow.manuals.length > 0);
  const paths = new Set([
    ...published.flatMap(({ slug, section }) => [manualPath(slug), sectionPath(section)]),
    ...flows.map(({ key }) => flowPath(key)),
  ]);
  return { role, locale, manuals, inspectable: bySlug(allowed), sections, flows, mayOpen: (path) => paths.has(path) };
}

type Filters = { [Key in keyof Standing]?: Standing[Key] | undefined } & {
  type?: ManualType | undefined;
  section?: string | undefined;
};

export const filtered = (entries: Map<string, Entry>, { type, section, visibility, status }: Filters): Entry[] =>
  [...entries.values()].filter(
    (entry) =>
      (type ?? entry.manualType) === entry.manualType &&
      (section ?? entry.section) === entry.section &&
      (visibility ?? entry.visibility) === entry.visibility &&
      (status ?? entry.status) === entry.status,
  );
