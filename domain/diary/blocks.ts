import { viewBooking } from "../booking/views/booking.ts";
import type { Catalog } from "../catalog/catalog.ts";
import type { Service } from "../catalog/service.ts";
import { resourceName } from "../catalog/views.ts";
import { CUSTOMER_LIMITS } from "../customers/vocabulary.ts";
import { Timetable } from "../schedule/timetable.ts";
import { figuresOf, guestOf, isOwing } from "./guest.ts";
import { pauseOf } from "./pause.ts";
import type { Block } from "./routes.ts";
import { type Sitting, sittingKey } from "./sittings.ts";

/** More bookings than this in one sitting are drawn as one block. */
export const MOST_SIDE_BY_SIDE = 3;

export function blocksOf(catalog: Catalog, service: Service, sitting: Sitting): Block[] {
  const { serviceId: _, isNoShow: __, resources, members, alerts, misfits, ...shared } = sitting;
  const views = members
    .map((booking) => viewBooking(catalog, booking))
    .sort((a, b) => a.reference.localeCompare(b.reference));
  const guests = views.map(guestOf);
  const pauses = views.map(pauseOf);
  const isKnown = guests.length === sitting.bookings;
  const whole: Block = {
    ...shared,
    key: sittingKey(sitting),
    service: service.slug,
    serviceName: service.name,
    resourceNames: [sitting.staff ?? [], resources].flat().map((slug) => resourceName(catalog, slug)),
    capacity: new Timetable(catalog, service, sitting).windowsAround(sitting)[0]?.capacity ?? null,
    alerts: [...new Set([...alerts.values()].flat())].slice(0, CUSTOMER_LIMITS.alerts),
    arrived: isKnown ? guests.filter(({ isCheckedIn }) => isCheckedIn).length : null,
    owing: isKnown ? guests.filter(isOwing).length : null,
    misfit: guests.map(({ reference }) => misfits?.get(reference)).find(Boolean) ?? null,
    references: guests.map(({ reference }) => reference),
    pause: pauses[0] ?? null,
    guest: null,
  };
  if (sitting.isClass || !isKnown || guests.length > MOST_SIDE_BY_SIDE) return [whole];
  return guests.map((guest, index) => ({
    ...whole,
    ...figuresOf(guest),
    pause: pauses[index] ?? null,
    alerts: alerts.get(guest.reference)?.slice(0, CUSTOMER_LIMITS.alerts) ?? [],
    misfit: misfits?.get(guest.reference) ?? null,
  }));
}
