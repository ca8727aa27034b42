export const LOCALES = ["en", "ja"] as const;

export type Locale = (typeof LOCALES)[number];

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
