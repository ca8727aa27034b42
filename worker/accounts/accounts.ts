import type { DetailsView, StoredAccountView } from "../../domain/accounts/routes.ts";
import { mailboxOf } from "../../domain/accounts/rules.ts";
import { DAY_MS, isoOf } from "../../domain/core/time/days.ts";
import { retentionDaysOf } from "../operations/privacy/retention.ts";
import type { Env } from "../platform/env.ts";
import { latestContactOf } from "./read-own.ts";

/** Until the guest saves details, those of their latest booking or subscription stand in. */
export async function detailsOf(env: Env, account: DetailsView): Promise<DetailsView> {
  if (account.name !== null) return account;
  const contact = await latestContactOf(env, account.email);
  return { email: account.email, name: contact?.name ?? null, phone: contact?.phone ?? null };
}

export async function saveDetails(db: D1Database, { email, name, phone }: DetailsView): Promise<void> {
  await db.prepare("UPDATE guest_accounts SET name = ?, phone = ? WHERE email = ?").bind(name, phone, email).run();
}

export async function exportAccount(db: D1Database, email: string): Promise<StoredAccountView | undefined> {
  const row = await db
    .prepare(
      `SELECT email, name, phone, created_at AS createdAt, signed_in_at AS signedInAt,
         (SELECT json_group_array(expires_at) FROM guest_sessions WHERE email = ?1) AS sessions
       FROM guest_accounts WHERE email = ?1`,
    )
    .bind(mailboxOf(email))
    .first<Omit<StoredAccountView, "sessionsExpireAt"> & { sessions: string }>();
  if (!row) return undefined;
  const { sessions, ...account } = row;
  return { ...account, sessionsExpireAt: JSON.parse(sessions) };
}

/** Its sessions go with it. */
export async function eraseAccount(db: D1Database, email: string): Promise<void> {
  const tables = ["guest_links", "guest_accounts"];
  await db.batch(tables.map((table) => db.prepare(`DELETE FROM ${table} WHERE email = ?`).bind(mailboxOf(email))));
}

/** Deletes expired links and sessions, and accounts that nobody has signed in to for the retention period. */
export async function forgetLapsed(env: Env): Promise<void> {
  const nowMs = Date.now();
  const days = retentionDaysOf(env);
  const statements = ["guest_links", "guest_sessions"].map((table) =>
    env.DB.prepare(`DELETE FROM ${table} WHERE expires_at <= ?`).bind(isoOf(nowMs)),
  );
  const idle = env.DB.prepare("DELETE FROM guest_accounts WHERE signed_in_at < ?");
  await env.DB.batch(days === null ? statements : [...statements, idle.bind(isoOf(nowMs - days * DAY_MS))]);
}
