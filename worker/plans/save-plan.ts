import type { Catalog } from "../../domain/catalog/catalog.ts";
import type { Plan } from "../../domain/catalog/plan.ts";
import type { Refusal } from "../../domain/core/refusal.ts";
import { isoOf } from "../../domain/core/time/days.ts";
import { changeFrom } from "../catalog/change.ts";

export function savePlan(
  db: D1Database,
  slug: string,
  settings: Omit<Plan, "slug" | "version">,
  version?: number,
): Promise<Catalog | Refusal> {
  const upsert = db
    .prepare(
      `INSERT INTO plans VALUES (?1, ?2, 1, ?3, ?3)
       ON CONFLICT (slug) DO UPDATE SET settings_json = ?2, version = version + 1, updated_at = ?3`,
    )
    .bind(slug, JSON.stringify(settings), isoOf(Date.now()));
  return changeFrom(db, { table: "plans", key: slug, version }, [upsert]);
}
