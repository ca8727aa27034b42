import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import * as field from "../core/routes/fields.ts";
import { rate } from "./extras.ts";
import { weeklyHours } from "./resource.ts";
import { BUSINESS_KINDS } from "./vocabulary.ts";

/** What the forms start a new service or person from. */
export const businessSettings = z.object({
  kind: z.enum(BUSINESS_KINDS).nullable().default(null),
  timezone: field.zone,
  currency: rate.shape.currency,
  hours: z.array(weeklyHours).min(1).max(LIMITS.rules),
});

export type BusinessSettings = z.output<typeof businessSettings>;

/** Each is null until the first run or Settings has set it. */
export type Business = { [Key in keyof BusinessSettings]: BusinessSettings[Key] | null };
