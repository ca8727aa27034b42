import { signal } from "@preact/signals";
import type { PlanView } from "../../../domain/api/plans.ts";
import { api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import type { News } from "../resources/Done.tsx";
import { loadSetup, type Setup } from "../services/load.ts";

export interface PlanSetup extends Setup {
  plans: PlanView[];
}

/** What the editor leaves for the list to report. */
export const lastSave = signal<News | undefined>(undefined);

export async function loadPlanSetup(signal: AbortSignal): Promise<Result<PlanSetup>> {
  const [setup, listed] = await Promise.all([loadSetup(signal), api("GET /api/admin/plans", { signal })]);
  if (!setup.ok) return setup;
  return listed.ok ? success({ ...setup.data, ...listed.data }) : listed;
}

export async function fetchPlan(slug: string): Promise<Result<PlanView | undefined>> {
  const result = await api("GET /api/admin/plans");
  return result.ok ? success(result.data.plans.find((plan) => plan.slug === slug)) : result;
}
