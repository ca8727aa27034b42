import { z } from "zod";
import { LIMITS } from "../../core/limits.ts";
import { isoInstant } from "../../core/routes/answers.ts";
import type { EndpointTable } from "../../core/routes/endpoint.ts";
import * as field from "../../core/routes/fields.ts";
import { addOnsParameter, availabilityOptions, daysAnswer, overDays, slotView } from "../../schedule/routes.ts";
import { bookedAnswer, bookingView } from "../schemas/answers.ts";
import { accountView } from "../schemas/extras.ts";
import { deskBooking, fromHold, newBooking, offGrid, withToken } from "../schemas/requests.ts";

const ofOneService = { service: true, durationMinutes: true } as const;
const item = newBooking.pick({ ...ofOneService, staff: true, addOns: true, answers: true });

/** In order. The body's own `staff`, `addOns` and `answers` go to each item that gives none, where its service has them. */
const itemsOf = <Item extends z.ZodType>(each: Item) => ({ items: z.array(each).min(2).max(LIMITS.visitParts) });

const booked = { status: 201, response: z.object({ bookings: z.array(bookedAnswer) }) } as const;

const listOf = (longestItem: number) => field.line(LIMITS.visitParts * (longestItem + 1));

const options = availabilityOptions.omit({ ...ofOneService, staff: true, includeFull: true }).extend({
  /** Slugs in order, separated by commas. With `reference`, a booked visit has its own. */
  services: listOf(LIMITS.slug),
  /** One slug, for every service that the person offers, or one for each service, empty for anyone. */
  staff: listOf(LIMITS.slug).optional(),
  /** One for each service, empty for its usual length. */
  durations: listOf(4)
    .regex(/^\d{0,4}(,\d{0,4})*$/, field.because("not_whole"))
    .optional(),
  /** In place of `addOns`, where services share a key: one such list for each service, separated by semicolons. */
  partAddOns: listOf(LIMITS.addOns * LIMITS.slug)
    .transform((lists): (string | undefined)[] => lists.split(";").map((list) => list || undefined))
    .pipe(z.array(addOnsParameter.optional()).max(LIMITS.visitParts))
    .optional(),
});
export type VisitOptions = z.output<typeof options>;

export const visitSlotView = slotView.extend({
  /** `amountMinor` is the rate of the person, where they have their own. */
  parts: z.array(
    z.object({
      startsAt: isoInstant,
      endsAt: isoInstant,
      staff: z.string().nullable(),
      amountMinor: z.int().optional(),
    }),
  ),
});
export type VisitSlotView = z.output<typeof visitSlotView>;

const oneDay = { query: options.extend({ date: field.date }), response: z.object({ slots: z.array(visitSlotView) }) };
const manyDays = { query: overDays(options), response: daysAnswer };

/** The one bill. Null where no part has a price. */
const account = accountView.nullable();

export const visitEndpoints = {
  "POST /api/visits": {
    summary: "Book several services, one after the other: all or none",
    access: "guest",
    body: newBooking.omit(ofOneService).extend({ ...itemsOf(item), ...fromHold }),
    ...booked,
  },
  "POST /api/visits/holds": {
    summary: "Hold a visit while the guest types; cancelling any part releases it",
    access: "guest",
    body: newBooking
      .pick({ startsAt: true, attendees: true, staff: true, addOns: true })
      .extend(itemsOf(item.omit({ answers: true }))),
    ...booked,
  },
  "POST /api/admin/visits": {
    summary: "Book a visit for a caller",
    access: "staff",
    body: deskBooking
      .omit(ofOneService)
      .extend({ ...itemsOf(item), invite: z.boolean().optional(), ...offGrid })
      .refine(({ invite, email }) => !invite || email !== undefined, field.because("required", {}, ["email"])),
    ...booked,
  },
  "GET /api/bookings/manage/:reference/visit": {
    summary: "List the parts of a booking's visit, each with its own link, and their one bill",
    access: "guest",
    query: withToken,
    response: booked.response.extend({ account }),
  },
  "GET /api/admin/bookings/:reference/visit": {
    summary: "List the parts of a booking's visit, and their one bill",
    access: "staff",
    response: z.object({ bookings: z.array(bookingView), account }),
  },
} as const satisfies EndpointTable;

export const visitAvailabilityEndpoints = {
  "GET /api/visits/availability": { summary: "List one day's times for a visit, exactly", access: "guest", ...oneDay },
  "GET /api/visits/availability/days": {
    summary: "Mark the days that have a time for a visit",
    access: "guest",
    ...manyDays,
  },
  "GET /api/admin/visits/availability": {
    summary: "List one day's times for a visit, for staff",
    access: "staff",
    ...oneDay,
    query: oneDay.query.extend({
      /** Every five minutes within the hours, as `offGrid` can book them. */
      offGrid: field.flagParameter.optional(),
    }),
  },
  "GET /api/admin/visits/availability/days": {
    summary: "Mark the days that have a time for a visit, for staff",
    access: "staff",
    ...manyDays,
  },
} as const satisfies EndpointTable;
