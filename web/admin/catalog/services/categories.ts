import { categoryIn } from "../../../../domain/catalog/in-locale.ts";
import type { SavedService } from "../../../../domain/catalog/schemas.ts";
import type { ServiceSettings } from "../../../../domain/catalog/service.ts";
import { LOCALES } from "../../../../domain/core/locale.ts";
import { withTranslation } from "../../editing/languages.ts";

type Categorised = Pick<ServiceSettings, "category" | "translations">;

export const categoriesOf = (services: SavedService[]): string[] => [
  ...new Set(services.flatMap(({ category, archived }) => (category && !archived ? category : []))),
];

/** A translation belongs to the category, so the service leaves the old one's behind and takes the new one's. */
export const inCategory = ({ translations }: Categorised, category: string, services: Categorised[]): Categorised => ({
  category: category || undefined,
  translations: LOCALES.reduce(
    (all, locale) => withTranslation(all, locale, "category", categoryIn(services, category.trim(), locale)),
    translations,
  ),
});

/** As guests see them: those without a category lead, and each category is where its first service stands. */
export function groupsOf(services: SavedService[]): { loose: SavedService[]; categories: SavedService[][] } {
  const groups = Map.groupBy(services, ({ category }) => category);
  const loose = groups.get(undefined) ?? [];
  return { loose, categories: [...groups.values()].filter((group) => group !== loose) };
}
