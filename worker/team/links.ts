// Sign-in links. Each names its member's key version, so whatever ends their sessions ends their links.
import { LINK_MINUTES, LINKS_PER_ADDRESS } from "../../domain/accounts/rules.ts";
import type { Settings } from "../../domain/catalog/settings.ts";
import type { Locale } from "../../domain/core/locale.ts";
import { isoOf, MINUTE_MS } from "../../domain/core/time/days.ts";
import { hashOf } from "../../domain/core/token.ts";
import { staffSignInLetterOf } from "../../domain/team/letters.ts";
import { signInLinkOf } from "../../domain/team/staff-apps.ts";
import { newToken } from "../accounts/links.ts";
import { sendLetter } from "../notices/send-letter.ts";
import { canMail } from "../platform/can-mail.ts";
import type { Env } from "../platform/env.ts";
import { log, messageOf, without } from "../platform/log.ts";
import { folded, IDENTITY, type Identity } from "./members.ts";
import { trustedBaseUrl } from "./origins.ts";

/** Where a link that someone asks for would lead; null if none can be mailed. */
export const mailedLinkBase = async (env: Env, url: URL): Promise<string | null> =>
  canMail(env) && env.ADMIN_SHARED_SECRET ? trustedBaseUrl(env, url) : null;

/** Returns the member's own spelling of their address, if they get a link. One transaction, so the count holds. */
async function storeLink(db: D1Database, email: string, token: string): Promise<string | undefined> {
  const nowMs = Date.now();
  const [, , stored] = await db.batch<{ email: string }>([
    db.prepare("DELETE FROM staff_links WHERE expires_at <= ?").bind(isoOf(nowMs)),
    db
      .prepare(
        `INSERT INTO staff_links SELECT ?, id, key_version, false, ? FROM team_members AS member
         WHERE email_folded = ? AND invited_at IS NOT NULL AND (SELECT count(*) FROM staff_links
           WHERE member_id = id AND key_version = member.key_version AND NOT is_invitation) < ${LINKS_PER_ADDRESS}`,
      )
      .bind(hashOf(token), isoOf(nowMs + LINK_MINUTES * MINUTE_MS), folded(email)),
    db
      .prepare("SELECT email FROM team_members JOIN staff_links ON member_id = id WHERE token_hash = ?")
      .bind(hashOf(token)),
  ]);
  return stored?.results[0]?.email;
}

interface LinkRequest {
  email: string;
  locale: Locale;
  url: URL;
}

/** Mails a link if the address has been invited. It runs after the answer, so a failure can only be logged. */
export async function mailStaffLink(env: Env, settings: Settings, { email, locale, url }: LinkRequest): Promise<void> {
  const token = newToken();
  try {
    const baseUrl = await mailedLinkBase(env, url);
    const recipient = baseUrl && (await storeLink(env.DB, email, token));
    if (!recipient) return;
    const letter = staffSignInLetterOf(locale, signInLinkOf(baseUrl, token));
    const result = await sendLetter(env, settings, { recipient, locale }, letter);
    if (result.isSent) return;
    // A link that never left must not count against its address.
    await env.DB.prepare("DELETE FROM staff_links WHERE token_hash = ?").bind(hashOf(token)).run();
    log("staff_link_failed", { error: without(result.error, [recipient, token]) });
  } catch (error) {
    log("staff_link_failed", { error: without(messageOf(error), [email, token]) });
  }
}

const HOLDER = `(SELECT id FROM staff_links JOIN team_members USING (key_version)
  WHERE id = member_id AND token_hash = ?1 AND expires_at > ?2)`;

/** Spends a link, with the others of its member. One transaction, so only one caller wins. */
export async function spendLink(db: D1Database, token: string): Promise<Identity | null> {
  const link = [hashOf(token), isoOf(Date.now())];
  const [signedIn] = await db.batch<Identity>([
    db.prepare(`UPDATE team_members SET link_used_at = ?2 WHERE id = ${HOLDER} RETURNING ${IDENTITY}`).bind(...link),
    db.prepare(`DELETE FROM staff_links WHERE member_id = ${HOLDER}`).bind(...link),
  ]);
  return signedIn?.results[0] ?? null;
}
