// A slug that was removed can be given to another person or room. A place remembers which of them it has.
import type { Catalog } from "../catalog/catalog.ts";
import type { Place } from "./placement.ts";

/** How many had the slug before the one that has it now. */
export const generationOf = ({ formerNames }: Catalog, slug: string): number => formerNames.get(slug)?.length ?? 0;

export const generationIn = ({ generations = {} }: Place, slug: string): number =>
  Object.hasOwn(generations, slug) ? (generations[slug] ?? 0) : 0;

/** Its person, if it has one, and its rooms. */
export const slugsOf = ({ staff, resources }: Place): string[] => (staff === null ? resources : [staff, ...resources]);

/** What it keeps of `held` stays whose it was; the rest is whoever has the slug now. */
export function withGenerations(catalog: Catalog, { generations: _, ...place }: Place, held?: Place): Place {
  const later = slugsOf(place)
    .map(
      (slug) =>
        [slug, held && slugsOf(held).includes(slug) ? generationIn(held, slug) : generationOf(catalog, slug)] as const,
    )
    .filter(([, generation]) => generation > 0);
  return later.length > 0 ? { ...place, generations: Object.fromEntries(later) } : place;
}

/** False where the place has an earlier bearer of the slug. */
export const hasPresent = (catalog: Catalog, place: Place, slug: string): boolean =>
  generationIn(place, slug) === generationOf(catalog, slug);

export const nameInPlace = (catalog: Catalog, place: Place, slug: string): string =>
  catalog.formerNames.get(slug)?.[generationIn(place, slug)] ?? catalog.resources.get(slug)?.name ?? slug;
