import type { Translations } from "../../../domain/catalog/translations.ts";
import type { Locale } from "../../../domain/core/locale.ts";
import { regionalLocale } from "../../language/locale.ts";

const names = new Intl.DisplayNames(regionalLocale, { type: "language" });

/** In the page's language. */
export const languageName = (locale: Locale): string => names.of(locale) ?? locale;

/** A guess by the script, which only orders what is offered. */
export const likelyLanguageOf = (written: string): Locale =>
  /[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]/u.test(written) ? "ja" : "en";

const withoutEmpty = <Filled extends object>(all: Filled): Filled | undefined => {
  const filled = Object.entries(all).filter(([, value]) => value);
  return filled.length > 0 ? (Object.fromEntries(filled) as Filled) : undefined;
};

/** An emptied text leaves nothing behind, so that typing and deleting is no change. */
export const withTranslation = <Words, Key extends keyof Words>(
  translations: Translations<Words> | undefined,
  locale: Locale,
  key: Key,
  translation: Words[Key] | undefined,
): Translations<Words> | undefined =>
  withoutEmpty({ ...translations, [locale]: withoutEmpty({ ...translations?.[locale], [key]: translation }) });
