import { LOCALES, type Locale } from "../../domain/core/locale.ts";

const STORAGE_KEY = "locale";

const spokenOf = (tag: string | null): Locale | undefined =>
  LOCALES.find((spoken) => spoken === tag?.toLowerCase().split(/[-_]/)[0]);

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
export const locale: Locale = wishes.map(spokenOf).find(Boolean) ?? "en";

/** Loads the page again in another language, and remembers it. The address carries it where storage cannot. */
export function setLocale(chosen: Locale): void {
  const kept = stored((storage) => {
    storage.setItem(STORAGE_KEY, chosen);
    // biome-ignore lint/suspicious/noDocumentCookie: it tells the Worker which language to send with a page
    document.cookie = `locale=${chosen}; path=/; max-age=31536000; samesite=lax`;
    return chosen;
  });
  const url = address();
  if (kept) url.searchParams.delete("locale");
  else url.searchParams.set("locale", chosen);
  history.replaceState(history.state, "", url);
  location.reload();
}

const regions = navigator.languages.filter((tag) => /^[a-z]{2}(-[A-Z]{2})?$/.test(tag));

/** The browser's first language, which may be none that the product speaks. It says how the reader counts hours. */
export const homeLocale: string = regions[0] ?? locale;

/** The reader's regional form of the page's language, on a 24-hour clock if that is what they have at home. */
export const regionalLocale: string =
  (regions.find((tag) => tag.startsWith(`${locale}-`)) ?? locale) +
  (new Intl.DateTimeFormat(homeLocale, { hour: "numeric" }).resolvedOptions().hour12 ? "" : "-u-hc-h23");

document.documentElement.lang = locale;

/**
 * A feature's strings in the page's language. English comes with the code; of `files`, the other catalogs as
 * `import.meta.glob` gives them, only the reader's is fetched. Each exports its catalog under its language's code.
 */
export async function translated<Catalog>(
  en: Catalog,
  files: Record<string, () => Promise<unknown>>,
): Promise<Catalog> {
  const file = (await files[`./strings/${locale}.ts`]?.()) as Partial<Record<Locale, Catalog>> | undefined;
  return file?.[locale] ?? en;
}
