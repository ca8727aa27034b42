// Who is told of an event, once the catalog and the rest of its visit are taken into account.
import type { Booking } from "../booking/state/booking.ts";
import type { BookingEvent } from "../booking/state/events.ts";
import { isUnheardUndo } from "../booking/state/telling.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { type Circumstances, type Told, toldOf } from "./audiences.ts";
import { relocationsOf } from "./relocation.ts";
import { isHeardThroughOthers, isQuiet, isToldLater, spanOf, type Trails, type Visit, visitAround } from "./visit.ts";

/** Whether these are news, and which, depends on the part. */
const DIFFERING: readonly BookingEvent["type"][] = ["rescheduled", "expired", "reinstated"];

/** The part that tells may have nothing to say of itself, or keep its start while the visit moves. */
function guestNewsOf({ parts }: Visit, circumstances: Circumstances): Told["guest"] {
  const reached = parts.filter(({ isReached }) => isReached);
  const news = reached.flatMap(({ event, booking, before }) =>
    event ? toldOf(event, { ...booking, visit: undefined }, before, circumstances).guest || [] : [],
  );
  if (reached.length < 2 || !news.includes("booking_rescheduled")) return news[0];
  const [now, was] = [reached.map(({ booking }) => booking), reached.flatMap(({ before }) => before ?? [])];
  return spanOf(now).startsAtMs === spanOf(was).startsAtMs ? "rearranged" : "booking_rescheduled";
}

/** `trails` are those of all parts of its visit, if it is in one. */
export function tellingOf(
  event: BookingEvent,
  booking: Booking,
  before: Booking | null,
  catalog: Catalog,
  trails: Trails,
): Told & { visit?: Visit | undefined } {
  const circumstances = {
    relocates: relocationsOf(event, booking, before, catalog),
    isHeard: isUnheardUndo(event) && isHeardThroughOthers(event, trails),
  };
  const told = toldOf(event, booking, before, circumstances);
  const mayDiffer = DIFFERING.includes(event.type) && !isQuiet(event);
  const visit = told.guest || told.staff || mayDiffer ? visitAround(event, booking, before, trails) : undefined;
  if (!visit || !mayDiffer) return { ...told, visit };
  return { ...told, visit, guest: !isToldLater(event, booking, visit) && guestNewsOf(visit, circumstances) };
}
