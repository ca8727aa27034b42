// A service, a location or any other part of the catalog as a reader of one language sees it.
import type { Locale } from "../core/locale.ts";
import type { Catalog } from "./catalog.ts";
import type { Question } from "./extras.ts";
import type { Service } from "./service.ts";

/** With each of its words that has a translation replaced. Without a language, as it was written. */
export function inLocale<Item extends { translations?: Partial<Record<Locale, object>> | undefined }>(
  item: Item,
  locale: Locale | undefined,
): Item {
  const words = Object.entries((locale && item.translations?.[locale]) ?? {}).filter(([, text]) => text !== undefined);
  return words.length > 0 ? { ...item, ...Object.fromEntries(words) } : item;
}

export type TranslatedQuestion = Question & { optionLabels?: string[] | undefined };

/** A choice's `options` are the values that an answer sends, so they stay as they were written. */
export function questionInLocale(question: Question, locale: Locale | undefined): TranslatedQuestion {
  const translated: TranslatedQuestion = inLocale(question, locale);
  const labels = translated.optionLabels;
  return labels
    ? { ...translated, optionLabels: question.options.map((option, at) => labels[at] || option) }
    : translated;
}

export const serviceInLocale = (service: Service, locale: Locale | undefined): Service => ({
  ...inLocale(service, locale),
  questions: service.questions.map((question) => questionInLocale(question, locale)),
  addOns: service.addOns.map((addOn) => inLocale(addOn, locale)),
});

/**
 * The catalog for a guest who reads this language: every view made from it has the translations. Its own services keep
 * the words as written, so whatever is decided or stored from it is the same in any language.
 */
export const readIn = (catalog: Catalog, locale: Locale | undefined): Catalog =>
  locale === catalog.readerLocale ? catalog : { ...catalog, readerLocale: locale };

export function serviceNameOf({ services, readerLocale }: Catalog, slug: string): string {
  const service = services.get(slug);
  return service ? inLocale(service, readerLocale).name : slug;
}

/** A category's translation, from any of its services, so that one that joined without it is listed with the rest. */
export function categoryIn(
  services: Iterable<Pick<Service, "category" | "translations">>,
  category: string,
  locale: Locale,
): string | undefined {
  for (const each of services) {
    const translation = each.category === category && each.translations?.[locale]?.category;
    if (translation) return translation;
  }
  return undefined;
}
