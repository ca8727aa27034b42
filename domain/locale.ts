export const LOCALES = ["en", "ja"] as const;

export type Locale = (typeof LOCALES)[number];

/** The language that a tag such as `ja-JP` stands for; English where the product does not speak it. */
export function localeOf(tag: string | null | undefined): Locale {
  const language = tag?.toLowerCase().match(/[a-z]+/)?.[0];
  return LOCALES.find((locale) => locale === language) ?? "en";
}
