import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import * as field from "../core/routes/fields.ts";
import { weekdays } from "./service.ts";

const hours = z.object({ weekdays, start: field.timeOfDay, end: field.endOfHours });

export const resourceSettings = z.object({
  name: field.line(LIMITS.name),
  kind: z.enum(["staff", "room", "equipment"]),
  timezone: field.zone,
  /** Sessions at once. */
  capacity: field.whole(1, LIMITS.capacity).default(1),
  /** Null: always. */
  hours: z.array(hours).max(LIMITS.rules).nullable().default(null),
});

export type ResourceSettings = z.output<typeof resourceSettings>;

/** A person, room or device that services share. */
export interface Resource extends ResourceSettings {
  slug: string;
  version: number;
}
