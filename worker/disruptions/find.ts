// Finding bookings through the keepers. The read tables may lack one that was made or moved a moment ago.
import { isReleasedByCallOff } from "../../domain/booking/lifecycle/change.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { homeOf } from "../../domain/core/reference.ts";
import { isoOf } from "../../domain/core/time/days.ts";
import { dayOf } from "../../domain/core/time/zones.ts";
import { type Absence, byStart, isInSession, type Session, suffersAbsence } from "../../domain/disruptions/affected.ts";
import { type Cover, type Gap, keepersOfCover, planCover } from "../../domain/disruptions/cover.ts";
import { nameOfHome, resourceKeepers } from "../../domain/schedule/keepers.ts";
import type { Env } from "../platform/env.ts";
import { homeNamed, keeperNamed, serviceDay } from "../platform/stubs.ts";
import { usageAt } from "../schedule/look.ts";

/** As their homes have them now, by start. A claim can belong to an attempt that is no booking, which is left out. */
export async function bookingsNamed(env: Env, references: readonly string[]): Promise<Booking[]> {
  const homes = Map.groupBy(new Set(references), (reference) => nameOfHome(homeOf(reference)));
  const found = await Promise.all([...homes].map(([home, own]) => homeNamed(env, home).bookings(own)));
  return found.flat().sort(byStart);
}

/** Its guests, holds, offers and waiters, wherever their homes are. */
export async function findSession(env: Env, catalog: Catalog, session: Session): Promise<Booking[]> {
  const service = catalog.services.get(session.service);
  if (!service) return [];
  const day = { serviceId: service.id, day: dayOf(service.timezone, session.startsAtMs) };
  const bookings = await bookingsNamed(env, await serviceDay(env, day).presentAt(session.startsAtMs));
  return bookings.filter((booking) => isInSession(booking, session));
}

/** No keeper knows a no-show, so the read tables name them. A row that is still live there may only be behind. */
export async function findNoShows(env: Env, catalog: Catalog, { service, startsAtMs }: Session): Promise<Booking[]> {
  if (startsAtMs > Date.now()) return [];
  const rows = await env.DB.prepare(
    `SELECT id FROM bookings WHERE service_id = ? AND starts_at = ? AND status IN ('pending', 'confirmed', 'expired')
       AND stage = 'booked'`,
  )
    .bind(catalog.services.get(service)?.id ?? 0, isoOf(startsAtMs))
    .raw<[string]>();
  return (await bookingsNamed(env, rows.flat())).filter(
    (booking) => isReleasedByCallOff(booking) && booking.service === service && booking.place.startsAtMs === startsAtMs,
  );
}

export async function findStranded(env: Env, absence: Absence): Promise<Booking[]> {
  const keepers = resourceKeepers(absence.resource, absence);
  const span = { fromMs: absence.fromMs, toMs: absence.toMs };
  const references = await Promise.all(keepers.map((keeper) => keeperNamed(env, keeper).claimantsDuring(span)));
  const bookings = await bookingsNamed(env, references.flat());
  return bookings.filter((booking) => suffersAbsence(booking, absence, Date.now()));
}

export async function findCover(env: Env, asked: Omit<Gap, "nowMs">): Promise<Cover[]> {
  const gap = { ...asked, nowMs: Date.now() };
  return planCover(gap, await usageAt(env, keepersOfCover(gap), null));
}
