import { waitUntil } from "cloudflare:workers";
import type { accountEndpoints, OwnBooking } from "../../domain/accounts/routes.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { viewBooking } from "../../domain/booking/views/booking.ts";
import { refuse } from "../../domain/core/refusal.ts";
import { manageTokenOf, subscriptionTokenOf } from "../../domain/core/token.ts";
import { viewerWithUsage } from "../customers/read-usage.ts";
import { baseUrlOf } from "../platform/base-url.ts";
import { canMail } from "../platform/can-mail.ts";
import { json } from "../platform/http/answers.ts";
import { CROSS_SITE, isCrossSite } from "../platform/http/cross-site.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { readerLocale } from "../platform/http/language.ts";
import { clientKeyOf } from "../platform/http/limits/client-key.ts";
import { detailsOf, saveDetails } from "./accounts.ts";
import { admitLinkRequest, mailLink } from "./links.ts";
import { readOwnBookings, readOwnSubscriptions } from "./read-own.ts";
import { endSession, signedInAccount, startSession } from "./sessions.ts";

const SIGNED_OUT = refuse("unauthorized", "guest_signed_out");

export const accountHandlers: Handlers<typeof accountEndpoints> = {
  "POST /api/account/links": ({ request, url, env, catalog, body: { email, locale = readerLocale(request) } }) => {
    const refusal = isCrossSite(request, url) ? CROSS_SITE : admitLinkRequest(env, clientKeyOf(request));
    if (refusal) return refusal;
    // Not awaited: the time that the answer takes must not tell whether the address is known.
    if (canMail(env))
      waitUntil(mailLink(env, catalog.settings, { email, locale, baseUrl: baseUrlOf(env, url.origin) }));
    return {};
  },

  "POST /api/account/session": async ({ request, url, env, body }) => {
    if (isCrossSite(request, url)) return CROSS_SITE;
    const cookie = await startSession(env.DB, url, body.token);
    return cookie ? json({}, 200, { "set-cookie": cookie }) : refuse("unauthorized", "sign_in_link_spent");
  },

  "DELETE /api/account/session": async ({ request, url, env }) =>
    isCrossSite(request, url) ? CROSS_SITE : json({}, 200, { "set-cookie": await endSession(env.DB, request, url) }),

  "GET /api/account": async ({ request, url, env }) => {
    const account = await signedInAccount(env.DB, request, url);
    return { details: account && (await detailsOf(env, account)), canMail: canMail(env) };
  },

  "PUT /api/account": async ({ request, url, env, body: { name, phone = null } }) => {
    if (isCrossSite(request, url)) return CROSS_SITE;
    const account = await signedInAccount(env.DB, request, url);
    if (!account) return SIGNED_OUT;
    const details = { email: account.email, name, phone };
    await saveDetails(env.DB, details);
    return { details };
  },

  "GET /api/account/bookings": async ({ request, url, env, catalog }) => {
    const account = await signedInAccount(env.DB, request, url);
    if (!account) return SIGNED_OUT;
    const bookings = (await readOwnBookings(env, account.email)).sort(
      (a, b) => a.place.startsAtMs - b.place.startsAtMs,
    );
    const nowMs = Date.now();
    const view = (booking: Booking): OwnBooking => ({
      booking: viewBooking(catalog, booking),
      manageToken: manageTokenOf(env.LINK_SECRET, booking),
    });
    return {
      upcoming: bookings.filter(({ place }) => place.endsAtMs > nowMs).map(view),
      past: bookings
        .filter(({ place }) => place.endsAtMs <= nowMs)
        .map(view)
        .reverse(),
    };
  },

  "GET /api/account/subscriptions": async ({ request, url, env, catalog }) => {
    const account = await signedInAccount(env.DB, request, url);
    if (!account) return SIGNED_OUT;
    const subscriptions = await readOwnSubscriptions(env, account.email);
    const view = await viewerWithUsage(env.DB, catalog, subscriptions);
    return {
      subscriptions: subscriptions.map((each) => ({
        subscription: view(each),
        manageToken: subscriptionTokenOf(env.LINK_SECRET, each),
      })),
    };
  },
};
