import type { Locale } from "../../domain/core/locale.ts";
import { type EmbedText, en } from "./strings/en.ts";

// The script is one file that fetches no other, so its three labels come in every language.
const files = import.meta.glob<Partial<Record<Locale, EmbedText>>>("./strings/*.ts", { eager: true });

export const stringsIn = (locale: Locale): EmbedText => files[`./strings/${locale}.ts`]?.[locale] ?? en;
