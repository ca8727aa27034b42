// One manual, as its reader gets it.

import { cardOf, cardsOf, flowViewsOf } from "./listings.ts";
import { type Manual, wordingFor } from "./manual.ts";
import { htmlOf } from "./markdown.ts";
import type { ManualView } from "./schemas.ts";
import type { Entry, Shelf } from "./shelf.ts";

/** Counted among the manuals that this reader has, so that no gap tells of another. */
function placeInFlow(shelf: Shelf, slug: string): ManualView["flow"] {
  for (const { key, title, manuals } of flowViewsOf(shelf)) {
    const index = manuals.findIndex((each) => each.slug === slug);
    if (index < 0) continue;
    const [previous = null, next = null] = [manuals[index - 1], manuals[index + 1]];
    return { key, title, position: index + 1, length: manuals.length, previous, next };
  }
  return null;
}

export function pageOf(shelf: Shelf, entry: Entry, manual: Manual, revision: number): ManualView {
  const [language, wording] = wordingFor(manual, shelf.locale);
  const html = (markdown: string): string => htmlOf(markdown, shelf.mayOpen);
  const optionalHtml = (markdown?: string): string | null => (markdown ? html(markdown) : null);
  return {
    ...cardOf(shelf, entry),
    revision,
    isTranslationBehind: language !== shelf.locale && shelf.locale in manual.translations,
    tags: wording.tags,
    audience: wording.audience ?? null,
    prerequisitesHtml: wording.prerequisites.map(html),
    toolsHtml: wording.tools.map(html),
    materials: wording.materials.map(({ name, quantity = null }) => ({ name, quantity })),
    yieldText: wording.yieldText ?? null,
    preparationHtml: wording.preparation.map(html),
    cautionsHtml: wording.cautions.map(html),
    steps: wording.steps.map((step, index) => ({
      number: index + 1,
      title: step.title ?? null,
      instructionHtml: html(step.instruction),
      durationMinutes: manual.steps[index]?.durationMinutes ?? null,
      cautionHtml: optionalHtml(step.caution),
      checkHtml: optionalHtml(step.check),
      noteHtml: optionalHtml(step.note),
    })),
    troubleshooting: wording.troubleshooting.map(({ problem, remedy }) => ({ problem, remedyHtml: html(remedy) })),
    bodyHtml: optionalHtml(wording.body),
    related: cardsOf(
      shelf,
      manual.related.filter((slug) => slug !== entry.slug),
    ),
    flow: placeInFlow(shelf, entry.slug),
  };
}
