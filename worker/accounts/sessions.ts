// A guest's cookie is a random token that D1 knows by its hash, so signing out and erasure end it at once.

import type { DetailsView } from "../../domain/accounts/routes.ts";
import { SESSION_DAYS } from "../../domain/accounts/rules.ts";
import { DAY_MS, isoOf } from "../../domain/core/time/days.ts";
import { hashOf } from "../../domain/core/token.ts";
import { cookie, cookieValue } from "../platform/http/cookies.ts";
import { newToken } from "./links.ts";

const SESSION_MS = SESSION_DAYS * DAY_MS;
const LIVE_LINK = "FROM guest_links WHERE token_hash = ?1 AND expires_at > ?2";

/** Spends a link, with the others of its address, and returns the cookie. One transaction, so only one caller wins. */
export async function startSession(db: D1Database, url: URL, linkToken: string): Promise<string | null> {
  const [token, nowMs] = [newToken(), Date.now()];
  const link = [hashOf(linkToken), isoOf(nowMs)];
  const [, session] = await db.batch([
    db
      .prepare(
        `INSERT INTO guest_accounts (email, created_at, signed_in_at) SELECT email, ?2, ?2 ${LIVE_LINK}
         ON CONFLICT DO UPDATE SET signed_in_at = ?2`,
      )
      .bind(...link),
    db
      .prepare(`INSERT INTO guest_sessions SELECT ?3, email, ?4 ${LIVE_LINK}`)
      .bind(...link, hashOf(token), isoOf(nowMs + SESSION_MS)),
    db.prepare(`DELETE FROM guest_links WHERE email = (SELECT email ${LIVE_LINK})`).bind(...link),
  ]);
  return session?.meta.changes ? cookie("guest", url, token, SESSION_MS / 1000) : null;
}

/** Returns the cookie that replaces the guest's. */
export async function endSession(db: D1Database, request: Request, url: URL): Promise<string> {
  const token = cookieValue("guest", request, url);
  if (token) await db.prepare("DELETE FROM guest_sessions WHERE token_hash = ?").bind(hashOf(token)).run();
  return cookie("guest", url, "", 0);
}

export async function signedInAccount(db: D1Database, request: Request, url: URL): Promise<DetailsView | null> {
  const token = cookieValue("guest", request, url);
  if (!token) return null;
  return db
    .prepare(
      `SELECT email, name, phone FROM guest_sessions JOIN guest_accounts USING (email)
       WHERE token_hash = ? AND expires_at > ?`,
    )
    .bind(hashOf(token), isoOf(Date.now()))
    .first<DetailsView>();
}
