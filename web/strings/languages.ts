import type { Locale } from "../../domain/core/locale.ts";

/** Each language in its own words, so that it can be found from any other. */
export const LANGUAGE_NAMES: Record<Locale, string> = { en: "English", ja: "日本語" };
