import { isRefusal, refuse } from "../../domain/core/refusal.ts";
import { KIOSK_LIMIT, type kioskEndpoints } from "../../domain/kiosks/routes.ts";
import { baseUrlOf } from "../platform/base-url.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { arriveAtKiosk, identifyKiosk } from "./arrival.ts";
import { addKiosk, listKiosks, newKioskKey, revokeKiosk } from "./store.ts";

export const kioskHandlers: Handlers<typeof kioskEndpoints> = {
  "POST /api/kiosk/verify": async (call) => {
    const kiosk = await identifyKiosk(call, call.body.key);
    return isRefusal(kiosk) ? kiosk : {};
  },
  "POST /api/kiosk/check-in": arriveAtKiosk,

  "GET /api/admin/kiosks": async ({ env }) => ({ kiosks: await listKiosks(env.DB) }),

  "POST /api/admin/kiosks": async ({ env, url, body }) => {
    const key = newKioskKey();
    const kiosk = await addKiosk(env.DB, body.name, key);
    if (!kiosk) return refuse("invalid_input", "too_many_kiosks", { values: { limit: KIOSK_LIMIT } });
    // The key rides in the fragment, which browsers send to no server.
    return { kiosk, key, url: `${baseUrlOf(env, url.origin)}/kiosk#key=${key}` };
  },

  "DELETE /api/admin/kiosks/:id": async ({ env, params }) =>
    (await revokeKiosk(env.DB, params.id)) ? {} : refuse("not_found", "no_kiosk"),
};
