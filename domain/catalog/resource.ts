import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import * as field from "../core/routes/fields.ts";
import { meetingUrl } from "./location.ts";
import { overridesOf, weekdays } from "./service.ts";

/** Each of them has its bookings reviewed before the answer. */
const SERVICES_PER_CHANGE = 200;

const shift = z.object({ start: field.timeOfDay, end: field.endOfHours });

export const weeklyHours = z.object({ weekdays, ...shift.shape });
export type WeeklyHours = z.output<typeof weeklyHours>;

const overrides = overridesOf(shift);
const services = field.distinct(field.slug, SERVICES_PER_CHANGE).optional();

export const resourceSettings = z.object({
  name: field.line(LIMITS.name),
  kind: z.enum(["staff", "room", "equipment"]),
  timezone: field.zone,
  /** Sessions at once. */
  capacity: field.whole(1, LIMITS.capacity).default(1),
  /** Null: always. */
  hours: z.array(weeklyHours).max(LIMITS.rules).nullable().default(null),
  /** Each replaces the hours that start on its date. No windows: a day off. */
  overrides: overrides.default([]),
  /** For a person's online bookings, whatever their service says. Only managers and admins read it. */
  meetingUrl: meetingUrl.optional(),
});

export type ResourceSettings = z.output<typeof resourceSettings>;

/** As it is sent. Without `overrides` or `meetingUrl` the saved ones stay, so that an older client wipes neither. */
export const resourceChange = resourceSettings.extend({
  overrides: overrides.optional(),
  /** Removes the meeting link, whatever `meetingUrl` says. */
  clearsMeetingUrl: z.boolean().optional(),
  /** The services to add it to: a person to their `staff`, anything else to their `resources`. */
  joins: services,
  /** The services to take it out of. */
  leaves: services,
  /** Dates of its one-off shifts for which its appointment services get a special date, where they are closed. */
  opens: field.distinct(field.date, LIMITS.overrides).optional(),
});

export type ResourceChange = z.output<typeof resourceChange>;

/** A person, room or device that services share. */
export interface Resource extends ResourceSettings {
  slug: string;
  version: number;
}
