import { viewBooking } from "../../domain/booking/views/booking.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { type CatalogChange, servicesTouchedBy, withChange } from "../../domain/misfits/changes.ts";
import { type Misfit, misfitsOf, newMisfits } from "../../domain/misfits/misfits.ts";
import type { Misfits } from "../../domain/misfits/routes.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import { readUpcoming } from "./read-upcoming.ts";

const viewMisfits = (catalog: Catalog, misfits: Misfit[]): Misfits["misfits"] =>
  misfits.map(({ booking, reason }) => ({ booking: viewBooking(catalog, booking), reason }));

export async function presentMisfits(db: D1Database): Promise<Misfits> {
  const catalog = await latestCatalog(db);
  const { bookings, isComplete } = await readUpcoming(db, [...catalog.servicesById.keys()], Date.now());
  return { misfits: viewMisfits(catalog, misfitsOf(catalog, bookings)), isComplete };
}

export async function previewMisfits(db: D1Database, change: CatalogChange): Promise<Misfits> {
  const before = await latestCatalog(db);
  const after = withChange(before, change);
  const afterMs = Math.max(
    Date.now(),
    change.service || change.resource || change.hours ? 0 : (change.blackout?.startsAt ?? 0),
  );
  const { bookings, isComplete } = await readUpcoming(db, servicesTouchedBy(after, change), afterMs);
  return { misfits: viewMisfits(before, newMisfits(before, after, bookings)), isComplete };
}
