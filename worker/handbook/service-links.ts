// Which manuals belong to which service. The links live here, so the catalog and the ledger know nothing of them.

import { cardsOf } from "../../domain/handbook/listings.ts";
import type { ManualCard } from "../../domain/handbook/schemas.ts";
import type { Shelf } from "../../domain/handbook/shelf.ts";

const column = async (statement: D1PreparedStatement): Promise<string[]> => (await statement.raw<[string]>()).flat();

/** In reading order. */
export async function manualsOfService(db: D1Database, shelf: Shelf, service: string): Promise<ManualCard[]> {
  const linked = await column(
    db.prepare("SELECT manual_document_id FROM service_manuals WHERE service_slug = ?").bind(service),
  );
  return cardsOf(
    shelf,
    [...shelf.manuals.keys()].filter((slug) => linked.includes(slug)),
  );
}

export const servicesOfManual = (db: D1Database, slug: string): Promise<string[]> =>
  column(db.prepare("SELECT service_slug FROM service_manuals WHERE manual_document_id = ? ORDER BY 1").bind(slug));

/** Replaces the links to what is on the shelf. The others stay: whoever saves could not see them. */
export async function linkManuals(db: D1Database, shelf: Shelf, service: string, slugs: string[]): Promise<void> {
  await db.batch([
    db
      .prepare(
        "DELETE FROM service_manuals WHERE service_slug = ? AND manual_document_id IN (SELECT value FROM json_each(?))",
      )
      .bind(service, JSON.stringify([...shelf.manuals.keys()])),
    db.prepare("INSERT INTO service_manuals SELECT ?, value FROM json_each(?)").bind(service, JSON.stringify(slugs)),
  ]);
}
