import type { Catalog } from "../../domain/catalog/catalog.ts";
import type { Plan } from "../../domain/catalog/plan.ts";
import type { Refusal } from "../../domain/core/refusal.ts";
import { saveWhole } from "../catalog/save.ts";

export const savePlan = (
  db: D1Database,
  slug: string,
  settings: Omit<Plan, "slug" | "version">,
  version?: number,
): Promise<Catalog | Refusal> => saveWhole(db, "plans", slug, settings, version);
