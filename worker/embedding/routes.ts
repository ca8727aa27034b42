import { isRefusal } from "../../domain/core/refusal.ts";
import type { embeddingEndpoints } from "../../domain/embedding/routes.ts";
import { saveSetting } from "../catalog/save.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import type { Handlers } from "../platform/http/handler.ts";

export const embeddingHandlers: Handlers<typeof embeddingEndpoints> = {
  "GET /api/admin/embedding": async ({ env }) => ({ embedding: (await latestCatalog(env.DB)).settings.embedding }),

  "PUT /api/admin/embedding": async ({ env, body: { origins, version } }) => {
    const catalog = await saveSetting(env.DB, "embedding", { origins: [...new Set(origins)] }, version);
    return isRefusal(catalog) ? catalog : { embedding: catalog.settings.embedding };
  },
};
