// The business's own words in other languages. What has no translation is shown as it was written.
import { z } from "zod";
import { LOCALES, type Locale } from "../core/locale.ts";

export type Translations<Words> = Partial<Record<Locale, { [Key in keyof Words]?: Words[Key] | undefined }>>;

export const translationsOf = <Shape extends z.ZodRawShape>(words: Shape) =>
  z.partialRecord(z.enum(LOCALES), z.object(words).partial()).optional();
