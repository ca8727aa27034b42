import type { sessionEndpoints } from "../../domain/api/session.ts";
import { json } from "../http/answers.ts";
import { CROSS_SITE, memberWithKey, UNAUTHORIZED } from "../http/auth.ts";
import type { Handlers } from "../http/handler.ts";
import { endedSessionCookie, isCrossSite, sessionCookie } from "../http/session.ts";

export const sessionHandlers: Handlers<typeof sessionEndpoints> = {
  "POST /api/session": async ({ request, url, env, body }) => {
    if (isCrossSite(request, url)) return CROSS_SITE;
    const member = await memberWithKey(env, body.key);
    return member ? json({ member }, 200, { "set-cookie": sessionCookie(env, url, member.id) }) : UNAUTHORIZED;
  },

  "DELETE /api/session": ({ request, url }) =>
    isCrossSite(request, url) ? CROSS_SITE : json({}, 200, { "set-cookie": endedSessionCookie(url) }),

  "GET /api/admin/me": ({ member }) => ({ member }),
};
