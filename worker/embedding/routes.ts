import type { embeddingEndpoints } from "../../domain/api/embedding.ts";
import { isRefusal } from "../../domain/refusal.ts";
import { latestCatalog } from "../catalog/cache.ts";
import { saveSetting } from "../catalog/save.ts";
import type { Handlers } from "../http/handler.ts";

export const embeddingHandlers: Handlers<typeof embeddingEndpoints> = {
  "GET /api/admin/embedding": async ({ env }) => ({ embedding: (await latestCatalog(env.DB)).settings.embedding }),

  "PUT /api/admin/embedding": async ({ env, body: { origins, version } }) => {
    const catalog = await saveSetting(env.DB, "embedding", { origins: [...new Set(origins)] }, version);
    return isRefusal(catalog) ? catalog : { embedding: catalog.settings.embedding };
  },
};
