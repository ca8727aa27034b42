import { underClosures } from "../booking/pricing/excuses.ts";
import { statementOf } from "../booking/pricing/statement.ts";
import { type Booking, isNoShow } from "../booking/state/booking.ts";
import { isLive } from "../booking/state/vocabulary.ts";
import { visitStatementOf } from "../booking/visit/bill.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { DAY_MS, isoOf } from "../core/time/days.ts";
import { nameInPlace } from "../schedule/generations.ts";
import type { Balance } from "./routes.ts";

function standingOf(catalog: Catalog, booking: Booking, nowMs: number): Balance["standing"] {
  if (isNoShow(booking)) return "no_show";
  if (!isLive(booking.status)) return "called_off";
  if (booking.checkedInAtMs !== undefined) return "arrived";
  if (nowMs < booking.place.endsAtMs) return "upcoming";
  return underClosures(booking, catalog) === booking ? "unrecorded" : "shut_out";
}

/** What is owed on a booking, or on all the parts of a visit, the earliest first. Null if it is settled. */
export function balanceOf(catalog: Catalog, parts: readonly Booking[], nowMs: number): Balance | null {
  const standing = [parts.filter(({ status }) => isLive(status)), parts.filter(isNoShow), parts].find(
    (each) => each.length > 0,
  );
  const first = standing?.[0];
  // A service that was put off to another day does not put off what is owed for this one.
  const dueAtMs = (standing?.find((part) => statementOf(part).balanceMinor > 0) ?? first)?.place.startsAtMs ?? 0;
  const last = standing?.findLast(({ place }) => place.startsAtMs < dueAtMs + DAY_MS / 2);
  const price = parts.find((part) => part.price)?.price;
  if (!standing || !first || !last || !price) return null;
  const { owedMinor, paidMinor, balanceMinor } = visitStatementOf(parts);
  // A request has a price, but nobody owes it before it is confirmed.
  if (balanceMinor === 0 || (first.status === "pending" && balanceMinor > 0)) return null;
  const people = standing.flatMap(({ place }) => (place.staff ? nameInPlace(catalog, place, place.staff) : []));
  return {
    reference: first.reference,
    invoice: null,
    name: first.contact?.name ?? null,
    phone: first.contact?.phone ?? null,
    title: standing.map(({ service }) => catalog.services.get(service)?.name ?? service).join(" + "),
    staffName: [...new Set(people)].join(", ") || null,
    at: isoOf(first.place.startsAtMs),
    standing: standingOf(catalog, last, nowMs),
    currency: price.currency,
    owedMinor,
    paidMinor,
    balanceMinor,
  };
}
