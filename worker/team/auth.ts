import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import type { MemberView } from "../../domain/core/routes/answers.ts";
import { hasRole, type Role } from "../../domain/core/routes/endpoint.ts";
import { hashOf, matchesHash } from "../../domain/core/token.ts";
import type { Env } from "../platform/env.ts";
import { CROSS_SITE, isCrossSite } from "../platform/http/cross-site.ts";
import { clientKeyOf } from "../platform/http/limits/client-key.ts";
import { checkFailures, countFailure, keyUseOf, noteKeyUse, payerOfKeyUse } from "../platform/http/limits/guesses.ts";
import type { Payer } from "../platform/http/limits/requests.ts";
import { assertionOf, verifiedEmail } from "./access.ts";
import { looksLikeTeamKey } from "./keys.ts";
import { type Identity, memberByEmail, memberById, memberByKey, OWNER_ID } from "./members.ts";
import { type Session, sessionOf } from "./session.ts";

/** Whoever holds the shared secret. */
const OWNER: Identity = { id: OWNER_ID, name: "Admin", role: "admin", person: null, keyVersion: 1 };

const UNAUTHORIZED = refuse("unauthorized", "no_credentials");

export const viewOf = ({ id, name, role, person }: Identity): MemberView => ({ id, name, role, person });

/** By key version, so that a session that has been ended cannot spend the member's allowance. */
export const staffPayer = ({ id, keyVersion }: Session): Payer => ({ kind: "staff", key: `${id}.${keyVersion}` });

const bearerKeyOf = (request: Request): string | undefined =>
  /^Bearer +(.+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];

async function holderOf(env: Env, key: string): Promise<Identity | null> {
  if (!env.ADMIN_SHARED_SECRET) return null;
  if (matchesHash(key, hashOf(env.ADMIN_SHARED_SECRET))) return OWNER;
  return looksLikeTeamKey(key) ? memberByKey(env.DB, key) : null;
}

/** A client that has failed too often gets the same answer for a right key as for a wrong one. */
export async function tryKey(env: Env, client: string, key: string): Promise<Identity | Refusal> {
  const stopped = checkFailures(env, client);
  if (stopped) return stopped;
  const holder = await holderOf(env, key);
  // Asked again, since guesses sent together have all passed the first check.
  return holder ? (checkFailures(env, client) ?? holder) : countFailure(env, client, UNAUTHORIZED);
}

/** A key that has worked from this address is no guess, so its neighbours' failures do not stop it. */
async function byBearer(env: Env, client: string, key: string): Promise<Identity | Refusal> {
  const use = keyUseOf(client, key);
  const found = payerOfKeyUse(use)
    ? ((await holderOf(env, key)) ?? countFailure(env, client, UNAUTHORIZED))
    : await tryKey(env, client, key);
  noteKeyUse(use, isRefusal(found) ? null : staffPayer(found));
  return found;
}

async function bySession(env: Env, session: Session | null): Promise<Identity | null> {
  if (!session) return null;
  const member = session.id === OWNER.id ? OWNER : await memberById(env.DB, session.id);
  return member?.keyVersion === session.keyVersion ? member : null;
}

async function byAccess(env: Env, assertion: string | null): Promise<Identity | Refusal> {
  const email = assertion && (await verifiedEmail(env, assertion));
  if (!email) return UNAUTHORIZED;
  if (isRefusal(email)) return email;
  return (await memberByEmail(env.DB, email)) ?? refuse("unauthorized", "not_on_team");
}

async function identify(request: Request, env: Env, url: URL): Promise<Identity | Refusal> {
  if (!env.ADMIN_SHARED_SECRET) return UNAUTHORIZED;
  const client = clientKeyOf(request);
  const key = bearerKeyOf(request);
  if (key) return byBearer(env, client, key);
  const found =
    (await bySession(env, sessionOf(request, env, url))) ?? (await byAccess(env, assertionOf(request, env)));
  if (isRefusal(found)) return found.refused === "unauthorized" ? countFailure(env, client, found) : found;
  // A browser sends these two credentials by itself, whichever page asks it to.
  return request.method !== "GET" && isCrossSite(request, url) ? CROSS_SITE : found;
}

export async function authorize(request: Request, env: Env, url: URL, role: Role): Promise<Identity | Refusal> {
  const member = await identify(request, env, url);
  if (isRefusal(member) || hasRole(member.role, role)) return member;
  return refuse("forbidden", "role_too_low", { values: { role } });
}

/** Staff call public routes too, and pay for those themselves. It grants no right, so it needs no look-up in D1. */
export function payerOnPublicRoute(request: Request, env: Env, url: URL): Payer {
  const session = sessionOf(request, env, url);
  if (session) return staffPayer(session);
  const client = clientKeyOf(request);
  const key = bearerKeyOf(request);
  return (key && payerOfKeyUse(keyUseOf(client, key))) || { kind: "guest", key: client };
}
