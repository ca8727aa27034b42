import { isRefusal } from "../../domain/core/refusal.ts";
import type { sessionEndpoints } from "../../domain/team/session-routes.ts";
import { canMail } from "../platform/can-mail.ts";
import { json } from "../platform/http/answers.ts";
import { CROSS_SITE, isCrossSite } from "../platform/http/cross-site.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { clientKeyOf } from "../platform/http/limits/client-key.ts";
import { ACCESS_SIGN_OUT_PATH, assertionOf } from "./access.ts";
import { tryKey, viewOf } from "./auth.ts";
import { endedSessionCookie, sessionCookie } from "./session.ts";

export const sessionHandlers: Handlers<typeof sessionEndpoints> = {
  "POST /api/session": async ({ request, url, env, body }) => {
    if (isCrossSite(request, url)) return CROSS_SITE;
    const holder = await tryKey(env, clientKeyOf(request), body.key);
    if (isRefusal(holder)) return holder;
    return json({ member: viewOf(holder), canMail: canMail(env) }, 200, {
      "set-cookie": sessionCookie(env, url, holder),
    });
  },

  "DELETE /api/session": ({ request, url }) =>
    isCrossSite(request, url) ? CROSS_SITE : json({}, 200, { "set-cookie": endedSessionCookie(url) }),

  "GET /api/admin/me": ({ request, env, member }) => ({
    member,
    canMail: canMail(env),
    signOutUrl: assertionOf(request, env) ? ACCESS_SIGN_OUT_PATH : null,
  }),
};
