import { hasRole, type Role } from "../../domain/api/endpoint.ts";
import type { MemberView } from "../../domain/api/views.ts";
import { hashOf, matchesHash } from "../../domain/booking/token.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/refusal.ts";
import type { Env } from "../env.ts";
import { isCrossSite, sessionMemberId } from "./session.ts";

/** Whoever holds the shared secret. */
const OWNER: MemberView = { id: "owner", name: "Admin", role: "admin" };

export const UNAUTHORIZED = refuse("unauthorized", "no_credentials");
export const CROSS_SITE = refuse("forbidden", "cross_site");

export async function memberWithKey(env: Env, key: string): Promise<MemberView | null> {
  return env.ADMIN_SHARED_SECRET && matchesHash(key, hashOf(env.ADMIN_SHARED_SECRET)) ? OWNER : null;
}

async function identify(request: Request, env: Env, url: URL): Promise<MemberView | Refusal> {
  if (!env.ADMIN_SHARED_SECRET) return UNAUTHORIZED;
  const key = /^Bearer +(.+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  if (key) return (await memberWithKey(env, key)) ?? UNAUTHORIZED;
  if (sessionMemberId(request, env, url) !== OWNER.id) return UNAUTHORIZED;
  return request.method !== "GET" && isCrossSite(request, url) ? CROSS_SITE : OWNER;
}

export async function authorize(request: Request, env: Env, url: URL, role: Role): Promise<MemberView | Refusal> {
  const member = await identify(request, env, url);
  if (isRefusal(member) || hasRole(member.role, role)) return member;
  return refuse("forbidden", "role_too_low", { values: { role } });
}
