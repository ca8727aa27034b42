import type { Locale } from "../../domain/locale.ts";

/** The languages that the pages have catalogs for. Adding one makes tsc ask every area for its translation. */
const PAGE_LOCALES = ["en"] as const satisfies Locale[];

type PageLocale = (typeof PAGE_LOCALES)[number];

const wishes = [new URLSearchParams(location.search).get("locale") ?? "", ...navigator.languages];

/** The page's language, fixed for the life of the page. */
export const locale: PageLocale =
  wishes.flatMap((tag) => PAGE_LOCALES.filter((spoken) => spoken === tag.split("-")[0]))[0] ?? "en";

/** The reader's regional form of that language, which decides the order of dates and the 12- or 24-hour clock. */
export const regionalLocale: string =
  navigator.languages.find((tag) => /^[a-z]{2}-[A-Z]{2}$/.test(tag) && tag.startsWith(locale)) ?? locale;

document.documentElement.lang = locale;

/**
 * An area's catalog in the page's language. Only that language's file is fetched:
 * `await translated(en, { ja: () => import("./area.ja.ts").then((file) => file.ja) })`.
 */
export async function translated<Catalog>(
  en: Catalog,
  translations: Record<Exclude<PageLocale, "en">, () => Promise<NoInfer<Catalog>>>,
): Promise<Catalog> {
  const loaders: Partial<Record<Locale, () => Promise<Catalog>>> = translations;
  return loaders[locale]?.() ?? en;
}
