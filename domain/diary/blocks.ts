import type { Catalog } from "../catalog/catalog.ts";
import type { Service } from "../catalog/service.ts";
import { resourceName } from "../catalog/views.ts";
import type { Span } from "../core/time/days.ts";
import { CUSTOMER_LIMITS } from "../customers/vocabulary.ts";
import { Timetable } from "../schedule/timetable.ts";
import type { Block, BlockGuest } from "./routes.ts";

/** More bookings than this in one sitting are drawn as one block. */
export const MOST_SIDE_BY_SIDE = 3;

/** The bookings of one service that share their times and their person, added up. */
export interface Sitting extends Span, Pick<Block, "staff" | "isClass" | "bookings" | "seats" | "unconfirmed"> {
  serviceId: number;
  resources: string[];
  /** Empty where there are too many to draw. */
  guests: BlockGuest[];
  /** By reference. A booking without any may be left out. */
  alerts: ReadonlyMap<string, string[]>;
}

export const resourcesOf = ({ staff, resources }: Sitting): string[] => (staff ? [staff, ...resources] : resources);

export function blocksOf(catalog: Catalog, service: Service, sitting: Sitting): Block[] {
  const { serviceId, resources: _, guests, alerts, ...shared } = sitting;
  const whole: Block = {
    ...shared,
    key: [serviceId, sitting.fromMs, sitting.toMs, sitting.staff].join("/"),
    service: service.slug,
    serviceName: service.name,
    resourceNames: resourcesOf(sitting).map((slug) => resourceName(catalog, slug)),
    capacity: new Timetable(catalog, service, sitting).windowsAround(sitting)[0]?.capacity ?? null,
    alerts: [...new Set([...alerts.values()].flat())].slice(0, CUSTOMER_LIMITS.alerts),
    guest: null,
  };
  if (sitting.isClass || guests.length === 0) return [whole];
  return guests.map((guest) => ({
    ...whole,
    key: guest.reference,
    bookings: 1,
    seats: guest.attendees,
    unconfirmed: guest.status === "confirmed" ? 0 : 1,
    alerts: alerts.get(guest.reference)?.slice(0, CUSTOMER_LIMITS.alerts) ?? [],
    guest,
  }));
}
