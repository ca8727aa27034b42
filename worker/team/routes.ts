import { isRefusal } from "../../domain/core/refusal.ts";
import type { teamEndpoints } from "../../domain/team/routes.ts";
import { json } from "../platform/http/answers.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { newKey } from "./keys.ts";
import { addMember, changeMember, listMembers, NO_MEMBER, replaceKey, revokeMember } from "./members.ts";
import { sessionCookie, sessionOf } from "./session.ts";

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
