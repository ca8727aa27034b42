import type { Locale } from "../../domain/core/locale.ts";

/** The languages that the pages have catalogs for. Adding one makes tsc ask every area for its translation. */
const PAGE_LOCALES = ["en", "ja"] as const satisfies Locale[];

type PageLocale = (typeof PAGE_LOCALES)[number];

const STORAGE_KEY = "locale";

const spokenOf = (tag: string | null): PageLocale | undefined =>
  PAGE_LOCALES.find((spoken) => spoken === tag?.toLowerCase().split(/[-_]/)[0]);

/** Null where storage is blocked, as it may be in a frame on another site. */
function stored(use: (storage: Storage) => string | null): string | null {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

const address = (): URL => new URL(location.href);

const wishes = [
  address().searchParams.get("locale"),
  stored((storage) => storage.getItem(STORAGE_KEY)),
  ...navigator.languages,
];

/** The page's language, fixed for the life of the page. */
export const locale: PageLocale = wishes.map(spokenOf).find(Boolean) ?? "en";

/** Loads the page again in another language, and remembers it. The address carries it where storage cannot. */
export function setLocale(chosen: Locale): void {
  const kept = stored((storage) => {
    storage.setItem(STORAGE_KEY, chosen);
    return chosen;
  });
  const url = address();
  if (kept) url.searchParams.delete("locale");
  else url.searchParams.set("locale", chosen);
  history.replaceState(history.state, "", url);
  location.reload();
}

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
