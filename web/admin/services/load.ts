import { signal } from "@preact/signals";
import type { SavedService } from "../../../domain/api/catalog.ts";
import { type Answer, api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import type { Surroundings } from "./week.ts";

export interface Setup extends Surroundings {
  services: SavedService[];
}

export async function loadSetup(signal?: AbortSignal): Promise<Result<Setup>> {
  const [summary, resources] = await Promise.all([
    api("GET /api/admin/availability-summary", { signal }),
    api("GET /api/admin/resources", { signal }),
  ]);
  if (!summary.ok) return summary;
  return resources.ok ? success({ ...summary.data, ...resources.data }) : resources;
}

/** What the editor leaves for the list to report. */
export const lastSave = signal<Answer<"PUT /api/admin/services/:slug"> | null>(null);
