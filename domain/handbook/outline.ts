// handbook.yaml: the order and titles of sections and chapters, and the flows.
import { z } from "zod";
import { LOCALES, type Locale } from "../core/locale.ts";
import { ROLES } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { groupKey, listOf, oneOf, phrase } from "./manual.ts";
import { HANDBOOK_LIMITS as LIMITS } from "./vocabulary.ts";

export type Translated = Partial<Record<Locale, string>>;

/** One text for everyone, or one for each language. */
const translated = (limit: number) =>
  z.preprocess(
    (given) => (typeof given === "string" ? { en: given } : given),
    z
      .strictObject(Object.fromEntries(LOCALES.map((locale) => [locale, phrase(limit).optional()])))
      .refine((texts) => Object.keys(texts).length > 0, field.because("required"))
      .transform((texts): Translated => texts),
  );

const keyed = <Entry extends z.ZodType<{ key: string }>>(entry: Entry, limit: number) =>
  listOf(entry, limit).superRefine((entries, context) => {
    const index = entries.findIndex(({ key }, at) => entries.findIndex((other) => other.key === key) < at);
    if (index >= 0) context.addIssue({ code: "custom", message: "repeated", path: [index, "key"] });
  });

const title = translated(LIMITS.title);
const description = translated(LIMITS.summary).default({});

const chapter = z.strictObject({ key: groupKey, title });
const section = z.strictObject({ key: groupKey, title, description, chapters: keyed(chapter, LIMITS.listItems) });
const flow = z.strictObject({ key: field.slug, title, description, visibility: oneOf(ROLES) });

export const outlineSchema = z.strictObject({
  sections: keyed(section, LIMITS.sections),
  flows: keyed(flow, LIMITS.flows),
});

export type Section = z.output<typeof section>;
export type Flow = z.output<typeof flow>;
export type Outline = z.output<typeof outlineSchema>;

export const textFor = (texts: Translated | undefined, locale: Locale): string | null =>
  texts?.[locale] ?? Object.values(texts ?? {})[0] ?? null;
