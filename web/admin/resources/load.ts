import type { BlackoutView, SavedService } from "../../../domain/api/catalog.ts";
import type { SavedResource } from "../../../domain/api/resources.ts";
import { api } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { type Load, useLoad } from "../../ui/useLoad.ts";

export interface Setup {
  services: SavedService[];
  resources: SavedResource[];
  blackouts: BlackoutView[];
}

export function useSetup(): Load<Setup> {
  return useLoad(async (signal) => {
    const [summary, listed] = await Promise.all([
      api("GET /api/admin/availability-summary", { signal }),
      api("GET /api/admin/resources", { signal }),
    ]);
    if (!summary.ok) return summary;
    return listed.ok ? success<Setup>({ ...summary.data, ...listed.data }) : listed;
  }, []);
}

export const servicesUsing = ({ services }: Setup, slug: string): SavedService[] =>
  services.filter(({ staff, resources }) => staff.includes(slug) || resources.includes(slug));
