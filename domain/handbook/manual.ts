// The Procedure Familiar: what a manual is made of. YAML gives every value as text, so numbers and dates are read here.
import { z } from "zod";
import { LOCALES, type Locale } from "../core/locale.ts";
import { ROLES } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { dateOfDay } from "../core/time/days.ts";
import { isAmbiguous, readDate } from "../sheets/dates.ts";
import { FILE_STATUSES, HANDBOOK_LIMITS as LIMITS, MANUAL_TYPES, RESERVED_SLUGS } from "./vocabulary.ts";

/** Plain text, however it was wrapped in the file. */
export const phrase = (limit: number) =>
  z
    .string()
    .overwrite((text) => text.replace(/\s*[\n\t]\s*/g, " "))
    .pipe(field.line(limit));

/** A section's or chapter's key is also its title where the outline gives it none, so it may be any words. */
export const groupKey = phrase(LIMITS.label).refine((key) => !/^\.+$/.test(key), field.because("invalid"));

export const oneOf = <const Words extends readonly [string, ...string[]]>(words: Words) =>
  z.string().toLowerCase().pipe(z.enum(words));

const markdown = field.paragraphs(LIMITS.paragraph);

const count = (max: number) =>
  z
    .string()
    .overwrite((text) => text.normalize("NFKC"))
    .regex(/^\d+(\.0+)?$/, field.because("not_whole"))
    .transform(Number)
    .pipe(z.number().max(max));

const date = z
  .string()
  .refine((text) => !isAmbiguous(readDate(text)), field.because("manual_date_ambiguous"))
  .transform((text) => readDate(text).dmy ?? readDate(text).mdy ?? Number.NaN)
  .refine(Number.isFinite, field.because("bad_date"))
  .transform(dateOfDay);

/** One entry may stand without its list. */
export const listOf = <Item extends z.ZodType>(item: Item, limit: number = LIMITS.listItems) =>
  z.preprocess((given) => (typeof given === "string" ? [given] : given), z.array(item).max(limit)).default([]);

/** An entry that is only its main text may be written as that text. */
const entry = <Shape extends z.ZodRawShape>(main: keyof Shape, shape: Shape) =>
  z.preprocess((given) => (typeof given === "string" ? { [main]: given } : given), z.strictObject(shape));

const stepText = {
  title: phrase(LIMITS.title).optional(),
  instruction: markdown,
  caution: markdown.optional(),
  check: markdown.optional(),
  note: markdown.optional(),
};

const steps = <Step extends z.ZodType>(step: Step) => z.array(step).min(1).max(LIMITS.steps);

/** All that a translation says again. */
const wording = z.strictObject({
  slug: field.slug.refine((slug) => !RESERVED_SLUGS.includes(slug), field.because("manual_slug_reserved")),
  version: phrase(LIMITS.label),
  title: phrase(LIMITS.title),
  summary: phrase(LIMITS.summary),
  changelogSummary: phrase(LIMITS.summary).optional(),
  tags: listOf(phrase(LIMITS.label)).transform((tags) => [...new Set(tags)]),
  audience: phrase(LIMITS.title).optional(),
  prerequisites: listOf(markdown),
  tools: listOf(markdown),
  materials: listOf(entry("name", { name: phrase(LIMITS.title), quantity: phrase(LIMITS.title).optional() })),
  yieldText: phrase(LIMITS.title).optional(),
  preparation: listOf(markdown),
  cautions: listOf(markdown),
  steps: steps(entry("instruction", stepText)),
  troubleshooting: listOf(z.strictObject({ problem: phrase(LIMITS.summary), remedy: markdown })),
});

export const translationSchema = wording;

export const manualSchema = wording.extend({
  manualType: oneOf(MANUAL_TYPES),
  section: groupKey,
  chapter: groupKey.optional(),
  // No default: a forgotten line must not publish a restricted manual to everyone.
  visibility: oneOf(ROLES),
  status: oneOf(FILE_STATUSES).default("published"),
  updatedAt: date,
  language: oneOf(LOCALES).optional(),
  estimatedMinutes: count(LIMITS.minutes).optional(),
  readingOrder: count(LIMITS.order).optional(),
  operationFlow: field.slug.optional(),
  flowOrder: count(LIMITS.order).optional(),
  related: listOf(field.slug).transform((slugs) => [...new Set(slugs)]),
  steps: steps(entry("instruction", { ...stepText, durationMinutes: count(LIMITS.minutes).optional() })),
});

export type Wording = z.output<typeof wording> & { body: string };

/** A manual with its translations, as a revision keeps it. */
export type Manual = z.output<typeof manualSchema> & {
  body: string;
  language: Locale;
  translations: Partial<Record<Locale, Wording>>;
};

/** A manual in each of its languages, the original first. */
export const wordingsOf = (manual: Manual): [Locale, Wording][] => [
  [manual.language, manual],
  ...(Object.entries(manual.translations) as [Locale, Wording][]),
];

/** A translation of another version would give old instructions, so it is set aside until it catches up. */
export const currentWordingsOf = (manual: Manual): [Locale, Wording][] =>
  wordingsOf(manual).filter(
    ([, { version, steps }]) => version === manual.version && steps.length === manual.steps.length,
  );

/** The reader's language if the manual has it, or else the original. */
export const wordingFor = (manual: Manual, locale: Locale): [Locale, Wording] =>
  currentWordingsOf(manual).find(([language]) => language === locale) ?? [manual.language, manual];
