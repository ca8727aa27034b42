import { isRefusal, refuse } from "../../domain/core/refusal.ts";
import { FRONT_PAGE_LIMITS } from "../../domain/front-page/limits.ts";
import { picturePath } from "../../domain/front-page/pictures.ts";
import type { frontPageEndpoints } from "../../domain/front-page/routes.ts";
import { viewFrontPage } from "../../domain/front-page/view.ts";
import { pictureResponse } from "../branding/serve-picture.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import { readBytes } from "../platform/http/body.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { findNextFree } from "./next-free.ts";
import { loadPicture, storePicture } from "./pictures.ts";
import { saveFrontPage, viewSaved } from "./save.ts";

export const frontPageHandlers: Handlers<typeof frontPageEndpoints> = {
  "GET /api/front-page": ({ catalog }) => {
    const frontPage = viewFrontPage(catalog);
    return frontPage ? { frontPage } : refuse("not_found", "no_front_page");
  },

  "GET /api/front-page/next-free": async (call) => {
    const slugs = call.query.services.split(",").map((slug) => slug.trim());
    const services = [...call.catalog.services.values()].filter(({ slug, active }) => active && slugs.includes(slug));
    return { times: await findNextFree(call, services, call.query.staff) };
  },

  "GET /api/admin/front-page": async ({ env }) => ({ frontPage: viewSaved(await latestCatalog(env.DB)) }),

  "PUT /api/admin/front-page": async ({ env, body: { version, ...edited } }) => {
    const catalog = await saveFrontPage(env.DB, edited, version);
    return isRefusal(catalog) ? catalog : { frontPage: viewSaved(catalog) };
  },

  "POST /api/admin/pictures": async ({ env, request }) => {
    const bytes = await readBytes(request, FRONT_PAGE_LIMITS.pictureKb * 1024);
    const hash = isRefusal(bytes) ? bytes : await storePicture(env.DB, bytes);
    return isRefusal(hash) ? hash : { picture: { hash, url: picturePath(hash) } };
  },

  "GET /api/pictures/:hash": async ({ env, params }) =>
    pictureResponse(await loadPicture(env.DB, params.hash)) ?? refuse("not_found", "no_picture"),
};
