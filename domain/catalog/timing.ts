// The settings by which a booking takes other time than one block of its service's length.
import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import * as field from "../core/routes/fields.ts";
import { amount } from "./extras.ts";

const minutes = field.whole(1, LIMITS.durationMinutes);

export const pause = z.object({ afterMinutes: minutes, minutes });
export type Pause = z.output<typeof pause>;

/** What is absent is as the service has it. */
export const staffTerms = z.object({
  staff: field.slug,
  amountMinor: amount.optional(),
  durationMinutes: minutes.optional(),
});
export type StaffTerms = z.output<typeof staffTerms>;

export const timingSettings = {
  /** The person is free meanwhile. Rooms are not. */
  pause: pause.optional(),
  staffTerms: z.array(staffTerms).max(LIMITS.resourcesPerService).optional(),
};
