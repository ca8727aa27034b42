import type { Catalog } from "../../domain/catalog/catalog.ts";
import type { PlanSettings } from "../../domain/catalog/plan.ts";
import type { Refusal } from "../../domain/core/refusal.ts";
import { saveWhole } from "../catalog/save.ts";

export const savePlan = (
  db: D1Database,
  slug: string,
  settings: PlanSettings,
  version?: number,
): Promise<Catalog | Refusal> => saveWhole(db, "plans", slug, settings, version);
