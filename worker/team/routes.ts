import type { Catalog } from "../../domain/catalog/catalog.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import type { MemberDetails, teamEndpoints } from "../../domain/team/routes.ts";
import { json } from "../platform/http/answers.ts";
import type { Call, Handlers } from "../platform/http/handler.ts";
import { readerLocale } from "../platform/http/language.ts";
import { admitInvitation, invite } from "./invitations.ts";
import { newKey } from "./keys.ts";
import {
  addMember,
  type ChangedMember,
  changeMember,
  endSessions,
  listMembers,
  NO_MEMBER,
  readMember,
  replaceKey,
  revokeMember,
} from "./members.ts";
import { renewedCookie } from "./session.ts";

const checkPerson = ({ resources }: Catalog, { person }: Partial<MemberDetails>): Refusal | null =>
  person && resources.get(person)?.kind !== "staff"
    ? refuse("invalid_input", "no_person_to_link", { field: "person" })
    : null;

/** Admins who end their own sessions stay signed in here, or the page would go before they had read its answer. */
function answerWith(call: Call, changed: ChangedMember | Refusal, more: object = {}): Response | Refusal {
  if (isRefusal(changed)) return changed;
  const { keyVersion: _, ...member } = changed;
  const cookie = call.member?.id === member.id && renewedCookie(call.request, call.env, call.url, changed);
  return json({ member, ...more }, 200, cookie ? { "set-cookie": cookie } : {});
}

export const teamHandlers: Handlers<typeof teamEndpoints> = {
  "GET /api/admin/team": async ({ env }) => ({ members: await listMembers(env.DB) }),

  "POST /api/admin/team": async ({ env, catalog, body }) => {
    const key = newKey();
    const member = checkPerson(catalog, body) ?? (await addMember(env.DB, body, key));
    return isRefusal(member) ? member : { member, key };
  },

  "POST /api/admin/team/invitations": async (call) => {
    const { env, catalog, body } = call;
    const member = checkPerson(catalog, body) ?? admitInvitation(env, body.email) ?? (await addMember(env.DB, body));
    return isRefusal(member) ? member : invite(call, member.id, body.locale ?? readerLocale(call.request));
  },

  "POST /api/admin/team/:id/invitation": async (call) => {
    const member = await readMember(call.env.DB, call.params.id);
    if (!member) return NO_MEMBER;
    const locale = call.body.locale ?? readerLocale(call.request);
    return admitInvitation(call.env, member.email) ?? invite(call, member.id, locale);
  },

  "PUT /api/admin/team/:id": async (call) =>
    checkPerson(call.catalog, call.body) ??
    answerWith(call, await changeMember(call.env.DB, call.params.id, call.body)),

  "POST /api/admin/team/:id/key": async (call) => {
    const key = newKey();
    return answerWith(call, await replaceKey(call.env.DB, call.params.id, key), { key });
  },

  "DELETE /api/admin/team/:id/sessions": async (call) =>
    answerWith(call, await endSessions(call.env.DB, call.params.id)),

  "DELETE /api/admin/team/:id": async ({ env, params }) => ((await revokeMember(env.DB, params.id)) ? {} : NO_MEMBER),
};
