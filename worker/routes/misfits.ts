import { viewBooking } from "../../domain/booking/views.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { servicesTouchedBy, withChange } from "../../domain/catalog/changes.ts";
import { type Misfit, misfitsOf, newMisfits } from "../../domain/catalog/misfits.ts";
import { latestCatalog } from "../catalog/cache.ts";
import type { AnswerOf, Call, CallTo } from "../http/handler.ts";
import { readUpcoming } from "../projection/read-upcoming.ts";

type Misfits = AnswerOf<"GET /api/admin/misfits">;

const viewMisfits = (catalog: Catalog, misfits: Misfit[]): Misfits["misfits"] =>
  misfits.map(({ booking, reason }) => ({ booking: viewBooking(catalog, booking), reason }));

export async function presentMisfits({ env }: Call): Promise<Misfits> {
  const catalog = await latestCatalog(env.DB);
  const { bookings, isComplete } = await readUpcoming(env.DB, [...catalog.servicesById.keys()], Date.now());
  return { misfits: viewMisfits(catalog, misfitsOf(catalog, bookings)), isComplete };
}

export async function previewMisfits({ env, body }: CallTo<"POST /api/admin/misfits/preview">): Promise<Misfits> {
  const before = await latestCatalog(env.DB);
  const after = withChange(before, body);
  const afterMs = Math.max(Date.now(), body.service || body.resource ? 0 : (body.blackout?.startsAt ?? 0));
  const { bookings, isComplete } = await readUpcoming(env.DB, servicesTouchedBy(after, body), afterMs);
  return { misfits: viewMisfits(before, newMisfits(before, after, bookings)), isComplete };
}
