import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import { isoInstant } from "../core/routes/answers.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { dayOfDate } from "../core/time/days.ts";

export const slotView = z.object({
  startsAt: isoInstant,
  /** With the add-ons, and with the person whom the time would go to. */
  endsAt: isoInstant,
  remaining: z.int(),
  /** Where people have their own prices: the rate at this time. */
  amountMinor: z.int().optional(),
});

export type SlotView = z.output<typeof slotView>;

export const chosenAddOns = z
  .array(z.object({ key: field.slug, quantity: field.whole(0, LIMITS.quantity).default(1) }))
  .max(LIMITS.addOns);

/** `key:2,key` */
export const addOnsParameter = field
  .line(LIMITS.addOns * (LIMITS.slug + `:${LIMITS.quantity},`.length))
  .transform(
    (text): z.input<typeof chosenAddOns> =>
      text.split(",").map((item) => {
        const [, key = item, quantity = 1] = /^(.*):(\d+)$/.exec(item) ?? [];
        return { key, quantity: Number(quantity) };
      }),
  )
  .pipe(chosenAddOns);

export const availabilityOptions = z.object({
  service: field.line(LIMITS.slug),
  timezone: field.zone.optional(),
  durationMinutes: field.wholeParameter(1, LIMITS.durationMinutes).optional(),
  attendees: field.wholeParameter(1, LIMITS.attendees).optional(),
  staff: field.line(LIMITS.slug).optional(),
  /** As `key:2,key`. Those that take time make the booking longer. A booking that moves keeps its own. */
  addOns: addOnsParameter.optional(),
  includeFull: field.flagParameter.optional(),
  /** A booking that wants to move: its own place counts as free. A guest sends its token too. */
  reference: field.line(LIMITS.slug).optional(),
  token: field.token.optional(),
});
export type AvailabilityOptions = z.output<typeof availabilityOptions>;

const oneDay = {
  query: availabilityOptions.extend({ date: field.date }),
  response: z.object({ slots: z.array(slotView) }),
};

const days = z.object({ from: field.date, to: field.date });
type Days = z.output<typeof days>;

export const overDays = <Shape extends z.ZodRawShape>(options: z.ZodObject<Shape>) =>
  options
    .extend(days.shape)
    .refine((query) => (query as Days).from <= (query as Days).to, field.because("ends_first", {}, ["to"]))
    .refine(
      (query) => !(dayOfDate((query as Days).to) - dayOfDate((query as Days).from) >= LIMITS.rangeDays),
      field.because("range_too_long", { limit: LIMITS.rangeDays }, ["to"]),
    );

export const daysAnswer = z.object({ days: z.array(z.object({ date: z.iso.date(), available: z.boolean() })) });

const manyDays = { query: overDays(availabilityOptions), response: daysAnswer };

export const availabilityEndpoints = {
  "GET /api/availability": { summary: "List one day's free times, exactly", access: "guest", ...oneDay },
  "GET /api/availability/days": { summary: "Mark the days that have a free time", access: "guest", ...manyDays },
  "GET /api/admin/availability": {
    summary: "List one day's free times for staff, who may pass lead times and cutoffs",
    access: "staff",
    ...oneDay,
  },
  "GET /api/admin/availability/days": {
    summary: "Mark the days that are free for staff",
    access: "staff",
    ...manyDays,
  },
} as const satisfies EndpointTable;
