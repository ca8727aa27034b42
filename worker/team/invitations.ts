import type { Locale } from "../../domain/core/locale.ts";
import type { Refusal } from "../../domain/core/refusal.ts";
import type { MemberView } from "../../domain/core/routes/answers.ts";
import { DAY_MS, isoOf } from "../../domain/core/time/days.ts";
import { hashOf } from "../../domain/core/token.ts";
import { invitationLetterOf } from "../../domain/team/letters.ts";
import { INVITATION_DAYS, INVITATIONS_PER_ADDRESS } from "../../domain/team/limits.ts";
import type { Invited } from "../../domain/team/routes.ts";
import { signInLinkOf } from "../../domain/team/staff-apps.ts";
import { admitLinkRequest, newToken } from "../accounts/links.ts";
import { sendLetter } from "../notices/send-letter.ts";
import { baseUrlOf } from "../platform/base-url.ts";
import { canMail } from "../platform/can-mail.ts";
import type { Env } from "../platform/env.ts";
import type { Call } from "../platform/http/handler.ts";
import { log, without } from "../platform/log.ts";
import { folded, NO_MEMBER, readMember } from "./members.ts";
import { trustOrigin } from "./origins.ts";

export const admitInvitation = (env: Env, email: string): Refusal | null =>
  admitLinkRequest(env, `invitation ${hashOf(folded(email))}`, INVITATIONS_PER_ADDRESS);

/** In place of the member's earlier links. Returns the address that it is for, as it stood in that transaction. */
async function storeInvitation(db: D1Database, id: string, token: string): Promise<string | undefined> {
  const nowMs = Date.now();
  const [invited] = await db.batch<{ email: string }>([
    db.prepare("UPDATE team_members SET invited_at = ? WHERE id = ? RETURNING email").bind(isoOf(nowMs), id),
    db.prepare("DELETE FROM staff_links WHERE member_id = ?").bind(id),
    db
      .prepare("INSERT INTO staff_links SELECT ?, id, key_version, true, ? FROM team_members WHERE id = ?")
      .bind(hashOf(token), isoOf(nowMs + INVITATION_DAYS * DAY_MS), id),
  ]);
  return invited?.results[0]?.email;
}

/** Mails a member a link. Where that cannot be done, the admin gets the link to hand over. */
export async function invite(
  call: Call & { member: MemberView },
  id: string,
  locale: Locale,
): Promise<Invited | Refusal> {
  const { env, url, catalog } = call;
  const token = newToken();
  const recipient = await storeInvitation(env.DB, id, token);
  const member = await readMember(env.DB, id);
  if (!recipient || !member) return NO_MEMBER;
  await trustOrigin(env, url);
  const link = signInLinkOf(baseUrlOf(env, url.origin), token);
  if (!canMail(env)) return { member, link };

  const business = catalog.settings.branding.name;
  const letter = invitationLetterOf(locale, { name: member.name, inviter: call.member.name, business, link });
  const result = await sendLetter(env, catalog.settings, { recipient, locale }, letter);
  if (!result.isSent) log("staff_link_failed", { error: without(result.error, [recipient, token]) });
  return { member, link: result.isSent ? null : link };
}
