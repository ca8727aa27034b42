import type { Booking } from "../booking/state/booking.ts";
import { viewBooking } from "../booking/views/booking.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { resourceName } from "../catalog/views.ts";
import { visitKeyOf } from "../customers/visit-key.ts";
import { classOf } from "../disruptions/affected.ts";
import type { Misfit } from "../misfits/misfits.ts";
import { timeNeeded } from "../schedule/pause.ts";
import { appointmentOf } from "../schedule/placement.ts";
import { Timetable } from "../schedule/timetable.ts";
import type { ToDoItem, ToDoKind } from "./routes.ts";

/** Where a class is merely too full, its last guests are stranded one by one. */
const wholeClassOf = ({ booking, reason }: Misfit): string | null =>
  reason === "over_capacity" ? null : classOf(booking);

/** The same for all the bookings that make one item. */
export const strandedKeyOf = (misfit: Misfit): string =>
  `stranded ${wholeClassOf(misfit) ?? visitKeyOf(misfit.booking)}`;

function absentNameOf(catalog: Catalog, { service: slug, place }: Booking): string | null {
  const service = catalog.services.get(slug);
  if (!service) return null;
  const appointment = appointmentOf(place);
  const timetable = new Timetable(catalog, service, appointment);
  const absent = [place.staff ?? [], place.resources]
    .flat()
    .find((each) => !timetable.isOnDuty(each, timeNeeded(place, each), place.isOutsideHours));
  return absent === undefined ? null : resourceName(catalog, absent);
}

export function strandedItems(catalog: Catalog, misfits: readonly Misfit[]): ToDoItem[] {
  return [...Map.groupBy(misfits, strandedKeyOf)].flatMap(([key, group]) => {
    const [first] = group;
    if (!first) return [];
    return {
      key,
      kind: "stranded",
      bookings: group.map(({ booking }) => viewBooking(catalog, booking)),
      isWholeClass: wholeClassOf(first) !== null,
      reason: first.reason,
      absentName: first.reason === "off_duty" ? absentNameOf(catalog, first.booking) : null,
    };
  });
}

/** One booking, or the parts of one visit. */
export type Waiter = readonly [Booking, ...Booking[]];

/** A stranded booking or visit is listed for that alone: it needs a new time before it needs anything else. */
export function unlessStranded(
  waiters: readonly Waiter[],
  stranded: readonly { reference: string; key: string }[],
): Waiter[] {
  const listed = new Set(stranded.flatMap(({ reference, key }) => [reference, key]));
  return waiters.filter(([first]) => !listed.has(first.reference) && !listed.has(`stranded ${visitKeyOf(first)}`));
}

export const plainItem = (catalog: Catalog, kind: ToDoKind, waiter: Waiter): ToDoItem => ({
  key: `${kind} ${visitKeyOf(waiter[0])}`,
  kind,
  bookings: waiter.map((booking) => viewBooking(catalog, booking)),
  isWholeClass: false,
  reason: null,
  absentName: null,
});

/** An offer lapses before its time comes. */
function deadlineOf({ kind, bookings: [booking] }: ToDoItem): number {
  return Date.parse((kind === "offer" && booking?.expiresAt) || booking?.startsAt || "");
}

/** A refund has no deadline, and one for a past date would otherwise stand above all that has. */
export const byUrgency = (a: ToDoItem, b: ToDoItem): number =>
  Number(a.kind === "refund") - Number(b.kind === "refund") || deadlineOf(a) - deadlineOf(b);
