// What the business says of itself on its front page.
import { z } from "zod";
import { translationsOf } from "../catalog/translations.ts";
import { LIMITS } from "../core/limits.ts";
import * as field from "../core/routes/fields.ts";

const MOST_PEOPLE = 500;

/** The hash that an upload was answered with. */
const picture = field.line(LIMITS.slug).nullable().default(null);

const line = field.line(LIMITS.label);

const profile = z.object({
  staff: field.slug,
  photo: picture,
  line: line.nullable().default(null),
  /** They can still be chosen while booking. */
  isHidden: z.boolean().default(false),
  translations: translationsOf({ line }),
});

const words = { title: field.line(LIMITS.name), tagline: line, about: field.paragraphs(LIMITS.description) };

export const frontPageSettings = z.object({
  /** Null: the business's name. */
  title: words.title.nullable().default(null),
  tagline: words.tagline.nullable().default(null),
  about: words.about.nullable().default(null),
  translations: translationsOf(words),
  picture,
  /** Which part of the picture stays when it is cut to a band: 0 is its top, 100 its bottom. */
  pictureFocus: field.whole(0, 100).default(50),
  people: z
    .array(profile)
    .max(MOST_PEOPLE)
    .refine((all) => new Set(all.map(({ staff }) => staff)).size === all.length, field.because("repeated"))
    .default([]),
  showsHours: z.boolean().default(true),
  privacyUrl: field.webAddress.nullable().default(null),
  legalUrl: field.webAddress.nullable().default(null),
});
