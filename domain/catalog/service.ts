import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import * as field from "../core/routes/fields.ts";
import { extraSettings } from "./extras.ts";
import { guestFormSettings } from "./guest-form.ts";
import { locationSettings } from "./location.ts";
import { timingSettings } from "./timing.ts";
import { translationsOf } from "./translations.ts";
import { MODES } from "./vocabulary.ts";

export const DEFAULT_VERIFY_SECONDS = 30 * 60;

const minutes = field.whole(1, LIMITS.durationMinutes);
const buffer = field.whole(0, LIMITS.bufferMinutes).default(0);
const notice = field.whole(0, LIMITS.noticeMinutes).default(0);
const party = field.whole(1, LIMITS.attendees);

export const weekdays = field.distinct(field.whole(1, 7), 31).min(1);

const window = z.object({
  start: field.timeOfDay,
  end: field.endOfHours,
  /** Null: the service's default duration. */
  intervalMinutes: minutes.nullable().default(null),
  bufferBeforeMinutes: buffer,
  bufferAfterMinutes: buffer,
  /** Null: 1, or in bookings one for each of the staff. */
  capacity: field.whole(0, LIMITS.capacity).nullable().default(null),
});

const duration = z
  .object({ default: minutes, min: minutes.optional(), max: minutes.optional(), step: minutes.default(15) })
  .transform((given) => ({ ...given, min: given.min ?? given.default, max: given.max ?? given.default }))
  .refine(({ min, max, default: usual }) => min <= usual && usual <= max, field.because("default_out_of_bounds"));

const attendees = z
  .object({ min: party.default(1), max: party.optional() })
  .transform(({ min, max }) => ({ min, max: max ?? min }))
  .refine(({ min, max }) => min <= max, field.because("bounds_order"));

/** Dates with hours of their own. */
export const overridesOf = <Hours extends z.ZodType>(hours: Hours) =>
  z
    .array(z.object({ date: field.date, windows: z.array(hours).max(LIMITS.rules).default([]) }))
    .max(LIMITS.overrides)
    .refine((all) => new Set(all.map(({ date }) => date)).size === all.length, field.because("repeated"));

const words = {
  name: field.line(LIMITS.name),
  description: field.paragraphs(LIMITS.description),
  /** Services with the same one are listed together. */
  category: field.line(LIMITS.name),
};

export const serviceSettings = z.object({
  name: words.name,
  description: words.description.default(""),
  category: words.category.optional(),
  translations: translationsOf(words),
  timezone: field.zone,
  active: z.boolean().default(true),
  duration,
  attendees: attendees.prefault({}),
  capacityUnit: z.enum(["bookings", "seats"]).default("bookings"),
  requiresConfirmation: z.boolean().default(false),
  /** A guest's move makes a confirmed booking a request again. */
  reconfirmOnMove: z.boolean().default(false),
  modes: field.distinct(z.enum(MODES), 10).default([]),
  leadMinutes: notice,
  sameDayCutoff: field.timeOfDay.nullable().default(null),
  horizonDays: field.whole(0, LIMITS.horizonDays).nullable().default(90),
  changeCutoffMinutes: notice,
  /** How long before the start the guest is reminded. */
  reminderMinutes: field.distinct(field.whole(1, LIMITS.noticeMinutes), LIMITS.reminders).default([]),
  holdSeconds: field.whole(2, LIMITS.holdSeconds).default(300),
  waitlist: z.boolean().default(false),
  offerSeconds: field.whole(2, LIMITS.offerSeconds).default(3600),
  /** A guest's booking stays held until they follow a link that is mailed to them, for `verifySeconds` at most. */
  verifiesEmail: z.boolean().default(false),
  verifySeconds: field.whole(2, LIMITS.holdSeconds).default(DEFAULT_VERIFY_SECONDS),
  ...extraSettings,
  ...locationSettings,
  ...timingSettings,
  ...guestFormSettings,
  rules: z.array(window.extend({ weekdays })).max(LIMITS.rules),
  overrides: overridesOf(window).default([]),
  staff: field.distinct(field.slug, LIMITS.resourcesPerService).default([]),
  resources: field.distinct(field.slug, LIMITS.resourcesPerService).default([]),
});

export type ServiceSettings = z.output<typeof serviceSettings>;
export type Rule = ServiceSettings["rules"][number];
export type WindowSettings = z.output<typeof window>;
export type CapacityUnit = ServiceSettings["capacityUnit"];

export interface Service extends ServiceSettings {
  /** The number that references carry. */
  id: number;
  slug: string;
  /** Rises with each save. */
  version: number;
  /** Its place in lists, from 1. One that was never ordered has none, and follows the others, oldest first. */
  position?: number | undefined;
  /** Left out of every choice, the desk's too. An archived service is never active. */
  archived?: boolean | undefined;
}
