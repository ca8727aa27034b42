import type { teamEndpoints } from "../../domain/api/team.ts";
import { isRefusal } from "../../domain/refusal.ts";
import { json } from "../http/answers.ts";
import type { Handlers } from "../http/handler.ts";
import { sessionCookie, sessionOf } from "../http/session.ts";
import { newKey } from "../team/keys.ts";
import { addMember, changeMember, listMembers, NO_MEMBER, replaceKey, revokeMember } from "../team/members.ts";

export const teamHandlers: Handlers<typeof teamEndpoints> = {
  "GET /api/admin/team": async ({ env }) => ({ members: await listMembers(env.DB) }),

  "POST /api/admin/team": async ({ env, body }) => {
    const key = newKey();
    const member = await addMember(env.DB, body, key);
    return isRefusal(member) ? member : { member, key };
  },

  "PUT /api/admin/team/:id": async ({ env, params, body }) => {
    const member = await changeMember(env.DB, params.id, body);
    return isRefusal(member) ? member : { member };
  },

  "POST /api/admin/team/:id/key": async ({ request, url, env, params, member: caller }) => {
    const key = newKey();
    const replaced = await replaceKey(env.DB, params.id, key);
    if (!replaced) return NO_MEMBER;
    const { keyVersion: _, ...member } = replaced;
    // Admins who replace their own key stay signed in here, or the page would go before they had read the new one.
    const isOwnSession = caller.id === member.id && sessionOf(request, env, url)?.id === member.id;
    return json({ member, key }, 200, isOwnSession ? { "set-cookie": sessionCookie(env, url, replaced) } : {});
  },

  "DELETE /api/admin/team/:id": async ({ env, params }) => ((await revokeMember(env.DB, params.id)) ? {} : NO_MEMBER),
};
