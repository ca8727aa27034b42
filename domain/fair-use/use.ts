import type { Service } from "../catalog/service.ts";
import { weekdayOf } from "../core/time/days.ts";
import { dayOf } from "../core/time/zones.ts";

export interface Size {
  durationMinutes: number;
  attendees: number;
}

/** A coming booking, or a place in line. */
export interface Use extends Size {
  serviceId: number;
  /** The Monday of its week in its service's zone, as a day. */
  week: number;
  startsAtMs: number;
  isWaiting: boolean;
}

export const mondayOf = (day: number): number => day - weekdayOf(day) + 1;

export const weekOf = ({ timezone }: Service, instantMs: number): number => mondayOf(dayOf(timezone, instantMs));

export const usualSizeOf = ({ duration, attendees }: Service): Size => ({
  durationMinutes: duration.default,
  attendees: attendees.min,
});

export const useOf = (service: Service, startsAtMs: number, size: Size, isWaiting: boolean): Use => ({
  serviceId: service.id,
  week: weekOf(service, startsAtMs),
  startsAtMs,
  durationMinutes: size.durationMinutes,
  attendees: size.attendees,
  isWaiting,
});

/** How many of the service's smallest parties would take as much of its capacity. */
export const partiesIn = (service: Service, { attendees }: Pick<Size, "attendees">): number =>
  service.capacityUnit === "seats" ? attendees / service.attendees.min : 1;
