import type { misfitEndpoints } from "../../domain/misfits/routes.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { presentMisfits, previewMisfits } from "./misfits.ts";

export const misfitHandlers: Handlers<typeof misfitEndpoints> = {
  "GET /api/admin/misfits": ({ env }) => presentMisfits(env.DB),
  "POST /api/admin/misfits/preview": ({ env, body }) => previewMisfits(env.DB, body),
};
