import type { Catalog } from "../../domain/catalog/catalog.ts";
import { homeOf } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import { htmlOf } from "../../domain/notices/html.ts";
import { isLogoMailable, lookOf } from "../../domain/notices/look.ts";
import type { MailView, noticeEndpoints } from "../../domain/notices/routes.ts";
import { sampleOf } from "../../domain/notices/sample.ts";
import { isStaffAudience } from "../../domain/notices/settings.ts";
import { noticeStrings } from "../../domain/notices/strings.ts";
import { readTrail } from "../booking/target.ts";
import { saveSetting } from "../catalog/save.ts";
import { baseUrlOf } from "../platform/base-url.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import type { Env } from "../platform/env.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { API_HEADERS } from "../platform/http/headers.ts";
import { serviceDay } from "../platform/stubs.ts";
import { notificationProviderOf } from "./providers.ts";
import { sendLetter } from "./send-letter.ts";

/** A message needs its inline styles, and admin frames it. It can run and submit nothing, and fetch only the logo. */
const MESSAGE_HEADERS = {
  ...API_HEADERS,
  "content-type": "text/html; charset=utf-8",
  "x-frame-options": "SAMEORIGIN",
  "content-security-policy":
    "default-src 'none'; img-src 'self'; style-src 'unsafe-inline'; frame-ancestors 'self'; sandbox allow-same-origin",
};

const framed = (html: string): Response => new Response(html, { headers: MESSAGE_HEADERS });

function viewMail(env: Env, catalog: Catalog | Refusal): MailView | Refusal {
  if (isRefusal(catalog)) return catalog;
  const { name, isDry, senderAddress = null } = notificationProviderOf(env);
  return {
    settings: catalog.settings.mail,
    words: catalog.settings.mailWords,
    isLogoMailable: isLogoMailable(catalog.settings),
    provider: { name, isSending: !isDry, sender: senderAddress },
  };
}

export const noticeHandlers: Handlers<typeof noticeEndpoints> = {
  "GET /api/admin/mail": async ({ env }) => viewMail(env, await latestCatalog(env.DB)),

  "PUT /api/admin/mail": async ({ env, body: { version, ...mail } }) =>
    viewMail(env, await saveSetting(env.DB, "mail", mail, version)),

  "PUT /api/admin/mail/words": async ({ env, body: { version, paragraphs } }) =>
    viewMail(env, await saveSetting(env.DB, "mailWords", { paragraphs }, version)),

  "POST /api/admin/mail/test": async ({ env, url, catalog: { settings }, body: { recipient } }) => {
    const locale = settings.mail.staffLocale;
    const { subject, opening } = noticeStrings[locale].mail.trial;
    const to = { recipient, locale, baseUrl: baseUrlOf(env, url.origin) };
    const result = await sendLetter(env, settings, to, { subject, paragraphs: [opening] });
    return { error: result.isSent ? null : result.error };
  },

  "GET /api/admin/mail/preview": ({ catalog, query }) =>
    framed(htmlOf(sampleOf(query, catalog, Date.now()), query.locale, lookOf(catalog.settings))),

  "GET /api/admin/bookings/:reference/message": async (call) => {
    const trail = await readTrail(call);
    if (isRefusal(trail)) return trail;
    const event = trail.events[call.query.sequence - 1];
    const isMail = event?.type === "notification_sent" || event?.type === "notification_failed";
    if (!isMail || !event.personal?.text) return refuse("not_found", "no_message");
    const { mail } = call.catalog.settings;
    const { subject = "", text } = event.personal;
    return framed(
      htmlOf(
        { subject, text },
        isStaffAudience(event.data.audience) ? mail.staffLocale : trail.booking.locale,
        lookOf(call.catalog.settings),
      ),
    );
  },

  "POST /api/admin/bookings/:reference/retry-deliveries": async (call) => {
    const trail = await readTrail(call);
    if (isRefusal(trail)) return trail;
    const { reference } = trail.booking;
    return { retried: await serviceDay(call.env, homeOf(reference)).retryParked(reference) };
  },
};
