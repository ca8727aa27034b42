import { waitUntil } from "cloudflare:workers";
import { isRefusal, refuse } from "../../domain/core/refusal.ts";
import { REMEMBERED_DAYS, STAFF_LINKS_PER_CLIENT } from "../../domain/team/limits.ts";
import type { sessionEndpoints } from "../../domain/team/session-routes.ts";
import { admitLinkRequest } from "../accounts/links.ts";
import { canMail } from "../platform/can-mail.ts";
import type { Env } from "../platform/env.ts";
import { json } from "../platform/http/answers.ts";
import { CROSS_SITE, isCrossSite } from "../platform/http/cross-site.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { readerLocale } from "../platform/http/language.ts";
import { clientKeyOf } from "../platform/http/limits/client-key.ts";
import { countFailure } from "../platform/http/limits/guesses.ts";
import { ACCESS_SIGN_OUT_PATH, assertionOf } from "./access.ts";
import { tryKey, viewOf } from "./auth.ts";
import { mailedLinkBase, mailStaffLink, spendLink } from "./links.ts";
import type { Identity } from "./members.ts";
import { trustOrigin } from "./origins.ts";
import { endedSessionCookie, sessionCookie } from "./session.ts";

const signedIn = (env: Env, url: URL, member: Identity, hours?: number): Response =>
  json({ member: viewOf(member), canMail: canMail(env) }, 200, {
    "set-cookie": sessionCookie(env, url, member, hours),
  });

export const sessionHandlers: Handlers<typeof sessionEndpoints> = {
  "GET /api/session": async ({ url, env }) => ({ mailsLinks: (await mailedLinkBase(env, url)) !== null }),

  "POST /api/session": async ({ request, url, env, body }) => {
    if (isCrossSite(request, url)) return CROSS_SITE;
    const holder = await tryKey(env, clientKeyOf(request), body.key);
    if (isRefusal(holder)) return holder;
    if (holder.role === "admin") await trustOrigin(env, url);
    return signedIn(env, url, holder);
  },

  "POST /api/session/links": ({ request, url, env, catalog, body: { email, locale = readerLocale(request) } }) => {
    if (isCrossSite(request, url)) return CROSS_SITE;
    const refusal = admitLinkRequest(env, `staff ${clientKeyOf(request)}`, STAFF_LINKS_PER_CLIENT);
    if (refusal) return refusal;
    // Not awaited: the time that the answer takes must not tell who is on the team.
    waitUntil(mailStaffLink(env, catalog.settings, { email, locale, url }));
    return {};
  },

  "POST /api/session/by-link": async ({ request, url, env, body }) => {
    if (isCrossSite(request, url)) return CROSS_SITE;
    const member = env.ADMIN_SHARED_SECRET && (await spendLink(env.DB, body.token));
    if (!member) return countFailure(env, clientKeyOf(request), refuse("unauthorized", "sign_in_link_spent"));
    return signedIn(env, url, member, body.staySignedIn ? REMEMBERED_DAYS * 24 : undefined);
  },

  "DELETE /api/session": ({ request, url }) =>
    isCrossSite(request, url) ? CROSS_SITE : json({}, 200, { "set-cookie": endedSessionCookie(url) }),

  "GET /api/admin/me": ({ request, env, member }) => ({
    member,
    canMail: canMail(env),
    signOutUrl: assertionOf(request, env) ? ACCESS_SIGN_OUT_PATH : null,
  }),
};
