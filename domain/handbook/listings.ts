// A shelf as lists: navigation, flows and the cards that stand for manuals.

import type { Locale } from "../core/locale.ts";
import { textFor } from "./outline.ts";
import type { FlowView, GroupView, ManualCard, SectionView } from "./schemas.ts";
import type { Entry, Heading, Headings, Shelf } from "./shelf.ts";

export function headingFor(headings: Headings, locale: Locale): Heading & { language: Locale } {
  const language = locale in headings ? locale : (Object.keys(headings)[0] as Locale);
  return { ...(headings[language] as Heading), language };
}

export function groupsOf(
  { sections, locale }: Shelf,
  entry: Pick<Entry, "section" | "chapter">,
): { section: GroupView; chapter: GroupView | null } {
  const section = sections.find(({ key }) => key === entry.section);
  const chapter = section?.chapters.find(({ key }) => key === entry.chapter);
  return {
    section: { key: entry.section, title: textFor(section?.title, locale) ?? entry.section },
    chapter: entry.chapter ? { key: entry.chapter, title: textFor(chapter?.title, locale) ?? entry.chapter } : null,
  };
}

export function cardOf(shelf: Shelf, entry: Entry): ManualCard {
  const { slug, manualType, visibility, status, version, updatedAt, estimatedMinutes = null } = entry;
  const facts = { manualType, visibility, status, version, updatedAt, estimatedMinutes };
  return { slug, ...headingFor(entry.headings, shelf.locale), ...facts, ...groupsOf(shelf, entry) };
}

/** The cards of those that are on the shelf. */
export const cardsOf = (shelf: Shelf, slugs: string[]): ManualCard[] =>
  slugs.flatMap((slug) => shelf.manuals.get(slug) ?? []).map((entry) => cardOf(shelf, entry));

export function navigationOf(shelf: Shelf): SectionView[] {
  const sections: SectionView[] = [];
  for (const card of cardsOf(shelf, [...shelf.manuals.keys()])) {
    if (sections.at(-1)?.key !== card.section.key) {
      const { description } = shelf.sections.find(({ key }) => key === card.section.key) ?? {};
      sections.push({ ...card.section, description: textFor(description, shelf.locale), chapters: [] });
    }
    const { chapters } = sections.at(-1) as SectionView;
    const { key = null, title = null } = card.chapter ?? {};
    if (chapters.at(-1)?.key !== key) chapters.push({ key, title, manuals: [] });
    chapters.at(-1)?.manuals.push(card);
  }
  return sections;
}

const flowViewOf = (shelf: Shelf, flow: Shelf["flows"][number]): FlowView => ({
  key: flow.key,
  title: textFor(flow.title, shelf.locale) ?? flow.key,
  description: textFor(flow.description, shelf.locale),
  visibility: flow.visibility,
  manuals: flow.manuals.map((entry) => cardOf(shelf, entry)),
});

export const flowViewsOf = (shelf: Shelf): FlowView[] => shelf.flows.map((flow) => flowViewOf(shelf, flow));
