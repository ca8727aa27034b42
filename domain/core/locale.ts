/** The one list of languages, each in its own words, so that it can be found from any other. */
export const LANGUAGE_NAMES = {
  en: "English",
  ja: "日本語",
};

export type Locale = keyof typeof LANGUAGE_NAMES;

export const LOCALES = Object.keys(LANGUAGE_NAMES) as [Locale, ...Locale[]];

function spokenOf(tag: string): Locale | undefined {
  const language = tag.toLowerCase().match(/[a-z]+/)?.[0];
  return LOCALES.find((locale) => locale === language);
}

/**
 * The language that a tag such as `ja-JP` stands for, or the most wanted of an `Accept-Language` list.
 * English where the product speaks none of them.
 */
export function localeOf(tags: string | null | undefined): Locale {
  let best: { locale: Locale; weight: number } = { locale: "en", weight: 0 };
  for (const wish of tags?.split(",") ?? []) {
    const locale = spokenOf(wish);
    const weight = Number(/;\s*q=([\d.]+)/i.exec(wish)?.[1] ?? 1);
    if (locale && weight > best.weight) best = { locale, weight };
  }
  return best.locale;
}
