import { nanoid } from "nanoid";
import { signInLetterOf } from "../../domain/accounts/letter.ts";
import { LINK_MINUTES, LINKS_PER_ADDRESS, LINKS_PER_CLIENT, mailboxOf } from "../../domain/accounts/rules.ts";
import type { Settings } from "../../domain/catalog/settings.ts";
import type { Locale } from "../../domain/core/locale.ts";
import { type Refusal, refuse } from "../../domain/core/refusal.ts";
import { isoOf, MINUTE_MS } from "../../domain/core/time/days.ts";
import { hashOf } from "../../domain/core/token.ts";
import { sendLetter } from "../notices/send-letter.ts";
import { areLimitsOn } from "../platform/allowances.ts";
import type { Env } from "../platform/env.ts";
import { WindowCounter } from "../platform/http/limits/counter.ts";
import { TRACKED_KEYS } from "../platform/http/limits/requests.ts";
import { log, messageOf, without } from "../platform/log.ts";
import { forgetLapsed } from "./accounts.ts";
import { knownCustomerAt } from "./read-own.ts";

const LINK_MS = LINK_MINUTES * MINUTE_MS;

interface LinkRequest {
  email: string;
  locale: Locale;
  baseUrl: string;
}

/** 192 random bits. */
export const newToken = (): string => nanoid(32);

const requests = new WindowCounter(LINK_MS, TRACKED_KEYS);

/** Counts a client's request for a link, whatever the address, or refuses it. */
export function admitLinkRequest(env: Env, client: string, limit = LINKS_PER_CLIENT): Refusal | null {
  if (!areLimitsOn(env)) return null;
  const seconds = requests.waitSeconds(client, limit, Date.now());
  if (seconds > 0) {
    return refuse("rate_limited", "too_many_sign_in_links", { values: { seconds, minutes: Math.ceil(seconds / 60) } });
  }
  requests.add(client, Date.now());
  return null;
}

/** One statement, so that neither an erasure nor another request can come between its checks and its row. */
async function storeLink(db: D1Database, mailbox: string, token: string, customer: string | null): Promise<boolean> {
  const { meta } = await db
    .prepare(
      `INSERT INTO guest_links SELECT ?1, ?2, ?3
       WHERE (SELECT count(*) FROM guest_links WHERE email = ?2) < ${LINKS_PER_ADDRESS}
         AND (EXISTS (SELECT 1 FROM guest_accounts WHERE email = ?2)
           OR EXISTS (SELECT 1 FROM customers WHERE id = ?4))`,
    )
    .bind(hashOf(token), mailbox, isoOf(Date.now() + LINK_MS), customer)
    .run();
  return meta.changes > 0;
}

/** Mails a link if the address is known. It runs after the answer, so a failure can only be logged. */
export async function mailLink(env: Env, settings: Settings, { email, locale, baseUrl }: LinkRequest): Promise<void> {
  const [mailbox, token] = [mailboxOf(email), newToken()];
  try {
    await forgetLapsed(env);
    if (!(await storeLink(env.DB, mailbox, token, await knownCustomerAt(env, mailbox)))) return;
    const result = await sendLetter(
      env,
      settings,
      { recipient: mailbox, locale },
      signInLetterOf(locale, baseUrl, token),
    );
    if (result.isSent) return;
    // A link that never left must not count against its address.
    await env.DB.prepare("DELETE FROM guest_links WHERE token_hash = ?").bind(hashOf(token)).run();
    log("sign_in_link_failed", { error: without(result.error, [mailbox, token]) });
  } catch (error) {
    log("sign_in_link_failed", { error: without(messageOf(error), [mailbox, token]) });
  }
}
