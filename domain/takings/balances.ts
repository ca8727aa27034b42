import { underClosures } from "../booking/pricing/excuses.ts";
import { statementOf } from "../booking/pricing/statement.ts";
import { type Booking, isNoShow } from "../booking/state/booking.ts";
import { isLive } from "../booking/state/vocabulary.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { isoOf } from "../core/time/days.ts";
import { nameInPlace } from "../schedule/generations.ts";
import type { Balance } from "./routes.ts";

function standingOf(catalog: Catalog, booking: Booking, nowMs: number): Balance["standing"] {
  if (isNoShow(booking)) return "no_show";
  if (!isLive(booking.status)) return "called_off";
  if (booking.checkedInAtMs !== undefined) return "arrived";
  if (nowMs < booking.place.endsAtMs) return "upcoming";
  return underClosures(booking, catalog) === booking ? "unrecorded" : "shut_out";
}

/** Null if it is settled. A request has a price, but nobody owes it before it is confirmed. */
export function balanceOf(catalog: Catalog, booking: Booking, nowMs: number): Balance | null {
  const { reference, price, place, contact, service, status } = booking;
  const { owedMinor, paidMinor, balanceMinor } = statementOf(booking);
  if (!price || balanceMinor === 0 || (status === "pending" && balanceMinor > 0)) return null;
  return {
    reference,
    invoice: null,
    name: contact?.name ?? null,
    phone: contact?.phone ?? null,
    title: catalog.services.get(service)?.name ?? service,
    staffName: place.staff && nameInPlace(catalog, place, place.staff),
    at: isoOf(place.startsAtMs),
    standing: standingOf(catalog, booking, nowMs),
    currency: price.currency,
    owedMinor,
    paidMinor,
    balanceMinor,
  };
}
