import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import { contactOf, planFirstCatalog } from "../../domain/first-run/plan.ts";
import type { FirstRun, firstRunEndpoints } from "../../domain/first-run/routes.ts";
import { changeAsPlanned } from "../catalog/change.ts";
import { upsertResource, upsertSetting } from "../catalog/save.ts";
import { serviceStatements } from "../catalog/save-service.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import type { Handlers } from "../platform/http/handler.ts";

/** Nothing for a repeat of the run that made this catalog. */
function statementsFor(db: D1Database, catalog: Catalog, answers: FirstRun): D1PreparedStatement[] | Refusal {
  const digest = bytesToHex(sha256(utf8ToBytes(JSON.stringify(answers))));
  if (catalog.settings.firstRun.digest === digest) return [];
  if (catalog.services.size > 0) return refuse("invalid_transition", "already_set_up");
  const planned = planFirstCatalog(catalog, answers);
  if (isRefusal(planned)) return planned;
  const { name, kind, timezone, currency, hours } = answers;
  const { version: _, ...branding } = catalog.settings.branding;
  const contact = contactOf(catalog.settings.contact, answers);
  return [
    upsertSetting(db, "firstRun", { digest }),
    upsertSetting(db, "business", { kind, timezone, currency, hours }),
    upsertSetting(db, "branding", { ...branding, name }),
    ...(contact ? [upsertSetting(db, "contact", contact)] : []),
    ...[...planned.resources].map(([slug, settings]) => upsertResource(db, slug, settings)),
    ...[...planned.services].flatMap(([slug, settings]) => serviceStatements(db, slug, settings)),
  ];
}

export const firstRunHandlers: Handlers<typeof firstRunEndpoints> = {
  "GET /api/admin/first-run": async ({ env }) => ({
    isOpen: (await latestCatalog(env.DB)).services.size === 0,
    isSample: env.IS_SAMPLE_STORE === "true",
  }),

  "POST /api/admin/first-run": async ({ env, body }) => {
    const catalog = await changeAsPlanned(env.DB, (before) => statementsFor(env.DB, before, body));
    if (isRefusal(catalog)) return catalog;
    return { services: [...catalog.services.values()].map(({ slug, name }) => ({ slug, name })) };
  },
};
