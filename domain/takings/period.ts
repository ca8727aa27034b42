import type { z } from "zod";
import * as field from "../core/routes/fields.ts";
import { dayOfDate, type Span } from "../core/time/days.ts";
import { instantOf } from "../core/time/zones.ts";
import { TAKINGS_LIMITS } from "./limits.ts";

/** Both ends included. */
export interface Dates {
  from: string;
  to: string;
}

export const dates = { from: field.date, to: field.date };

/** A report's query, whose dates must be in order and not too far apart. */
export const overDates = <Query extends z.ZodType<Dates>>(query: Query): Query =>
  query
    .refine(({ from, to }) => from <= to, field.because("ends_first", {}, ["to"]))
    .refine(
      ({ from, to }) => !(dayOfDate(to) - dayOfDate(from) >= TAKINGS_LIMITS.days),
      field.because("range_too_long", { limit: TAKINGS_LIMITS.days }, ["to"]),
    );

export const spanOfDates = (zone: string, { from, to }: Dates): Span => ({
  fromMs: instantOf(zone, dayOfDate(from), 0),
  toMs: instantOf(zone, dayOfDate(to) + 1, 0),
});
