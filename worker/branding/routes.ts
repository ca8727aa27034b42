import { LOGO_LIMIT_KB, logoPath, logoTypeOf } from "../../domain/branding/logo.ts";
import type { BrandingView, brandingEndpoints } from "../../domain/branding/routes.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import { saveSetting } from "../catalog/save.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import { readBytes } from "../platform/http/body.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { loadLogo, saveLogo } from "./logo.ts";
import { hashOfPicture, pictureResponse } from "./serve-picture.ts";

function viewBranding(catalog: Catalog | Refusal): BrandingView | Refusal {
  if (isRefusal(catalog)) return catalog;
  const { branding, logo } = catalog.settings;
  return { branding, logo: { url: logo.picture && logoPath(logo.picture), version: logo.version } };
}

export const brandingHandlers: Handlers<typeof brandingEndpoints> = {
  "GET /api/admin/branding": async ({ env }) => viewBranding(await latestCatalog(env.DB)),

  "PUT /api/admin/branding": async ({ env, body: { version, ...branding } }) => {
    const translations = branding.translations ?? (await latestCatalog(env.DB)).settings.branding.translations;
    return viewBranding(await saveSetting(env.DB, "branding", { ...branding, translations }, version));
  },

  "GET /api/admin/contact": async ({ env }) => ({ contact: (await latestCatalog(env.DB)).settings.contact }),

  "PUT /api/admin/contact": async ({ env, body: { version, ...contact } }) => {
    const catalog = await saveSetting(env.DB, "contact", contact, version);
    return isRefusal(catalog) ? catalog : { contact: catalog.settings.contact };
  },

  "PUT /api/admin/logo": async ({ env, request, query: { version, aspect } }) => {
    const bytes = await readBytes(request, LOGO_LIMIT_KB * 1024);
    if (isRefusal(bytes)) return bytes;
    const type = logoTypeOf(bytes);
    if (!type) return refuse("invalid_input", "bad_logo");
    const hash = await hashOfPicture(bytes);
    return viewBranding(await saveLogo(env.DB, { picture: { hash, type, aspect }, bytes }, version));
  },

  "DELETE /api/admin/logo": async ({ env, query }) => viewBranding(await saveLogo(env.DB, null, query.version)),

  "GET /api/logo/:hash": async ({ env, params }) =>
    pictureResponse(await loadLogo(env.DB, params.hash)) ?? refuse("not_found", "no_logo"),
};
