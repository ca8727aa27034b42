import { LOCALES, type Locale } from "../locale.ts";

/**
 * A feature's strings in every language. `load` imports `strings/<code>.ts`, which exports its catalog under that
 * code. Node and the bundlers all understand an import with a variable name, so no feature lists the languages.
 */
export async function catalogsOf<Catalog>(
  load: (locale: Locale) => Promise<Record<Locale, Catalog>>,
): Promise<Record<Locale, Catalog>> {
  const catalogs = await Promise.all(LOCALES.map(async (locale) => [locale, (await load(locale))[locale]]));
  return Object.fromEntries(catalogs);
}
