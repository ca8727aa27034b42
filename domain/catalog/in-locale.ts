// A service, a location or any other part of the catalog as a reader of one language sees it.
import type { Locale } from "../core/locale.ts";
import type { Service } from "./service.ts";

/** With each of its words that has a translation replaced. */
export function inLocale<Item extends { translations?: Partial<Record<Locale, object>> | undefined }>(
  item: Item,
  locale: Locale,
): Item {
  const words = Object.entries(item.translations?.[locale] ?? {}).filter(([, text]) => text !== undefined);
  return words.length > 0 ? { ...item, ...Object.fromEntries(words) } : item;
}

/** A choice's `options` are the values that an answer sends, so they stay as they were written. */
export const serviceInLocale = (service: Service, locale: Locale): Service => ({
  ...inLocale(service, locale),
  questions: service.questions.map((question) => inLocale(question, locale)),
  addOns: service.addOns.map((addOn) => inLocale(addOn, locale)),
});
