import type { SavedResource } from "../../../domain/catalog/resource-routes.ts";
import { api } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { type Load, useLoad } from "../../ui/useLoad.ts";

export type Named = Pick<SavedResource, "slug" | "name" | "kind">;

/** One that was removed meanwhile goes by its slug, and the server refuses what is then asked of it. */
export const useResource = (slug: string): Load<Named> =>
  useLoad<Named>(
    async (signal) => {
      const result = await api("GET /api/admin/resources", { signal });
      if (!result.ok) return result;
      return success(result.data.resources.find((each) => each.slug === slug) ?? { slug, name: slug, kind: "staff" });
    },
    [slug],
  );
